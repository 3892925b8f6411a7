import type { DateReader } from '../../model/conversion/date-order';
import type { Reference, Site } from '../../model/definitions';
import { escapePattern } from './schema-pattern';

/** One format in dayjs's tokens, or several. */
export type DateFormats = string | readonly string[];

/** A format as its tokens, and the source of a pattern with a group for each. */
interface Outline {
  readonly source: string;
  readonly tokens: readonly string[];
}

const [SHORT, PADDED] = ['[0-9]{1,2}', '[0-9]{2}'];

/** For each token, the part of a date that it gives and the outline of its text. Longer tokens come first. */
const TOKENS: Readonly<Record<string, readonly [part: string, pattern: string]>> = {
  YYYY: ['year', '[0-9]{4}'],
  YY: ['year', PADDED],
  MMMM: ['month', '[A-Z][a-z]{2,8}'],
  MMM: ['month', '[A-Z][a-z]{2}'],
  MM: ['month', PADDED],
  M: ['month', SHORT],
  DD: ['day', PADDED],
  Do: ['day', '[23]?1st|2?2nd|2?3rd|(?:2?[4-9]|1[0-9]|[23]0)th'],
  D: ['day', SHORT],
  dddd: ['weekday', '[A-Z][a-z]{5,8}'],
  ddd: ['weekday', '[A-Z][a-z]{2}'],
  HH: ['hour', PADDED],
  H: ['hour', SHORT],
  hh: ['hour', PADDED],
  h: ['hour', SHORT],
  A: ['meridiem', '[AP]M'],
  a: ['meridiem', '[ap]m'],
  mm: ['minute', PADDED],
  m: ['minute', SHORT],
  ss: ['second', PADDED],
  s: ['second', SHORT],
  SSS: ['fraction', '[0-9]{3}'],
  ZZ: ['offset', 'Z|[+-](?:[01][0-9]|2[0-3])[0-5][0-9]'],
  Z: ['offset', 'Z|[+-](?:[01][0-9]|2[0-3]):[0-5][0-9]'],
  X: ['timestamp', '-?[0-9]{1,12}'],
  x: ['timestamp', '-?[0-9]{1,15}'],
};

/** Text in brackets, a token, or any other character. */
const PIECE = `\\[[^\\]]*\\]|${Object.keys(TOKENS).join('|')}|[^]`;

/** Reads text that is written exactly in one of the formats. */
export function formatReader(site: Site, formats: DateFormats): DateReader {
  const readers = compileAll(site, formats).map(outlineReader);
  return (text) => readers.reduce((time, read) => (Number.isNaN(time) ? read(text) : time), NaN);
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
  return list.map((format) => compile(site, format));
}

function compile(site: Site, format: string): Outline {
  const refuse = (problem: string): never => site.refuse(`the format "${format}" ${problem}`);
  const tokens: string[] = [];
  const source = format.replace(new RegExp(PIECE, 'g'), (piece) => {
    if (Object.hasOwn(TOKENS, piece)) {
      tokens.push(piece);
      return `(${TOKENS[piece][1]})`;
    }
    if (piece !== 'T' && /^[a-z]$/i.test(piece)) {
      refuse(`has "${piece}", which is no token; write it like "YYYY-MM-DD HH:mm:ss", with plain text in [brackets]`);
    }
    return escapePattern(piece.length > 1 ? piece.slice(1, -1) : piece);
  });
  const parts = tokens.map((token) => TOKENS[token][0]);
  const repeated = parts.find((part, at) => parts.indexOf(part) !== at);
  if (parts.length === 0) refuse('has no token; write it like "YYYY-MM-DD"');
  if (repeated) refuse(`has the ${repeated} twice; MM is the month and mm the minute`);
  if (tokens.some((token) => token.startsWith('h')) !== parts.includes('meridiem')) {
    refuse('needs h and A together; for a 24-hour clock use HH');
  }
  if (parts.includes('timestamp') && parts.length > 1) refuse('has a timestamp, which takes no other token');
  return { source, tokens };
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
      parts[TOKENS[token][0]] = token === 'Do' ? ['D', match[at + 1].slice(0, -2)] : [token, match[at + 1]];
    });
    const { timestamp, offset, weekday, ...others } = parts;
    if (timestamp) return dayjs.utc(timestamp[1], timestamp[0]).valueOf();
    // Its strict mode refuses any offset but +00:00, and checks a weekday only where that comes last.
    const given = [...Object.values(others), ...(weekday ? [weekday] : [])];
    const [format, written] = [0, 1].map((side) => given.map((part) => part[side]).join(' '));
    return dayjs.utc(written, format, 'en', true).valueOf() - (offset ? offsetTime(offset[1]) : 0);
  };
}

/** The types of dayjs leave out the locale argument of `utc`, without which its global locale would count. */
function loadDayjs(): { utc(text: string, format: string, locale?: string, strict?: boolean): { valueOf(): number } } {
  const dayjs = require('dayjs');
  dayjs.extend(require('dayjs/plugin/utc'));
  dayjs.extend(require('dayjs/plugin/customParseFormat'));
  return dayjs;
}

function offsetTime(text: string): number {
  return text === 'Z' ? 0 : (+text.slice(1, 3) * 60 + +text.slice(-2)) * (text.startsWith('-') ? -60_000 : 60_000);
}
