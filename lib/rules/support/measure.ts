import type { JsonSchema, Site } from '../../model/definitions';
import type { Upload } from '../../model/values/upload';
import { checkBounds, checkCounts, isWithin } from './bounds';
import { compareNumbers, type NumberLike } from './decimal';

/** What a size rule measures on a field. It is also the variant of its message. */
export type Measure = 'number' | 'string' | 'array' | 'file';

export type Bound = number | bigint;

export function measureOf(site: Site): Measure {
  const { kind } = site;
  if (kind === 'number' || kind === 'bigint' || site.textMeans('number')) return 'number';
  if (kind === 'string' || kind === 'array' || kind === 'file') return kind;
  return site.refuse(
    'it measures by the kind of its field, and that is not known; add IsString, IsNumber, Integer or IsArray (in a rule string: string, number, integer, array)',
  );
}

/** A test that the size of a value is within bounds, of which one may be left out. */
export function sizeTest(
  site: Site,
  ...bounds: [min: Bound, max: Bound] | ['min' | 'max', Bound]
): (value: never) => boolean {
  const measure = measureOf(site);
  const [first, second] = bounds;
  (measure === 'number' ? checkBounds : checkCounts)(
    site,
    ...(first === 'min' || first === 'max' ? [second] : [first, second]),
  );
  const [min, max] = first === 'min' ? [second, Infinity] : first === 'max' ? [-Infinity, second] : [first, second];

  if (measure === 'string') return lengthTest(min as number, max as number);
  if (measure === 'array') return (list: unknown[]) => list.length >= min && list.length <= max;
  if (measure === 'file') return (file: Upload) => file.size >= min && file.size <= max;
  // Apart, since V8 learns the types of a function from all its uses, and bigints would slow every number down.
  if (site.kind === 'number' && typeof min === 'number' && typeof max === 'number')
    return (value: number) => value >= min && value <= max;
  if (site.kind === 'number' || site.kind === 'bigint') return (value: Bound) => value >= min && value <= max;
  return (value: NumberLike) =>
    (min === -Infinity || compareNumbers(value, min) >= 0) && (max === Infinity || compareNumbers(value, max) <= 0);
}

/** The JSON Schema for bounds on the size. */
export function sizeSchema(site: Site, min: Bound | undefined, max: Bound | undefined): JsonSchema | undefined {
  const measure = measureOf(site);
  if (measure === 'file' || (measure === 'number' && site.kind === 'string')) return undefined;
  const [least, most] = {
    number: ['minimum', 'maximum'],
    string: ['minLength', 'maxLength'],
    array: ['minItems', 'maxItems'],
  }[measure];
  return { ...(min !== undefined && { [least]: Number(min) }), ...(max !== undefined && { [most]: Number(max) }) };
}

/** A test for a length in code points. It counts them only where the count of UTF-16 units leaves the answer open. */
export function lengthTest(min: number, max: number): (text: string) => boolean {
  // Whole numbers of this size compare faster than infinities, and no text is longer.
  const [least, most] = [Math.max(0, min * 2 - 1), Math.min(max, 2 ** 30 - 1)];
  const isWithinByCount = (text: string): boolean => hasCodePointsWithin(text, min, max);
  return (text) => (text.length <= most && text.length >= least) || isWithinByCount(text);
}

function hasCodePointsWithin(text: string, min: number, max: number): boolean {
  return text.length >= min && text.length <= max * 2 && isWithin(countCodePoints(text), min, max);
}

export function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  return count;
}
