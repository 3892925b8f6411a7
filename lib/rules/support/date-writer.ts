import type { Outline } from './date-tokens';
import { loadDayjs } from './dayjs';

/** The tokens that dayjs writes only with a plugin, which would change the application's own dayjs too, or not at all. */
const OWN_TOKENS: Readonly<Record<string, ((date: Date) => string) | undefined>> = {
  Do: (date) => ordinal(date.getUTCDate()),
  X: (date) => String(Math.floor(date.getTime() / 1000)),
  x: (date) => String(date.getTime()),
  u: (date) => String(date.getUTCMilliseconds() * 1000).padStart(6, '0'),
  p: () => 'Z',
};

/** Writes a date in UTC and in English. dayjs is given only the tokens, as it has no way to escape all plain text. */
export function outlineWriter({ source, pieces }: Outline): (date: Date) => string | undefined {
  const dayjs = loadDayjs();
  const pattern = new RegExp(`^${source}$`);
  const format = pieces
    .map((piece) => (typeof piece === 'string' || OWN_TOKENS[piece.token] ? '' : piece.token))
    .join('|');
  return (date) => {
    const parts = dayjs.utc(date.getTime()).locale('en').format(`${format}|`).split('|');
    const text = pieces
      .map((piece, at) => (typeof piece === 'string' ? piece : (OWN_TOKENS[piece.token]?.(date) ?? parts[at])))
      .join('');
    return pattern.test(text) ? text : undefined;
  };
}

function ordinal(day: number): string {
  return day + ((day < 11 || day > 13 ? ['st', 'nd', 'rd'][(day % 10) - 1] : undefined) ?? 'th');
}
