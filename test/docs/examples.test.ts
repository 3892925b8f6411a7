import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { compileErrors, LEGACY_DECORATORS, PROJECT } from '../support/compile';

const pages = [
  'README.md',
  ...readdirSync(join(PROJECT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(sep, '/')}`),
];
const read = (page: string) => readFileSync(join(PROJECT, page), 'utf8');

test('every TypeScript example compiles against the built package', () => {
  // The database suite compiles and runs the recipes for ORMs, since only it installs them.
  // The package test does the same for those of other runtimes.
  const examples = pages
    .filter((page) => page !== 'docs/integrations/orms.md' && page !== 'docs/integrations/runtimes.md')
    .flatMap((page) =>
      [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map((match) => {
        const line = read(page).slice(0, match.index).split('\n').length;
        // The padding makes an error's line that of the page.
        return [`${page.replaceAll('/', '-')}-${line}`, '\n'.repeat(line) + match[1]];
      }),
    );
  expect(examples.length).toBeGreaterThan(10);
  expect(compileErrors(Object.fromEntries(examples), LEGACY_DECORATORS)).toEqual([]);
});

test('every link within the project leads to a file, and to a heading', () => {
  const anchorsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```.*?^```|`[^`\n]*`/gms, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(PROJECT, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});

test('every page is listed by the README of its folder, or by one above it', () => {
  const lists = (folder: string, page: string): boolean => {
    const index = join(folder, 'README.md');
    if (index !== page && pages.includes(index) && read(index).includes(`](${relative(folder, page)})`)) return true;
    return folder !== '.' && lists(dirname(folder), page);
  };
  expect(pages.slice(1).filter((page) => !lists(dirname(page), page))).toEqual([]);
});
