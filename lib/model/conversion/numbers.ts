const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const INTEGER = /^[+-]?\d+$/;

/** Reading a bigint takes more than linear time, so longer text is not converted. */
const MAX_BIGINT_LENGTH = 4096;

/** Whether text is a number in decimal notation, of any size and precision. */
export function isNumericText(text: string): boolean {
  return DECIMAL.test(text);
}

/** The number that decimal text spells. Anything else, and text that a number would round, comes back as it is. */
export function toNumber(value: unknown): unknown {
  return typeof value === 'string' ? (smallInteger(value) ?? decimal(value)) : value;
}

/** Most numbers in a query are a few digits, which need no pattern. */
function smallInteger(text: string): number | undefined {
  if (text.length === 0 || text.length > 9) return undefined;
  let number = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return undefined;
    number = number * 10 + digit;
  }
  return number;
}

function decimal(value: string): number | string {
  if (!DECIMAL.test(value)) return value;
  const number = Number(value);
  if (number === 0) return significantDigits(value) === '' ? 0 : value;
  const magnitude = Math.abs(number);
  if (value.length <= 15 && magnitude < 1e15 && magnitude > 1e-300) return number;
  return Number.isFinite(number) && keepsDigits(value, number) ? number : value;
}

/** The bigint that integer text or a safe integer spells; anything else comes back as it is. */
export function toBigInt(value: unknown): unknown {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  return typeof value === 'string' && value.length <= MAX_BIGINT_LENGTH && INTEGER.test(value) ? BigInt(value) : value;
}

function keepsDigits(text: string, number: number): boolean {
  const digits = significantDigits(text);
  if (digits === significantDigits(String(number))) return true;
  // Other languages print a fraction with up to 17 digits: 0.10000000000000001 is their 0.1.
  if (Number.isInteger(number) || digits.length > 17) return false;
  return digits === significantDigits(number.toPrecision(digits.length));
}

function significantDigits(text: string): string {
  const digits = text.split(/e/i)[0].replace(/\D/g, '');
  let start = 0;
  let end = digits.length;
  while (digits[start] === '0') start++;
  while (end > start && digits[end - 1] === '0') end--;
  return digits.slice(start, end);
}
