/** Moves a date, in UTC. */
type Move = (date: Date) => unknown;

const DAY = 86_400_000;
const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const DIRECTIONS: Readonly<Record<string, number>> = { next: 1, last: -1, previous: -1, this: 0 };
const DAY_WORDS: Readonly<Record<string, number>> = { today: 0, midnight: 0, tomorrow: 1, yesterday: -1 };

/** Each unit in months, or else in milliseconds. */
const UNITS: Readonly<Record<string, { months?: number; time?: number }>> = {
  sec: { time: 1000 },
  second: { time: 1000 },
  min: { time: 60_000 },
  minute: { time: 60_000 },
  hour: { time: 3_600_000 },
  day: { time: DAY },
  week: { time: 7 * DAY },
  fortnight: { time: 14 * DAY },
  month: { months: 1 },
  year: { months: 12 },
};

const DIRECTION = Object.keys(DIRECTIONS).join('|');
const PHRASE = new RegExp(
  String.raw`\s*(?:(?<edge>first|last) day of|(?<count>[+-]? ?\d{1,6}|${DIRECTION}) ?(?<unit>${Object.keys(UNITS).join('|')})s?` +
    String.raw`|(?:(?<direction>${DIRECTION}) )?(?<weekday>${WEEKDAYS.join('|')})` +
    String.raw`|(?<word>now|noon|ago|${Object.keys(DAY_WORDS).join('|')}))(?![a-z])`,
  'gy',
);

/** What a relative date asks for. As in PHP, the hour is set first, wherever its phrase stands. */
interface Relative {
  months: number;
  time: number;
  days: number;
  /** The hour that the day is set to, with no minutes. */
  hour?: number;
  edge?: string;
  weekday?: Move;
}

/** Reads text such as `-18 years`, `today +2 weeks` or `next monday`, as PHP does. It gives the instant for the present time. */
export function relativeClock(text: string): (() => number) | undefined {
  const written = text.trim().toLowerCase().replace(/\s+/g, ' ');
  const phrases = [...written.matchAll(PHRASE)];
  if (phrases.length === 0 || phrases.map(([all]) => all).join('') !== written) return undefined;
  const relative: Relative = { months: 0, time: 0, days: 0 };
  for (const { groups = {} } of phrases) addPhrase(relative, groups);
  // PHP has rules of its own for days and weeks beside a weekday or "first day of", so those are not read.
  const has = (test: (groups: Record<string, string>) => unknown): boolean =>
    phrases.some(({ groups = {} }) => test(groups));
  if (has(({ weekday, edge }) => weekday ?? edge) && has(({ unit }) => /day|week|fortnight/.test(unit)))
    return undefined;
  // To PHP `next week` is that week's Monday, and to most readers seven days from now.
  if (has(({ count, unit }) => unit === 'week' && count in DIRECTIONS)) return undefined;
  return () => instantOf(relative);
}

function addPhrase(relative: Relative, { edge, count, unit, direction, weekday, word }: Record<string, string>): void {
  if (edge) relative.edge = edge;
  if (unit) {
    const times = DIRECTIONS[count] ?? Number(count.replace(' ', ''));
    relative.months += times * (UNITS[unit].months ?? 0);
    relative.time += times * (UNITS[unit].time ?? 0);
  }
  if (weekday) {
    relative.weekday = toWeekday(WEEKDAYS.indexOf(weekday), DIRECTIONS[direction] ?? 0);
    relative.hour = 0;
  }
  if (word === 'ago') Object.assign(relative, { months: -relative.months, time: -relative.time });
  if (word === 'noon') relative.hour = 12;
  if (word in DAY_WORDS) Object.assign(relative, { days: DAY_WORDS[word], hour: 0 });
}

/** `next` and `last` never mean the day itself; a bare weekday may. */
function toWeekday(weekday: number, direction: number): Move {
  return (date) => {
    const ahead = (weekday - date.getUTCDay() + 7) % 7;
    date.setUTCDate(date.getUTCDate() + (direction < 0 ? ahead - 7 : ahead || 7 * direction));
  };
}

/** A day that the month lacks runs over into the next, as in PHP: a month after 31 January is in March. */
function instantOf({ months, time, days, hour, edge, weekday }: Relative): number {
  const date = new Date(Date.now());
  if (hour !== undefined) date.setUTCHours(hour, 0, 0, 0);
  weekday?.(date);
  const month = date.getUTCMonth() + months;
  if (edge) date.setUTCMonth(edge === 'first' ? month : month + 1, edge === 'first' ? 1 : 0);
  else date.setUTCMonth(month, date.getUTCDate() + days);
  return date.getTime() + time;
}
