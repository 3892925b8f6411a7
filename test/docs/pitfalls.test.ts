// Runs both lines of each example in docs/guide/pitfalls.md, on the payload that its text gives.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import * as dtogate from 'dtogate';
import { LEGACY_DECORATORS, PROJECT, ts } from '../support/compile';

const SECTIONS = new Map(
  readFileSync(join(PROJECT, 'docs/guide/pitfalls.md'), 'utf8')
    .split(/^## /m)
    .filter((section) => section.includes('```diff'))
    .map((section) => [section.split('\n')[0], section]),
);

/** By heading: what the mistake gives, and what the remedy gives. Text is the message of an error. */
const OUTCOMES: Record<string, [mistake: unknown, remedy: unknown]> = {
  'A missing field passes': [{}, 'email is required'],
  'A property is never filled': [{}, { nickname: 'Ada' }],
  'An optional field refuses null': ['website must not be null', { website: null }],
  'An empty list is refused': ['tags is required', { tags: [] }],
  'Every object in a list is refused': ['lines.0 must be a string, a number or a boolean', { lines: [{ qty: 1 }] }],
  'A value of another type passes': [{ archived: 'x' }, 'archived must be true or false'],
  'Any text passes for a union of literals': [{ size: 'huge' }, expect.stringMatching(/^size must be one of/)],
  'A number from a query is refused': ['page must be an integer', { page: 2 }],
  'Min counts characters': ['age must have at least 18 characters', { age: '21' }],
  'Lowercase refuses instead of converting': ['code must be in lower case', { code: 'tea' }],
  'A pattern lets too much through': [{ pin: 'x12345' }, expect.stringMatching(/^pin /)],
  'Day and month are swapped': [{ due: new Date('2027-10-03') }, expect.stringMatching(/^due .*year/)],
  'An async check throws': [dtogate.DefinitionError, { username: 'ada' }],
  'A PATCH resets a property': [{ role: 'member' }, {}],
};

/** A line is a member of a class, or else a call. */
async function outcomeOf(line: string, query: unknown, partial: boolean): Promise<unknown> {
  const source = `
    const isFree = async () => true;
    class Line { @Integer() qty?: number; }
    class Paging { @Integer() page?: number; }
    ${
      line.startsWith('validateClass')
        ? `return ${line}`
        : `class Dto { @IsString() other?: string; ${line} } return validateClass(Dto, query, { partial });`
    }`;
  const compilerOptions = { ...LEGACY_DECORATORS, strict: true, target: ts.ScriptTarget.ES2022 };
  // The compiled function is outside Jest's sandbox, so it is handed the globals that emitted types refer to.
  const scope = { ...dtogate, query, partial, Reflect, Object, Array, String, Number, Boolean, Date };
  const code = ts.transpileModule(source, { compilerOptions }).outputText;
  try {
    return await compileFunction(code, Object.keys(scope))(...Object.values(scope));
  } catch (error) {
    return error instanceof dtogate.ValidationError ? error.errors[0].message : (error as Error).constructor;
  }
}

test.each(Object.entries(OUTCOMES))('%s', async (heading, [mistake, remedy]) => {
  const [, wrong, right, text] = /^-(.*)\n\+(.*)\n```\n([^]*)/m.exec(SECTIONS.get(heading)!)!;
  const payload = JSON.parse(/`(\{.*?\})`/.exec(text)![1]);
  const partial = text.includes('`partial: true`');

  expect(await outcomeOf(wrong, payload, partial)).toEqual(mistake);
  expect(await outcomeOf(right, payload, partial)).toEqual(remedy);
  if (typeof mistake === 'string') expect(text.replaceAll('\n', ' ')).toContain(`fails with "${mistake}"`);
});

test('every example is run, but for the one that needs a server', () => {
  expect([...SECTIONS.keys()].filter((heading) => !(heading in OUTCOMES))).toEqual(['Nothing is checked']);
});
