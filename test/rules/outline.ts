import { inspect } from 'node:util';
import fc from 'fast-check';
import { DefinitionError, Rules, tryValidateClassSync, type ValidateOptions } from 'dtogate';
import { declarationsIn } from '../../lib/model/declarations/decorator';
import { resolveValue } from '../../lib/model/resolve';
import { classWith } from '../support';
import { check } from '../support/properties';
import { loadTool } from '../support/tools';
import { classOfExample, ruleOf, runExample, type Example } from './example';

/** One way to declare a field, and what it does with values. `undefined` stands for an absent field. */
export interface Row {
  /** The decorators, and the rule string that means the same. Either may be left out. */
  use?: unknown;
  text?: string;
  /** Other fields: the rules of each, and what is sent for it. Their own errors are not looked at. */
  beside?: Record<string, [rules: string, sent?: unknown]>;
  /** Keys that are sent and not declared. */
  extra?: Record<string, unknown>;
  options?: ValidateOptions;
  /** These pass, and come out as they went in. */
  valid?: unknown[];
  /** These pass, and come out changed. */
  gives?: [sent: unknown, result: unknown][];
  /** These fail the table's own rule, and no other. */
  invalid?: unknown[];
  /** The message for the first invalid value. */
  message?: string;
  /** These fail with another error, such as that of the kind: by `rule`, or by `path:rule` within the field. */
  fails?: Record<string, unknown[]>;
  /** Valid values that are not in the canonical form that the JSON Schema describes. */
  loose?: unknown[];
}

/** A bad declaration, as decorators or as a rule string, and what its error must say. */
export type Mistake = [use: unknown, says: RegExp, beside?: Row['beside']];

/** What no field of text takes. */
export const NOT_TEXT = { string: [5, true, ['a'], { a: 1 }], notNull: [null] };

const { default: Ajv } = loadTool<typeof import('ajv/dist/2020')>('ajv/dist/2020');
const { default: addFormats } = loadTool<typeof import('ajv-formats')>('ajv-formats');
const ajv = addFormats(new Ajv({ strictTypes: false }));

/** A rule that took quadratic time would not finish these. LONG_TEXT gives another length. */
const LENGTH = Number(process.env.LONG_TEXT ?? 200_000);
const LONG_TEXTS = ['a', '0', ' ', 'a.', '1-', '\ud800', '\u0301\u0323'].map(
  (unit) => `${unit.repeat(LENGTH / unit.length)}!`,
);

const anyValue = fc.oneof(
  fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)) }),
  fc.string({ unit: fc.constantFrom(...'01a@.:/-+e% ', '\ud800', '\udc00') }),
  fc.anything({ withBigInt: true, withDate: true, withMap: true, withNullPrototype: true, withSparseArray: true }),
);

/** The tests of one rule or filter, under its decorator's name. Every built-in has one such table. */
export function table(name: string, all: (Row | Example)[], mistakes: Mistake[] = []): void {
  const rule = ruleOf(name);
  const rows = all.filter((row): row is Row => !('example' in row));
  describe(name, () => {
    for (const row of all.filter((row) => 'example' in row)) {
      test('its example', () => runExample(rule, row, classOfExample(row)));
      if (row.text) test('its example, as a string', () => runExample(rule, row, classOfExample(row, row.text)));
    }
    rows.forEach((row, index) => {
      const beside = row.beside ? ` beside ${inspect(row.beside, { breakLength: Infinity })}` : '';
      const title = `${row.text ?? `row ${index + 1}`}${beside}`;
      const [first, second] = [row.use, row.text].filter((use) => use !== undefined);
      test(title, () => expectRow(rule, row, classOf(first, row.beside)));
      if (second) test(`${title}, as a string`, () => expectRow(rule, row, classOf(second, row.beside)));
      if (row.use && !row.beside && row.valid) test(`${title}, in JSON Schema`, () => expectSchemaToAccept(row));
    });
    if (rows.length > 0) test('never throws', () => rows.forEach(expectNoThrow));
    for (const [use, says, beside] of mistakes) {
      test(`refuses a declaration: ${says.source}`, () => {
        const run = () => tryValidateClassSync(classOf(use, beside), {});
        expect(run).toThrow(DefinitionError);
        expect(run).toThrow(/^Dto\.field/);
        expect(run).toThrow(says);
      });
    }
  });
}

