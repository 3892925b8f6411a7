import type { DateReader } from '../../model/conversion/date-order';
import type { Reference, Site } from '../../model/definitions';
import { outlineWriter } from './date-writer';
import { loadDayjs } from './dayjs';
import { TOKENS, type Outline, type Piece } from './date-tokens';
import { phpOutlines } from './php-date-format';
import { escapePattern } from './schema-pattern';

/** One format in dayjs's tokens or PHP's letters, or several. */
export type DateFormats = string | readonly string[];

/** Text in brackets, a token, or any other character. */
const PIECE = `\\[[^\\]]*\\]|${Object.keys(TOKENS).join('|')}|[^]`;

/** Reads text that is written exactly in one of the formats. */
export function formatReader(site: Site, formats: DateFormats): DateReader {
  const readers = compileAll(site, formats).map(outlineReader);
  return (text) => readers.reduce((time, read) => (Number.isNaN(time) ? read(text) : time), NaN);
}

/** Writes a date in the first of the formats, in UTC as it is read. It gives `undefined` for a year that does not fit. */
export function formatWriter(site: Site, formats: DateFormats): (date: Date) => string | undefined {
  return outlineWriter(compileAll(site, formats)[0]);
}

/** How a field's text is read: in its `DateFormat`, else in the standard forms. */
export function dateReader(site: Site, field: Site | Reference = site): DateReader {
  const args = field.argumentsOf('dateFormat');
  return args ? formatReader(site, args[0] as DateFormats) : (field.dates ?? site.dates).read;
}

/** The source of a pattern that all text in these formats matches. */
export function formatPattern(site: Site, formats: DateFormats): string {
  return compileAll(site, formats)
    .map(({ source }) => `^${source}$`)
    .join('|');
}

function compileAll(site: Site, formats: DateFormats): Outline[] {
  const list = [formats].flat();
  if (list.length === 0 || list.some((format) => typeof format !== 'string')) {
    site.refuse('a date format is text such as "DD/MM/YYYY", or a list of such texts');
  }
  return list.flatMap((format) => {
    const outline = compile(format);
    if (typeof outline !== 'string') return outline;
    const inPhp = phpOutlines(format);
    return inPhp ?? site.refuse(`the format "${format}" ${outline}`);
  });
}

/** The outline of a format in dayjs's tokens, or what is wrong with it. */
function compile(format: string): Outline | string {
  const tokens: string[] = [];
  const pieces: Piece[] = [];
  let stranger: string | undefined;
  const source = format.replace(new RegExp(PIECE, 'g'), (piece) => {
    if (Object.hasOwn(TOKENS, piece)) {
      tokens.push(piece);
      pieces.push({ token: piece });
      return `(${TOKENS[piece][1]})`;
    }
    if (piece !== 'T' && /^[a-z]$/i.test(piece)) stranger ??= piece;
    const text = piece.length > 1 ? piece.slice(1, -1) : piece;
    pieces.push(text);
    return escapePattern(text);
  });
  if (stranger) {
    return `has "${stranger}", which is no token; write it like "YYYY-MM-DD HH:mm:ss", with plain text in [brackets], or all in PHP's letters`;
  }
  const parts = tokens.map((token) => TOKENS[token][0]);
  const repeated = parts.find((part, at) => parts.indexOf(part) !== at);
  if (parts.length === 0) return 'has no token; write it like "YYYY-MM-DD"';
  if (repeated) return `has the ${repeated} twice; MM is the month and mm the minute`;
  if (tokens.some((token) => token.startsWith('h')) !== parts.includes('meridiem')) {
    return 'needs h and A together; for a 24-hour clock use HH';
  }
  if (parts.includes('timestamp') && parts.length > 1) return 'has a timestamp, which takes no other token';
  return { source, tokens, pieces };
}

/**
 * dayjs reads and checks the parts. It is given them one by one, as it loses its place in plain text and takes
 * quadratic time on long text.
 */
function outlineReader({ source, tokens }: Outline): DateReader {
  const pattern = new RegExp(`^${source}$`);
  const dayjs = loadDayjs();
  return (text) => {
    const match = pattern.exec(text);
    if (!match) return NaN;
    // dayjs would take what is left out from the local clock. 2000 is a leap year.
    const parts: Record<string, [token: string, text: string]> = {
      year: ['YYYY', '2000'],
      month: ['M', '1'],
      day: ['D', '1'],
    };
    tokens.forEach((token, at) => {
      const written = match[at + 1];
      // PHP's microseconds have six digits, of which a date holds three.
      const text = token === 'Do' ? written.slice(0, -2) : token === 'SSS' ? written.slice(0, 3) : written;
      parts[TOKENS[token][0]] = [token === 'Do' ? 'D' : token, text];
    });
    const { timestamp, offset, weekday, ...others } = parts;
    if (timestamp) return dayjs.utc(timestamp[1], timestamp[0]).valueOf();
    // Its strict mode refuses any offset but +00:00, and checks a weekday only where that comes last.
    const given = [...Object.values(others), ...(weekday ? [weekday] : [])];
    const [format, written] = [0, 1].map((side) => given.map((part) => part[side]).join(' '));
    return dayjs.utc(written, format, 'en', true).valueOf() - (offset ? offsetTime(offset[1]) : 0);
  };
}

function offsetTime(text: string): number {
  return text === 'Z' ? 0 : (+text.slice(1, 3) * 60 + +text.slice(-2)) * (text.startsWith('-') ? -60_000 : 60_000);
}
