import { WORKLOADS } from './workloads.mjs';

const [ROW, PANEL_WIDTH, LABEL_WIDTH, BAR_WIDTH, COLUMNS] = [18, 420, 130, 210, 2];

export function formatTime(nanoseconds) {
  const [unit, size] = nanoseconds >= 1e6 ? ['ms', 1e6] : nanoseconds >= 1e3 ? ['µs', 1e3] : ['ns', 1];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

/** An SVG with a panel for each workload. A bar is calls a second, against the fastest in its panel. */
export function drawChart(times, names) {
  const panelHeight = (names.length + 2) * ROW;
  const panels = Object.entries(WORKLOADS).map(([workload, { title }], index) => {
    const rows = names.filter((name) => times[name][workload]).sort((a, b) => times[a][workload] - times[b][workload]);
    const bars = rows.map((name, row) => {
      const width = Math.max(1, (BAR_WIDTH * times[rows[0]][workload]) / times[name][workload]).toFixed(1);
      return `<g transform="translate(${LABEL_WIDTH} ${(row + 1) * ROW})"><text x="-6" text-anchor="end">${name}</text>
<rect y="-11" width="${width}" height="13" fill="${name === 'dtogate' ? '#1a7f5a' : '#aab2bd'}"/>
<text x="${Number(width) + 5}">${formatTime(times[name][workload])}</text></g>`;
    });
    const [x, y] = [(index % COLUMNS) * PANEL_WIDTH, 3 * ROW + Math.floor(index / COLUMNS) * panelHeight];
    return `<g transform="translate(${x} ${y})"><text x="${LABEL_WIDTH}" font-weight="bold">${title}</text>\n${bars.join('\n')}</g>`;
  });
  const [width, height] = [COLUMNS * PANEL_WIDTH, 2 * ROW + Math.ceil(panels.length / COLUMNS) * panelHeight];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12" fill="#24292f">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LABEL_WIDTH}" y="${ROW + 4}">Calls a second (longer is faster), and the time of one call</text>
${panels.join('\n')}
</svg>\n`;
}
