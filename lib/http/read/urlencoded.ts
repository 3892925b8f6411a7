/** The pairs of a query or a form. A repeated key holds a list. */
export interface Pairs {
  readonly values: Record<string, string | string[]>;
  /** The keys whose escapes, or whose values' escapes, are not UTF-8. Such text is left as it came. */
  readonly garbled: readonly string[];
}

const ESCAPES = /(?:%[\da-f]{2})+/gi;
const BARE_PERCENT = /%(?![\da-f]{2})/i;
const RAW_BYTE = /[\x80-\xff]/g;
const NO_QUERY: Pairs = { values: Object.freeze(Object.create(null)), garbled: [] };

/** Reads the query of a URL. The frameworks' own parsers differ, and drop whatever follows the 1,000th key. */
export function parseQuery(url: string): Pairs {
  const start = url.indexOf('?');
  if (start === -1) return NO_QUERY;
  const end = url.indexOf('#');
  const query = url.slice(start + 1, end === -1 ? undefined : end);
  // Node gives each unescaped byte of a URL as one character.
  return parsePairs(query.replace(RAW_BYTE, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
}

/** Reads `a=1&b=2`, with no limit but that of its length. Brackets in keys are left to the validator. */
export function parsePairs(text: string): Pairs {
  const values: Pairs['values'] = Object.create(null);
  const garbled: string[] = [];
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = text.indexOf('&', start);
    if (end === -1) end = text.length;
    if (end === start) continue;
    let pair = text.slice(start, end);
    if (pair.includes('+')) pair = pair.replaceAll('+', ' ');
    const equals = pair.indexOf('=');
    const sentKey = equals === -1 ? pair : pair.slice(0, equals);
    const sentValue = equals === -1 ? '' : pair.slice(equals + 1);
    const [decodedKey, decodedValue] = [unescape(sentKey), unescape(sentValue)];
    const [key, value] = [decodedKey ?? sentKey, decodedValue ?? sentValue];
    if (decodedKey === undefined || decodedValue === undefined) garbled.push(key);
    const old = values[key];
    if (old === undefined) values[key] = value;
    else if (typeof old === 'string') values[key] = [old, value];
    else old.push(value);
  }
  return { values, garbled };
}

/** Whether text has escapes, and also a `%` that starts none. `qs` then decodes none of them. */
export function isHalfEncoded(text: string): boolean {
  return BARE_PERCENT.test(text) && text.search(ESCAPES) !== -1;
}

/** The first key of a form that is half encoded, or whose value is. */
export function firstHalfEncodedKey(form: string): string | undefined {
  if (!isHalfEncoded(form)) return undefined;
  const pair = form.split('&').find((one) => {
    const equals = one.indexOf('=');
    return isHalfEncoded(one.slice(equals + 1)) || isHalfEncoded(one.slice(0, equals + 1));
  });
  return pair && Object.keys(parsePairs(pair).values)[0];
}

/** Decodes percent escapes; `undefined` if they are not UTF-8. A `%` that starts no escape stays. */
export function unescape(text: string): string | undefined {
  if (!text.includes('%')) return text;
  try {
    return text.replace(ESCAPES, decodeURIComponent);
  } catch {
    return undefined;
  }
}
