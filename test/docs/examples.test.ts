import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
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
    .filter((page) => page !== 'docs/orms.md' && page !== 'docs/runtimes.md')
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

test('the README lists every page, or leaves those of a subfolder to the page with its name', () => {
  const isListed = (page: string) => {
    const index = `${dirname(page)}.md`;
    const isInIndex = pages.includes(index) && read(index).includes(`](${page.slice(dirname(index).length + 1)})`);
    return isInIndex || read('README.md').includes(`](${page})`);
  };
  expect(pages.slice(1).filter((page) => !isListed(page))).toEqual([]);
});
