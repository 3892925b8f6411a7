import type { JsonSchema } from '../../model/definitions';
import type { Shape } from '../../model/shapes';
import { isDate } from '../../model/values/kinds';
import { kindsOf } from '../../model/shapes/kinds';
import { schemasWithin, toJson } from '../keywords';
import { FORMAT_EXAMPLES } from './formats';
import { fitted, guessFor } from './guess';
import { isoTime } from './judge';
import { textLike } from './pattern';

const DAY = 86_400_000;
const DATE_RULES = ['dateString', 'dateFormat', 'after', 'afterOrEqual', 'before', 'beforeOrEqual', 'dateEquals'];
const NUMBER_RULES = ['numeric', 'decimal', 'latitude', 'longitude', 'port', 'positive', 'negative', 'multipleOf'];
const WORDS = ['string', 'STRING', 'other', 'third', 'Example1', '1'];

/** Values to try for a single field, as a client would send them, and the most natural first. */
export function* candidatesFor(shape: Shape, schema: JsonSchema): Generator<unknown> {
  const kinds = kindsOf(shape);
  const within = schemasWithin(schema);
  const uses = (names: string[]): boolean => shape.rules.some(({ use }) => names.includes(use.definition.name));
  if (shape.kind === 'date' || uses(DATE_RULES)) yield* dates(shape);
  // Swagger UI starts an integer at its lowest bound, which may be the least of all safe integers.
  else if (!(Math.abs(Number(guessFor(schema))) >= Number.MAX_SAFE_INTEGER)) yield guessFor(schema);
  yield* within.flatMap((one) => one.enum ?? []);
  if (kinds.includes('string')) {
    yield* argumentsOf(shape, 'in', 'equals');
    if (uses(NUMBER_RULES))
      yield* numbers(shape).flatMap((number) => [0, 1, 2, 3, 4].map((places) => number.toFixed(places)));
    for (const text of texts(shape, within)) yield* [text, fitted(text, schema)];
  }
  if (kinds.includes('number')) yield* numbers(shape);
  if (kinds.includes('bigint')) yield* numbers(shape).filter(Number.isSafeInteger);
  if (kinds.includes('boolean')) yield* [true, false];
}

function argumentsOf({ rules }: Shape, ...names: string[]): unknown[] {
  return rules.filter(({ use }) => names.includes(use.definition.name)).flatMap(({ use }) => use.args.flat());
}

function* texts(shape: Shape, within: readonly JsonSchema[]): Generator<string> {
  const known = shape.rules.flatMap(({ use }) => FORMAT_EXAMPLES.get(use.definition.name) ?? []);
  const schemes = shape.rules.flatMap(({ site }) => (site.settings as { schemes?: string[] }).schemes ?? []);
  const [[start = ''], [end = '']] = [argumentsOf(shape, 'startsWith'), argumentsOf(shape, 'endsWith')];
  const middle = argumentsOf(shape, 'contains', 'containsAny').join('');
  const bases = [...known, ...schemes.map((scheme) => `${scheme}://example.com/`), ...(known.length > 0 ? [] : WORDS)];
  for (const base of bases) yield `${start}${middle}${base}${end}`;
  // An address that must end in a domain of its own, and a URL that must start with one.
  for (const base of ['user', 'user@', 'user@example', '']) yield `${start}${middle}${base}${end}`;

  // A `Regex` with flags has no pattern in the schema.
  const patterns = [
    ...argumentsOf(shape, 'regex').map(
      (given) => (given as Partial<RegExp>).source ?? String(given).replace(/^\/(.*)\/[a-z]*$/s, '$1'),
    ),
    ...within.flatMap(({ pattern }) => (pattern as string | undefined) ?? []),
  ];
  for (const extra of [2, 0, 1, 3, 4, 5, 7, 9, 11, 15, 19, 31, 63])
    for (const pattern of patterns) yield textLike(pattern, extra);
  // What a pattern asks for by looking ahead is most often a mix of characters.
  yield* ['Example1!', ...known.map((text) => text.toUpperCase())];
}

/** Small numbers, and those at and around each number that a rule names. */
function numbers(shape: Shape): number[] {
  const named = shape.rules
    .flatMap(({ use }) => use.args.flat())
    .flatMap((given) => (typeof given === 'object' ? [] : Number(given)))
    .filter(Number.isFinite);
  const near = [0, 1, -1, 2, 0.5, 0.25, 0.125].flatMap((step) => named.map((number) => number + step));
  const pairs = named.flatMap((a) => named.flatMap((b) => [(a + b) / 2, Math.ceil(a / b) * b]));
  const byDigits = named.filter((count) => count >= 1 && count <= 15).map((count) => 10 ** (Math.floor(count) - 1));
  return [1, 2, 3, 0, -1, ...near, ...pairs, ...byDigits, 1.5, 1.25, 1.125].filter(Number.isFinite);
}

/** Fixed dates come first, so that a document stays the same from day to day wherever it can. */
function dates(shape: Shape): unknown[] {
  const [past, usual, future] = [1990, 2024, 2099].map((year) => Date.UTC(year, 0, 15, 9, 30));
  const bounds = argumentsOf(shape, ...DATE_RULES.slice(2));
  const isComputed = (...names: string[]): boolean =>
    argumentsOf(shape, ...names).some((bound) => typeof bound === 'function');
  const fixed = bounds.map((bound) => (isDate(bound) ? bound.getTime() : isoTime(String(bound))));
  // A bound that is a function is not called. It is most often a least age, or a least notice.
  const first = isComputed('before', 'beforeOrEqual') ? past : isComputed('after', 'afterOrEqual') ? future : usual;
  const times = [first, future, past, ...fixed, Math.floor(Date.now() / DAY) * DAY]
    .filter(Number.isFinite)
    .flatMap((time) => [time, time + DAY, time - DAY]);
  const [format] = argumentsOf(shape, 'dateFormat');
  if (typeof format !== 'string') return times.map((time) => toJson(new Date(time)));
  return [...times.map((time) => formatted(time, format)), ...bounds.filter((bound) => typeof bound === 'string')];
}

function formatted(time: number, format: string): string {
  const dayjs = require('dayjs') as typeof import('dayjs');
  const date = new Date(time);
  const day = date.getUTCDate();
  const own: Record<string, string> = {
    Do: day + ((day < 11 || day > 13 ? ['th', 'st', 'nd', 'rd'][day % 10] : undefined) ?? 'th'),
    X: String(Math.floor(time / 1000)),
    x: String(time),
    ZZ: '+0000',
    Z: '+00:00',
  };
  // Plain dayjs lacks these tokens, and writes local time. A plug-in would change the dayjs of the whole app.
  const plain = format.replace(/\[[^[\]]*\]|Do|ZZ|[XxZ]/g, (token) => (token in own ? `[${own[token]}]` : token));
  return dayjs(date.toISOString().slice(0, -1)).format(plain);
}
