import { parseDate } from '../../model/conversion/dates';
import type { Site } from '../../model/definitions';
import { escapePattern } from './schema-pattern';

// dayjs's strict parser refuses any offset but its own, and exists only as a plugin that would change the
// application's copy of dayjs. So its tokens are read here.

/** One format in dayjs's tokens, or several. */
export type DateFormats = string | readonly string[];

/** Gives epoch milliseconds, or `NaN`. */
export type DateReader = (text: string) => number;

type Part =
  'year' | 'month' | 'day' | 'weekday' | 'hour' | 'hour12' | 'pm' | 'minute' | 'second' | 'ms' | 'offset' | 'epoch';

type Token = readonly [pattern: string, part: Part, read?: (text: string) => number];

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const [SHORT, PADDED] = ['[1-9]?[0-9]', '[0-9]{2}'];

const TOKENS: Readonly<Record<string, Token>> = {
  YYYY: ['[0-9]{4}', 'year'],
  YY: [PADDED, 'year', (text) => +text + (+text > 68 ? 1900 : 2000)],
  MMMM: named('month', MONTHS, 1),
  MMM: named('month', MONTHS, 1, 3),
  MM: [PADDED, 'month'],
  M: ['1[0-2]|[1-9]', 'month'],
  DD: [PADDED, 'day'],
  Do: ['[23]?1st|2?2nd|2?3rd|(?:2?[4-9]|1[0-9]|[23]0)th', 'day', parseInt],
  D: [SHORT, 'day'],
  dddd: named('weekday', WEEKDAYS, 0),
  ddd: named('weekday', WEEKDAYS, 0, 3),
  HH: [PADDED, 'hour'],
  H: [SHORT, 'hour'],
  hh: ['1[0-2]|0[1-9]', 'hour12'],
  h: ['1[0-2]|[1-9]', 'hour12'],
  A: named('pm', ['AM', 'PM'], 0),
  a: named('pm', ['am', 'pm'], 0),
  mm: [PADDED, 'minute'],
  m: [SHORT, 'minute'],
  ss: [PADDED, 'second'],
  s: [SHORT, 'second'],
  SSS: ['[0-9]{3}', 'ms'],
  SS: [PADDED, 'ms', (text) => +text * 10],
  S: ['[0-9]', 'ms', (text) => +text * 100],
  ZZ: ['Z|[+-](?:[01][0-9]|2[0-3])[0-5][0-9]', 'offset', readOffset],
  Z: ['Z|[+-](?:[01][0-9]|2[0-3]):[0-5][0-9]', 'offset', readOffset],
  X: ['-?[0-9]{1,12}', 'epoch', (text) => +text * 1000],
  x: ['-?[0-9]{1,15}', 'epoch'],
};

/** Text in brackets, a token, or any other character. */
const PIECE = `\\[[^\\]]*\\]|${Object.keys(TOKENS).join('|')}|[^]`;

/** Reads text that is written exactly in one of the formats. */
export function formatReader(site: Site, formats: DateFormats): DateReader {
  const compiled = compileAll(site, formats).map(({ source, tokens }) => ({
    pattern: new RegExp(`^${source}$`),
    tokens,
  }));
  return (text) => {
    for (const { pattern, tokens } of compiled) {
      const match = pattern.exec(text);
      if (!match) continue;
      const time = timeOf(Object.fromEntries(tokens.map(([, part, read = Number], at) => [part, read(match[at + 1])])));
      if (!Number.isNaN(time)) return time;
    }
    return NaN;
  };
}

/** How a field's text is read: in its `DateFormat`, else in the standard forms. */
export function dateReader(site: Site, field: Pick<Site, 'argumentsOf'> = site): DateReader {
  const args = field.argumentsOf('dateFormat');
  return args ? formatReader(site, args[0] as DateFormats) : parseDate;
}

/** The source of a pattern that all text in these formats matches. */
export function formatPattern(site: Site, formats: DateFormats): string {
  return compileAll(site, formats)
    .map(({ source }) => `^${source}$`)
    .join('|');
}

function compileAll(site: Site, formats: DateFormats): { source: string; tokens: Token[] }[] {
  const list = [formats].flat();
  if (list.length === 0 || list.some((format) => typeof format !== 'string')) {
    site.refuse('a date format is text such as "DD/MM/YYYY", or a list of such texts');
  }
  return list.map((format) => compile(site, format));
}

function compile(site: Site, format: string): { source: string; tokens: Token[] } {
  const refuse = (problem: string): never => site.refuse(`the format "${format}" ${problem}`);
  const tokens: Token[] = [];
  const source = format.replace(new RegExp(PIECE, 'g'), (piece) => {
    if (Object.hasOwn(TOKENS, piece)) return `(${tokens[tokens.push(TOKENS[piece]) - 1][0]})`;
    if (piece !== 'T' && /^[a-z]$/i.test(piece)) {
      refuse(`has "${piece}", which is no token; write it like "YYYY-MM-DD HH:mm:ss", with plain text in [brackets]`);
    }
    return escapePattern(piece.length > 1 ? piece.slice(1, -1) : piece);
  });
  const parts = tokens.map(([, part]) => part);
  const repeated = parts.find((part, at) => parts.indexOf(part) !== at);
  if (parts.length === 0) refuse('has no token; write it like "YYYY-MM-DD"');
  if (repeated) refuse(`has the ${repeated} twice; MM is the month and mm the minute`);
  if (parts.includes('hour12') !== parts.includes('pm')) refuse('needs h and A together; for a 24-hour clock use HH');
  if (parts.includes('epoch') && parts.length > 1) refuse('has a timestamp, which takes no other token');
  return { source, tokens };
}

/** What the format leaves out is that of 2000-01-01T00:00Z, which is in a leap year. */
function timeOf(parts: Partial<Record<Part, number>>): number {
  const { year = 2000, month = 1, day = 1, hour12 = 0, pm = 0, minute = 0, second = 0, ms = 0, offset = 0 } = parts;
  if (parts.epoch !== undefined) return parts.epoch;
  const { hour = (hour12 % 12) + pm * 12, weekday } = parts;
  const midnight = parseDate(String(year * 10_000 + month * 100 + day).padStart(8, '0'));
  if (hour > 23 || minute > 59 || second > 59) return NaN;
  if (weekday !== undefined && weekday !== new Date(midnight).getUTCDay()) return NaN;
  return midnight + ((hour * 60 + minute - offset) * 60 + second) * 1000 + ms;
}

function named(part: Part, words: readonly string[], first: number, length?: number): Token {
  const names = words.map((word) => word.slice(0, length));
  return [names.join('|'), part, (text) => names.indexOf(text) + first];
}

function readOffset(text: string): number {
  return text === 'Z' ? 0 : (+text.slice(1, 3) * 60 + +text.slice(-2)) * (text.startsWith('-') ? -1 : 1);
}
