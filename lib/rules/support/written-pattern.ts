import type { Site } from '../../model/definitions';
import { hasPhpSyntax, translatePhp } from './php-pattern';

const JAVASCRIPT_LITERAL = /^\/(.*)\/([dgimsuvy]*)$/s;
/** What may stand at both ends of a pattern in PHP. Round and square brackets mostly belong to a bare pattern. */
const CLOSERS = new Map([...'/#~%@!;`+=,&:', '{}', '<>', '()'].map((pair) => [pair[0], pair[pair.length - 1]]));
const PHP_FLAGS = /[imsxnuADSUXJ]*/y;

/** A pattern as PHP wants it: between two delimiters, and then its flags. */
export interface Delimited {
  readonly open: string;
  readonly body: string;
  readonly flags: string;
  /** The index after its last flag. */
  readonly end: number;
}

/** The pattern in PHP's delimiters that starts at this index, if one does. */
export function delimitedAt(text: string, start: number): Delimited | undefined {
  const open = text[start];
  const close = CLOSERS.get(open);
  for (let at = start + 1, depth = 1; close && at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === close) depth--;
    else if (text[at] === open) depth++;
    if (depth > 0) continue;
    PHP_FLAGS.lastIndex = at + 1;
    const flags = PHP_FLAGS.exec(text)?.[0] ?? '';
    if (new Set(flags).size < flags.length) return undefined;
    return { open, body: text.slice(start + 1, at), flags, end: at + 1 + flags.length };
  }
  return undefined;
}

/**
 * Whether the delimiters are meant as such. A bare pattern may start and end with the same character too, but it has
 * no anchor inside that character. `#` and `~` are so usual in PHP that in a rule string they need no other sign.
 */
export function isMeantForPhp({ open, body, flags }: Delimited, isRuleString: boolean): boolean {
  const isAnchored = /^(?:\^|\\A)|(?<!\\)\$$|\\[zZ]$/.test(body);
  if (open === '(') return isAnchored && flags !== '';
  if (open === '/') return flags !== '';
  if (isAnchored || open === '+') return true;
  return flags === '' ? isRuleString && '#~'.includes(open) && body !== '' : '#~%@!;`{'.includes(open);
}

/** What pattern text stands for: `/source/flags` or a bare source as in JavaScript, unless only PHP could have meant it. */
export function readPattern(site: Site, text: string): RegExp {
  const found = delimitedAt(text, 0);
  const delimited = found?.end === text.length ? found : undefined;
  const [, source = text, flags] = JAVASCRIPT_LITERAL.exec(text) ?? [];
  if (flags === undefined && delimited && isMeantForPhp(delimited, site.spelled))
    return translatePhp(site, delimited.body, delimited.flags);

  const mayBePhp = flags === undefined ? site.spelled : !/[dgvy]/.test(flags);
  if (mayBePhp && hasPhpSyntax(source, flags ?? '')) return translatePhp(site, source, flags ?? '');
  try {
    const pattern = new RegExp(source, flags?.replace(/[gy]/g, ''));
    if (site.spelled) reportDoubts(site, text, flags === undefined ? delimited : undefined);
    return pattern;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return delimited && mayBePhp ? translatePhp(site, delimited.body, delimited.flags) : site.refuse(error.message);
  }
}

/** Text that is right in both languages, with two meanings, keeps JavaScript's. */
function reportDoubts(site: Site, text: string, delimited: Delimited | undefined): void {
  if (delimited?.body && '%@!;`'.includes(delimited.open)) {
    const { open, body } = delimited;
    site.warn(
      `each "${open}" in ${text} is matched as text; write /${body}/ if they are delimiters, or else /${text}/`,
    );
  }
  if (/(?<!\\)\[\^\][^[\]\\]*\]/.test(text)) {
    site.warn(`"[^]" in ${text} is any character, and no start of a class; within a class write "]" as "\\]"`);
  }
}
