import { isDtoClass } from '../model/classes/inheritance';
import type { DtoClass } from '../model/declarations';
import { isDateObject } from '../model/values/built-ins';
import { isDate, isPlainObject } from '../model/values/kinds';
import { isList, isMap, writeEntries, writeItems } from './containers';
import { MAX_DEPTH, TOO_DEEP, wrongKind } from './fault';
import { hasFields } from './instances';
import { isoText } from './iso-text';
import type { Writer } from './writer';

/**
 * Copies a value of `Any` or `IsObject` as `JSON.stringify` would read it, but loses nothing silently. An instance of
 * a DTO class in it is written by that class, so that its `WriteOnly` fields stay behind there too.
 */
export function freeFormWriter(writerOfClass: (target: DtoClass) => Writer): Writer {
  const writeItem: Writer = (value, depth, trial) => write(value, depth, trial) ?? null;

  const write: Writer = (value, depth, trial) => {
    if (value === undefined || value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number' && Number.isFinite(value)) return value;
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'object') {
      if (isDate(value)) return isoText(value);
      if (isList(value)) {
        const items = Array.isArray(value) ? value : [...(value as Set<unknown>)];
        return writeItems(value, items, items.length, [], writeItem, depth, trial);
      }
      const own: unknown = isPlainObject(value) ? undefined : Object.getPrototypeOf(value)?.constructor;
      if (isDtoClass(own)) return writerOfClass(own)(value, depth, trial);
      const { toJSON } = value as { toJSON?: unknown };
      if (typeof toJSON === 'function' && !isDateObject(value)) {
        if (depth >= MAX_DEPTH) throw TOO_DEEP;
        const json: unknown = toJSON.call(value);
        if (json !== value) return write(json, depth + 1, trial);
      }
      if (hasFields(value) || isMap(value)) return writeEntries(value, write, depth, trial);
    }
    throw wrongKind('JSON data', value);
  };
  return write;
}
