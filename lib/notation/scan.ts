import { delimitedAt, isMeantForPhp } from '../rules/support/written-pattern';

/** One rule of a rule string, as it was written. */
export interface WrittenRule {
  readonly name: string;
  /** The arguments, split at commas, without their quotes and the space around them. */
  readonly parts: readonly string[];
  /** For each part, whether it was in quotes. */
  readonly quoted: readonly boolean[];
  /** All that follows the colon; of a lone quoted argument, its content. */
  readonly whole: string;
}

/** Text that is not in the grammar. */
export class NotationProblem extends Error {}

const NAME = /[^:|]*/y;
const SPACE = /\s*/y;
const BARE = /[^,|]*/y;
const FLAGS = /[a-z]*(?=\s*(?:[,|]|$))/y;

/** Splits a rule string. `takesPattern` says which names have a regular expression as their first argument. */
export function scanRules(text: string, takesPattern: (name: string) => boolean): WrittenRule[] {
  const rules: WrittenRule[] = [];
  for (let position = 0; position < text.length; position++) {
    const nameEnd = skip(NAME, text, position);
    const name = text.slice(position, nameEnd).trim();
    const hasColon = text[nameEnd] === ':';
    const { end, ...args } = hasColon
      ? scanArguments(text, nameEnd + 1, takesPattern(name))
      : { end: nameEnd, parts: [], quoted: [], whole: '' };
    if (name !== '' || hasColon) rules.push({ name, ...args });
    position = end;
  }
  return rules;
}

function scanArguments(text: string, start: number, hasPattern: boolean): Omit<WrittenRule, 'name'> & { end: number } {
  const parts: string[] = [];
  const quoted: boolean[] = [];
  let end = start - 1;
  do {
    const from = skip(SPACE, text, end + 1);
    const isQuoted = text[from] === '"';
    if (isQuoted) {
      const close = closingQuote(text, from);
      parts.push(text.slice(from + 1, close).replaceAll('""', '"'));
      end = skip(SPACE, text, close + 1);
      if (end < text.length && !',|'.includes(text[end])) {
        throw new NotationProblem('text follows a closing quote; within quotes, write a quote twice');
      }
    } else {
      const isPattern = hasPattern && parts.length === 0;
      end = isPattern ? endOfPattern(text, from) : skip(BARE, text, from);
      end = skip(SPACE, text, end);
      parts.push(text.slice(from, end).trim());
    }
    quoted.push(isQuoted);
  } while (text[end] === ',');

  const written = text.slice(start, end).trim();
  if (written === '') return { end, parts: [], quoted: [], whole: '' };
  return { end, parts, quoted, whole: parts.length === 1 ? parts[0] : written };
}

function closingQuote(text: string, open: number): number {
  for (let at = text.indexOf('"', open + 1); at !== -1; at = text.indexOf('"', at + 2)) {
    if (text[at + 1] !== '"') return at;
  }
  throw new NotationProblem('a quote is not closed; an argument that starts with " must end with one');
}

function endOfPattern(text: string, start: number): number {
  return endOfLiteral(text, start) ?? endOfDelimited(text, start) ?? endOfBarePattern(text, start);
}

/** The end of a pattern in PHP's delimiters, such as `#a|b#i`, if that is all of the argument. */
function endOfDelimited(text: string, start: number): number | undefined {
  const found = delimitedAt(text, start);
  if (!found || !isMeantForPhp(found, true) || !/^\s*(?:\||$)/.test(text.slice(found.end))) return undefined;
  // In `regex:#[a-f]+|not_in:#` the second `#` is the argument of another rule.
  const isCut = endOfBarePattern(text, start) < found.end && /\|\s*\w+\s*:[^|]*$/.test(found.body);
  return isCut && !/^(?:\^|\\A)/.test(found.body) ? undefined : found.end;
}

/** The end of `/source/flags`, read as JavaScript reads it, if that is all of the argument. */
function endOfLiteral(text: string, start: number): number | undefined {
  if (text[start] !== '/') return undefined;
  FLAGS.lastIndex = findInPattern(text, start + 1, (char) => char === '/') + 1;
  return FLAGS.test(text) ? FLAGS.lastIndex : undefined;
}

/** A pattern without slashes ends at the first bar that is outside its groups and classes. */
function endOfBarePattern(text: string, start: number): number {
  let depth = 0;
  return findInPattern(text, start, (char) => {
    if (char === '(') depth++;
    if (char === ')') depth--;
    return depth <= 0 && char === '|';
  });
}

/** The first character that is not escaped, is in no class, and passes the test; else the end of the text. */
function findInPattern(text: string, start: number, isEnd: (char: string) => boolean): number {
  let isInClass = false;
  for (let at = start; at < text.length; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (isInClass || char === '[') isInClass = char !== ']';
    else if (isEnd(char)) return at;
  }
  return text.length;
}

function skip(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : position;
}
