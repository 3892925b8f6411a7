import { unescape } from './urlencoded';

/** Reads a `Cookie` header. Of two cookies with one name the first counts, since browsers send the closest first. */
export function parseCookies(header: string | undefined): Record<string, string> {
  const cookies: Record<string, string> = Object.create(null);
  for (const pair of header?.split(';') ?? []) {
    const equals = pair.indexOf('=');
    if (equals === -1) continue;
    const sent = pair.slice(equals + 1).trim();
    const value = sent.length > 1 && sent.startsWith('"') && sent.endsWith('"') ? sent.slice(1, -1) : sent;
    // Nothing obliges a cookie to be percent-encoded.
    cookies[pair.slice(0, equals).trim()] ??= unescape(value) ?? value;
  }
  return cookies;
}