/** A table for a rule on text: what is not text fails as such. */
export function textTable(name: string, rows: (Row | Example)[], mistakes?: Mistake[]): void {
  table(
    name,
    rows.map((row) => ('example' in row ? row : { fails: NOT_TEXT, ...row })),
    mistakes,
  );
}

function classOf(use: unknown, beside: Row['beside'] = {}): new () => { field?: unknown } {
  const Dto = classWith(...(typeof use === 'string' ? [Rules(use)] : [use].flat()));
  for (const [name, [rules]] of Object.entries(beside)) Rules(rules)(Dto.prototype, name);
  return Dto;
}

function validate(Dto: new () => { field?: unknown }, { beside = {}, extra, options }: Row, field: unknown) {
  const others = Object.fromEntries(Object.entries(beside).map(([name, [, sent]]) => [name, sent]));
  return tryValidateClassSync(Dto, { ...extra, ...others, field }, options);
}

function expectRow(rule: string, row: Row, Dto: new () => { field?: unknown }): void {
  const errorsOf = (sent: unknown) => {
    const result = validate(Dto, row, sent);
    return result.valid ? [] : result.errors.filter(({ path }) => path[0] === 'field');
  };
  const outcomeOf = (sent: unknown) => {
    const result = validate(Dto, row, sent);
    const errors = errorsOf(sent).map((error) => `${error.path.slice(1).join('.')}:${error.rule}`.replace(/^:/, ''));
    // When only another field failed there is no result to look at.
    return errors.length > 0 ? { sent, errors } : { sent, result: result.valid ? result.value.field : sent };
  };
  const expected = [
    ...[...(row.valid ?? []), ...(row.loose ?? [])].map((sent) => ({ sent, result: sent })),
    ...(row.gives ?? []).map(([sent, result]) => ({ sent, result })),
    ...Object.entries({ ...row.fails, [rule]: row.invalid ?? [] }).flatMap(([error, values]) =>
      values.map((sent) => ({ sent, errors: [error] })),
    ),
  ];
  expect(expected).not.toEqual([]);
  expect(expected.map(({ sent }) => outcomeOf(sent))).toEqual(expected);
  if (row.message !== undefined) expect(errorsOf(row.invalid?.[0])[0].message).toBe(row.message);
}

function expectSchemaToAccept({ use, valid = [] }: Row): void {
  const { rules } = resolveValue(declarationsIn([use].flat(), 'table'), 'value', {});
  const fragments = rules.map(({ use, site }) => use.definition.jsonSchema?.call(site, ...use.args) ?? {});
  // Ajv compares objects by their contents only if they are of its own realm, as these copies are.
  const accepts = ajv.compile(structuredClone({ allOf: [{}, ...fragments] }));
  const inJson = valid.filter((value) => value !== undefined && typeof value !== 'bigint' && !(value instanceof Date));
  expect(inJson.filter((value) => !accepts(structuredClone(value)))).toEqual([]);
}

function expectNoThrow(row: Row): void {
  const Dto = classOf(row.use ?? row.text, row.beside);
  const run = (field: unknown, other: unknown): void => {
    const others = Object.fromEntries(Object.keys(row.beside ?? {}).map((name) => [name, other]));
    validate(Dto, row, field);
    if (row.beside) tryValidateClassSync(Dto, { ...others, field: row.valid?.[0] ?? field }, row.options);
  };
  check(fc.property(anyValue, anyValue, run), 25);
  const samples = (row.valid ?? []).filter((value) => typeof value === 'string' && value.length > 1) as string[];
  const stretched = samples
    .slice(0, 1)
    .flatMap((text) => [text.repeat(LENGTH / text.length), `${text}${text.slice(-2).repeat(LENGTH / 2)}\n`]);
  for (const text of [...LONG_TEXTS, ...stretched]) run(text, text);
}
