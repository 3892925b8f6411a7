/*
 * Patterns for the usual spellings of the most used formats. Each matches only text that the full check accepts, and
 * is many times faster, so it goes first. No match means "ask the full check".
 *
 * They are written for the way V8 compiles a pattern. A counted repeat or a repeated group keeps a counter or a
 * stack, so fixed counts are written out, and the usual number of parts is tried before a loop.
 */

const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`);

const MAILBOX = String.raw`\w+(?:@|[.+-]\w+(?:@|(?:[.+-]\w+)+@))`;
const MAIL_DOMAIN = String.raw`[a-zA-Z\d]+(?:\.[a-z][a-z][a-z]?$|(?:-[a-zA-Z\d]+)*(?:\.[a-zA-Z][a-zA-Z]+)+)`;

/** Within this length no part of an e-mail address can be too long. `PLAIN_EMAIL` holds only for such text. */
export const MAX_PLAIN_EMAIL = 64;
export const PLAIN_EMAIL = whole(MAILBOX + MAIL_DOMAIN);

const OCTET = String.raw`(?:1\d\d|2[0-4]\d|25[0-5]|[1-9]\d|\d)`;
const IPV4 = [OCTET, OCTET, OCTET, OCTET].join(String.raw`\.`);

const GROUP = String.raw`[\da-fA-F](?:[\da-fA-F](?:[\da-fA-F][\da-fA-F]?)?)?`;
/** Eight groups, or `::` with at most four groups before it and three after it. */
const IPV6 = `${GROUP}(?::${GROUP}){0,3}::(?:${GROUP}(?::${GROUP}){0,2})?|${GROUP}(?::${GROUP}){7}|::${GROUP}`;

/** Every IPv4 address, and the usual IPv6 addresses, of either version unless one is given. */
export function plainIp(version: number | undefined): RegExp {
  return whole(version === 4 ? IPV4 : version === 6 ? IPV6 : `${IPV4}|${IPV6}`);
}

/**
 * A UUID in lower case, of one of the versions, which are given as digits.
 *
 * With `[0-9a-f]` the processor must guess at each character whether it is a digit or a letter, and on a UUID that it
 * has not seen before the wrong guesses take four fifths of the time. So one pass asks for the range from `0` to `f`,
 * and a second refuses what lies between `9` and `a`.
 */
export function plainUuid(versions: string): RegExp {
  const outline = (one: string, version: string, variant: string): string =>
    [one.repeat(8), one.repeat(4), version + one.repeat(3), variant + one.repeat(3), one.repeat(12)].join('-');
  return whole(`(?=${outline('[0-f]', `[${versions}]`, '[8-b]')})${outline('[^:-`]', '[^]', '[^:-`]')}`);
}

const MONTH_AND_DAY = String.raw`(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`;
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d`;

/** `YYYY-MM-DD`, alone or with a time and a zone as in RFC 3339. It leaves out 29 February, which depends on the year. */
export const PLAIN_DATE = whole(
  String.raw`\d\d\d\d-${MONTH_AND_DAY}(?:T${CLOCK}:[0-5]\d(?:\.\d\d\d|\.\d{1,9}|)(?:Z|[+-]${CLOCK})|)`,
);

/** Printable ASCII, without `%`, `<`, `>` and the backslash. */
const URL_CHARACTER = String.raw`[!-$&-;=?-[\]-~]`;
/** A further label of a host that could be its last. */
const NAME = String.raw`\.[a-z][a-z]+`;
/** From 1 to 59999, which needs no arithmetic. */
const PORT = String.raw`(?:[1-9]\d{0,3}|[1-5]\d{4})`;

/**
 * A URL of one of the schemes, with no credentials, whose host is a name in lower case that ends in a top-level domain.
 * It holds only for text that also passes `hasShortLabels`.
 */
export function plainUrl(schemes: readonly string[]): RegExp {
  // The full check refuses "mailto:" even where it is listed. An empty class matches nothing.
  const names = schemes.filter((scheme) => scheme !== 'mailto').map((scheme) => scheme.replace(/[+.]/g, '\\$&'));
  const host = String.raw`[a-z\d]+(?:${NAME}(?:${NAME}|)|(?:[.-][a-z\d]+)*${NAME})`;
  const path = `[/?#]${URL_CHARACTER}*`;
  const rest = String.raw`${path}$|$|${path}(?:%[\da-fA-F][\da-fA-F]${URL_CHARACTER}*)+$`;
  return whole(`(?:${names.join('|') || '[]'})://${host}(?:${rest}|:${PORT}(?:${rest}))`);
}

const MAX_LABEL = 63;
const SHORT_HOST = /^[^/]*\/\/[^/?#]{0,63}(?:[/?#]|$)/;

/** Whether a URL is so short, or has so short a host, that no label of the host can be too long. */
export function hasShortLabels(url: string): boolean {
  return url.length <= MAX_LABEL || SHORT_HOST.test(url);
}
