import { isTooMuchJson } from '../../model/conversion/json';
import { shapesIn, type Shape } from '../../model/shapes';
import { isRecord } from '../../model/values/kinds';
import { Denial } from './admission';
import { NOT_JSON, NOT_UTF8 } from './limits';
import { fieldsAt, segmentsOf, targetsOf, type Target } from './targets';

const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i;
const OPENS_CONTAINER = /^\ufeff?\s*[[{]/;

/** The value of a part that was read as JSON. */
export class JsonPart {
  constructor(readonly value: unknown) {}
}

/** The object or list that a file part under this key would fill. A file field keeps its file, whatever that holds. */
export function containerFor(root: Target, key: string): Target | undefined {
  if (targetsOf(root, key, () => 0).some(({ shape }) => shape.kind === 'file')) return undefined;
  return fieldsAt(root, key).find(({ shape }) => isContainer(shape) || isOpen(shape));
}

/** Whether a file part is meant as JSON. A `Blob` has no type unless it is given one, and nor has curl's `@a.json`. */
export function isJsonFile(type: string | undefined, name: string, head: Buffer): boolean {
  return JSON_TYPE.test(type ?? '') || /\.json$/i.test(name) || OPENS_CONTAINER.test(head.toString('utf8', 0, 256));
}

/** Reads a file part as JSON, or throws a `Denial`. An empty one is as an empty text field. */
export function readJsonFile(bytes: Buffer, target: Target): JsonPart | '' {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Denial(NOT_UTF8, target);
  }
  return text === '' ? text : parseFor(text, target);
}

/**
 * A text part as JSON, where it can mean nothing else: its field takes no text, or it is a list that is labelled as
 * JSON. A field with a filter is given the text, which that filter may be there to parse.
 */
export function readJsonText(root: Target, key: string, text: string, type: string | undefined): JsonPart | string {
  const isLabelled = JSON_TYPE.test(type ?? '');
  if (text === '' || (!isLabelled && !OPENS_CONTAINER.test(text))) return text;
  const targets = fieldsAt(root, key);
  const isList = isLabelled && /^\s*\[/.test(text);
  const wantsJson = ({ shape }: Target): boolean =>
    takesOnlyObjects(shape) || (isList && shape.kind === 'array' && shape.filters.before.length === 0);
  return targets.length > 0 && targets.every(wantsJson) ? parseFor(text.replace(/^\ufeff/, ''), targets[0]) : text;
}

/**
 * The parts with their JSON unwrapped. JSON cannot hold a file, so one is sent beside it, as `lines[0][image]`. Such
 * keys are added to what comes before them, and only to objects: so JSON goes first, with indexes as the keys of a list.
 */
export function withJsonValues(root: Target, parts: readonly (readonly [string, unknown])[]): [string, unknown][] {
  const json = parts.flatMap(([key, part]): [string, unknown][] =>
    part instanceof JsonPart ? [[key, part.value]] : [],
  );
  const others = parts.filter(([, part]) => !(part instanceof JsonPart)) as [string, unknown][];
  const byKey = new Map(json.map((part) => [part[0], part]));
  if (byKey.size === 0) return others;
  for (const [key] of others) {
    const [first, ...rest] = segmentsOf(root, key);
    const part = byKey.get(first);
    if (part) part[1] = opened(part[1], rest);
  }
  return [...json, ...others];
}

function opened(value: unknown, [segment, ...rest]: readonly string[]): unknown {
  if (segment === undefined) return value;
  const record = Array.isArray(value) ? ({ ...value } as Record<string, unknown>) : value;
  if (isRecord(record) && Object.hasOwn(record, segment)) record[segment] = opened(record[segment], rest);
  return record;
}

function parseFor(text: string, target: Target): JsonPart {
  const value = parse(text, target);
  if (!Array.isArray(value) || target.shape.kind !== 'array' || !takesOnlyObjects(target.shape))
    return new JsonPart(value);
  // Swagger UI has a box for each item of a list, and sends the text of each box as a string.
  const readItem = (item: unknown, index: number): unknown =>
    typeof item === 'string' && OPENS_CONTAINER.test(item)
      ? parse(item, { ...target, path: [...target.path, index] })
      : item;
  return new JsonPart(value.map(readItem));
}

function parse(text: string, target: Target): unknown {
  if (isTooMuchJson(text)) throw new Denial(NOT_JSON, target);
  try {
    return JSON.parse(text);
  } catch {
    throw new Denial(NOT_JSON, target);
  }
}

function isContainer({ kind }: Shape): boolean {
  return kind === 'object' || kind === 'array';
}

function isOpen({ kind, settings }: Shape): boolean {
  return kind === undefined && settings.any === true;
}

/** Whether it is an object, or a list of nothing but objects, with no filter that could make one from text. */
function takesOnlyObjects(shape: Shape): boolean {
  if (shape.filters.before.length > 0) return false;
  const inner = shapesIn(shape.structure);
  return shape.kind === 'object' || (inner.length > 0 && inner.every(takesOnlyObjects));
}
