import * as dtogate from 'dtogate';

const BLOCK = /^```ts\n(.*?)^```/gms;

/** The TypeScript examples of a page as modules, with their names. Each line keeps the number that it has in the page. */
export function sourcesIn(page: string, text: string): [name: string, source: string][] {
  const name = page.replaceAll('/', '-');
  if (page.startsWith('docs/reference/rules/')) return [[`${name}-1`, oneModuleOf(text)]];
  return [...text.matchAll(BLOCK)].map((match) => {
    const line = text.slice(0, match.index).split('\n').length;
    return [`${name}-${line}`, '\n'.repeat(line) + match[1]];
  });
}

/** The reference of rules leaves out the import, and the class around an example that is only properties. */
function oneModuleOf(text: string): string {
  const parts = text.split(BLOCK).map((part, index) => {
    if (index % 2 === 0) return part.replace(/[^\n]/g, '');
    return /^class /m.test(part) ? `{\n${part}}` : `{ class Example {\n${part}} }`;
  });
  return `import { ${Object.keys(dtogate).join(', ')} } from 'dtogate';${parts.join('')}`;
}
