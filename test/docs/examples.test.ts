import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { Program } from 'typescript';
import { errorsIn, LEGACY_DECORATORS, programOf, PROJECT } from '../support/compile';
import { lintErrors } from './lint';
import { sourcesIn } from './sources';

const pages = [
  'README.md',
  ...readdirSync(join(PROJECT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll(sep, '/')}`),
];
const read = (page: string) => readFileSync(join(PROJECT, page), 'utf8');

/** A reader of the README has these checks, which `tsc --init` turns on beside `strict`. */
const TSC_INIT = { ...LEGACY_DECORATORS, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true };

describe('every TypeScript example', () => {
  const examples: Record<string, string> = Object.fromEntries(pages.flatMap((page) => sourcesIn(page, read(page))));
  let program: Program;
  beforeAll(() => {
    expect(Object.keys(examples).length).toBeGreaterThan(10);
    program = programOf(examples, TSC_INIT);
  });

  test('compiles against the built package', () => {
    // The database suite compiles and runs the recipes for ORMs, since only it installs them.
    // The package test does the same for those of other runtimes, and for the guide's recipe on entities.
    const compiledElsewhere = /^docs-(?:integrations-(?:orms|runtimes)|guide-recipes-orm-entities)\.md-/;
    expect(errorsIn(program).filter((error) => !compiledElsewhere.test(error))).toEqual([]);
  });

  test('passes the ESLint plugin, but for the lines that say "// ESLint reports"', () => {
    expect(Object.keys(examples).flatMap((name) => lintErrors(program, name))).toEqual([]);
  });
});

test('a mistake in an example must be marked, and a marked line must be a mistake', () => {
  const example = `import { Email, Required } from 'dtogate';
    class SignUp {
      @Email() unmarked!: string;
      @Email() marked!: string; // ESLint reports this: it may be absent.
      // ESLint reports this too.
      @Email() markedAbove!: string;
      @Required() @Email() sound!: string; // ESLint reports this.
      @Email() silenced!: string; // eslint-disable-line
    }`;
  expect(lintErrors(programOf({ example }, LEGACY_DECORATORS), 'example')).toEqual([
    expect.stringMatching(/^example:3: .*dtogate\/match-property-type/),
    expect.stringMatching(/^example:8: .*dtogate\/match-property-type/),
    'example:7: It is marked as a mistake, but ESLint does not report it.',
  ]);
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
    // A page that has the folder's name, as rules.md has, is its index too.
    const indexes = [join(folder, 'README.md'), `${folder}.md`].filter((one) => one !== page && pages.includes(one));
    if (indexes.some((index) => read(index).includes(`](${relative(dirname(index), page)})`))) return true;
    return folder !== '.' && lists(dirname(folder), page);
  };
  expect(pages.slice(1).filter((page) => !lists(dirname(page), page))).toEqual([]);
});
