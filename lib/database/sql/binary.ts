// A binary column's type does not say how text becomes its bytes. A wrong guess would find nothing, and so let
// every duplicate pass.
import type { DatabaseValue } from '../../model/definitions/database';
import { toText } from '../values';
import type { Column } from './dialect';
import type { BinaryForm } from './options';

/** One dialect's binary column. */
export interface Binary {
  /** SQL that makes bytes of hex digits. */
  unhex(sent: string): string;
  /** The most bytes that it holds. */
  readonly size: number;
  /** Whether it pads with zeros to that size. */
  readonly isPadded?: boolean;
  /** The bytes that storing a value as it is would write, where they are not its UTF-8. */
  textBytes?(value: DatabaseValue): Buffer;
}

const UUID = /^([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})$/i;
const ULID_DIGITS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Ids and hashes have at least so many bytes. Shorter text, such as `cafe`, reads as hex or base64 by chance. */
const SHORTEST_ID = 16;

const DECODERS: Record<Exclude<BinaryForm, 'text'>, (text: string) => Buffer | undefined> = {
  hex(text) {
    const digits = UUID.test(text) ? text.replaceAll('-', '') : text;
    return digits.length % 2 === 0 && !/[^\da-f]/i.test(digits) ? Buffer.from(digits, 'hex') : undefined;
  },
  'swapped-uuid': (text) => (UUID.test(text) ? Buffer.from(text.replace(UUID, '$3$2$1$4$5'), 'hex') : undefined),
  ulid(text) {
    if (!/^[0-7][\dA-HJKMNP-TV-Z]{25}$/i.test(text)) return undefined;
    const number = [...text.toUpperCase()].reduce((sum, digit) => sum * 32n + BigInt(ULID_DIGITS.indexOf(digit)), 0n);
    return Buffer.from(number.toString(16).padStart(32, '0'), 'hex');
  },
  base64(text) {
    // Node skips what it cannot read, so the text must survive the way back.
    const bytes = Buffer.from(text, 'base64');
    return [bytes.toString('base64'), bytes.toString('base64url')].includes(text) ? bytes : undefined;
  },
};

/** With no `form`, a value is its own text if that fits the column, and otherwise hex. The other forms are doubts. */
export function binaryColumn(binary: Binary, form: BinaryForm | undefined): Column {
  const { unhex, size, isPadded = false, textBytes = (value) => Buffer.from(toText(value)) } = binary;

  function hexOf(value: DatabaseValue, as: BinaryForm): string | undefined {
    const bytes = as === 'text' ? textBytes(value) : DECODERS[as](toText(value));
    if (bytes === undefined || bytes.length > size) return undefined;
    const isLikely = isPadded ? bytes.length === size : bytes.length >= Math.min(SHORTEST_ID, size);
    if (as !== 'text' && form === undefined && !isLikely) return undefined;
    return bytes.toString('hex').padEnd(isPadded ? size * 2 : 0, '0');
  }

  if (form !== undefined) return { encode: (value) => hexOf(value, form), cast: unhex };
  const column: Column = { encode: (value) => hexOf(value, 'text') ?? hexOf(value, 'hex'), cast: unhex };
  const readings = (value: DatabaseValue): { form: BinaryForm; hex: string }[] =>
    (Object.keys(DECODERS) as BinaryForm[]).flatMap((other) => {
      const hex = hexOf(value, other);
      return hex === undefined || hex === column.encode(value) ? [] : [{ form: other, hex }];
    });
  return { ...column, doubt: { column, readings } };
}
