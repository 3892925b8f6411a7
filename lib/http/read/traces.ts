import { isPlainObject } from '../../model/values/kinds';
import { REPLACEMENT } from './bytes';
import { isHalfEncoded, unescape } from './urlencoded';

/** Ends the search in a body that some middleware made circular. */
const MAX_VISITS = 5_000_000;
/** A longer list may be sparse. */
const MAX_DENSE = 64;

/** What the texts and keys of a parsed body hold. Each may be a trace of damage, or what the client meant. */
export interface Traces {
  /** The number of texts. */
  count: number;
  /** Whether a body that declares a charset has more than ASCII. */
  isForeign: boolean;
  hasReplacement: boolean;
  /** `qs` hands over a value that it cannot decode as it was sent. */
  hasEscape: boolean;
  /** So it does with one that has a bare `%`, whatever its other escapes are. */
  isHalfEncoded: boolean;
  hasZeroInKey: boolean;
}

export function tracesIn(body: unknown, isForm: boolean, hasCharset: boolean): Traces {
  const traces = {
    count: 0,
    isForeign: false,
    hasReplacement: false,
    hasEscape: false,
    isHalfEncoded: false,
    hasZeroInKey: false,
  };
  const note = (text: string): void => {
    if (isForm && unescape(text) === undefined) traces.hasEscape = true;
    if (isForm && isHalfEncoded(text)) traces.isHalfEncoded = true;
    if (hasCharset && /[^\0-\x7f]/.test(text)) traces.isForeign = true;
    if (text.includes(REPLACEMENT)) traces.hasReplacement = true;
  };
  const pending = [body];
  for (let visits = 0; pending.length > 0 && visits < MAX_VISITS; visits++) {
    const value = pending.pop();
    if (typeof value === 'string') {
      note(value);
      traces.count++;
    } else if (Array.isArray(value)) {
      // multer makes `a[999999999]` a list of that length, nearly all of it holes.
      for (const item of value.length > MAX_DENSE ? Object.values(value) : value) pending.push(item);
    } else if (isPlainObject(value)) {
      for (const key in value) {
        note(key);
        if (isForm && key.includes('\0')) traces.hasZeroInKey = true;
        pending.push(value[key]);
      }
    }
  }
  return traces;
}
