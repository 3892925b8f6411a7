import type { ValidationError } from '../../model/errors/validation-error';
import type { Exchange } from '../exchange';
import { hasChoiceOfLanguage } from '../read/language';

/**
 * Tells caches that the answer to a denied request depends on `Accept-Language`, which it does also where the request
 * has none. It is set before anybody answers, so it holds for an app's own error handler too.
 */
export function varyByLanguage({ res, native, holder }: Exchange, error: ValidationError): void {
  if (!hasChoiceOfLanguage() || res.headersSent) return;
  const value = joinVary(res.getHeader('vary'), 'Accept-Language');
  res.setHeader('Vary', value);
  const isKoa = native !== holder;
  // Koa's own error handler removes every header, and then sets those of the error.
  if (isKoa) Object.defineProperty(error, 'headers', { value: { Vary: value }, writable: true, configurable: true });
}

/** One `Vary` header with the names of two, each once. */
export function joinVary(first: unknown, second: unknown): string {
  const names = `${first ?? ''},${second ?? ''}`.split(',').map((name) => name.trim());
  if (names.includes('*')) return '*';
  const lower = names.map((name) => name.toLowerCase());
  return names.filter((name, index) => name !== '' && lower.indexOf(lower[index]) === index).join(', ');
}
