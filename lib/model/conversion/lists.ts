import { isRecord } from '../values/kinds';

const INDEX = /^\d{1,15}$/;

/** On a list that was made from `a[7]=x`: the key under which each item was sent. Input cannot carry a symbol. */
export const SENT_KEYS = Symbol('sent keys');

/**
 * Text input as a list. One value is a list of one, and `a[7]=x&a[0]=y` gives the values in the order of their indexes,
 * with no gaps. An index in `positions` has rules of its own, so only the value that was sent under it goes there.
 * An object with other keys than indexes comes back as it is, unless `isOneItem` says that it is an item.
 */
export function toList(
  value: unknown,
  positions: readonly number[],
  isOneItem: (sent: Record<string, unknown>) => boolean,
): unknown {
  if (Array.isArray(value)) return value;
  if (!isRecord(value)) return [value];
  const keys = Object.keys(value);
  if (keys.length === 0 || !keys.every((key) => INDEX.test(key))) return isOneItem(value) ? [value] : value;

  const list: unknown[] = [];
  const sentKeys: (string | number)[] = [];
  for (const key of keys.sort((a, b) => Number(a) - Number(b))) {
    const sent = Number(key);
    let index = list.length;
    if (sent >= index && positions.includes(sent)) index = sent;
    else while (positions.includes(index)) index++;
    list[index] = value[key];
    sentKeys[index] = String(sent) === key ? sent : key;
  }
  return Object.defineProperty(list, SENT_KEYS, { value: sentKeys });
}
