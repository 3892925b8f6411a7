import { attributesOf } from '../support/attributes';
import { refuse } from '../support/mistakes';
import { validateFiles, validatePart, type FileArguments, type PartArguments } from './calls';
import type { KoaError } from './errors';
import { EXTENSIONS, type KoaExtensions } from './extensions';
import { delegable } from './generators';
import { fieldsOf, inAnyCase, isWrapped, type Context } from './request';

type ValidatePart = (...args: PartArguments) => Promise<void>;

/** What `koaValidation()` adds to `ctx`. No call responds: look at `validationErrors` after them. */
export interface KoaValidationContext {
  validateBody: ValidatePart;
  validateQueries: ValidatePart;
  validateParams: ValidatePart;
  validateHeaders: ValidatePart;
  /** Checks the files that a body parser left. The actions run only if the request has no error so far. */
  validateFiles(...args: FileArguments): Promise<void>;
  /** One entry for each field that failed; `undefined` while none has. */
  validationErrors?: Record<string, KoaError>[];
}

/** The argument of `koaValidation`. */
export interface KoaValidationOptions {
  /** The key of the body under which the parser puts the fields; `false` for none. By default it is found out. */
  fieldsKey?: string | false;
}

// A copy that is not exported, so that a user's declaration file spells it out and does not try to import it.
type ContextParts = { [Name in keyof Context as Exclude<Name, 'validationErrors'>]: Context[Name] };

type Middleware = (
  ctx: ContextParts & Pick<KoaValidationContext, 'validationErrors'>,
  next: () => Promise<unknown>,
) => Promise<unknown>;

/**
 * Middleware for Koa 1, 2 or 3 that gives `ctx` koa-validation's calls. Rules of your own go where they did, as in
 * `koaValidation.Rules.prototype`.
 */
export const koaValidation: ((options?: KoaValidationOptions) => Middleware) & KoaExtensions = Object.assign(
  middlewareFor,
  EXTENSIONS,
);

function middlewareFor(options: KoaValidationOptions = {}): Middleware {
  const { fieldsKey } = attributesOf(options, ['fieldsKey'], 'koaValidation') as KoaValidationOptions;
  if (fieldsKey !== undefined && fieldsKey !== false && (typeof fieldsKey !== 'string' || fieldsKey === '')) {
    refuse('koaValidation', '"fieldsKey" must be the name of a key, or false');
  }
  function* forKoa1(this: Context, next: unknown): Generator {
    addCalls(this, true, fieldsKey);
    yield next;
  }
  // Koa 1 calls with the context as `this`, and with the rest of the middleware as the only argument.
  function middleware(this: Context, first: unknown, next?: () => Promise<unknown>): unknown {
    if (next === undefined) return forKoa1.call(this, first);
    addCalls(first as Context, false, fieldsKey);
    return next();
  }
  // Koa 1 takes only what has a generator function's constructor, and Koa 3 runs no real generator function.
  return Object.defineProperty(middleware, 'constructor', { value: forKoa1.constructor }) as Middleware;
}

function addCalls(ctx: Context, isKoa1: boolean, fieldsKey: KoaValidationOptions['fieldsKey']): void {
  const validating =
    (read: () => unknown): ValidatePart =>
    (...args) =>
      delegable(validatePart(ctx, read(), args));
  const calls: KoaValidationContext = {
    validateBody: validating(() => fieldsOf(ctx, isKoa1, fieldsKey)),
    validateQueries: validating(() => ctx.query),
    validateParams: validating(() => ctx.params ?? {}),
    validateHeaders: validating(() => inAnyCase(ctx.headers)),
    validateFiles: (...args) => delegable(validateFiles(ctx, isKoa1 || isWrapped(ctx, isKoa1), args)),
  };
  Object.assign(ctx, calls);
}
