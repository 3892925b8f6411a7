import { ValidationError } from 'dtogate';
import type { Context } from 'koa';

/**
 * Two requests for one address can both pass `@Unique` before either has written. The unique index stops the second,
 * and this gives it the 422 that it would have got a moment later.
 */
export function refuseTakenEmail(ctx: Context) {
  return (error: Error & { constraint?: string }): never => {
    if (error.constraint !== 'customers_email_key') throw error;
    const message = ctx.acceptsLanguages('en', 'de') === 'de' ? 'email ist bereits vergeben' : 'email is already taken';
    throw new ValidationError([{ field: 'email', path: ['email'], rule: 'unique', message, source: 'body' }]);
  };
}
