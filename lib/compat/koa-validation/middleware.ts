import { tryValidateClass, type FieldError } from '../../index';
import { schemaFor } from './cache';
import { filesOf, readActions, type KoaFileActions, type KoaValidator } from './files';
import {
  fromFileRules,
  fromKoaValidation,
  type KoaValidationFilters,
  type KoaValidationMessages,
  type KoaValidationRules,
} from './reader';

type ValidatePart = (
  rules: KoaValidationRules,
  messages?: KoaValidationMessages,
  filters?: KoaValidationFilters,
) => Promise<void>;

/** What `koaValidation()` adds to `ctx`. No call responds: look at `validationErrors` after them. */
export interface KoaValidationContext {
  validateBody: ValidatePart;
  validateQueries: ValidatePart;
  validateParams: ValidatePart;
  validateHeaders: ValidatePart;
  /** Checks the files that koa-body or multer parsed. The actions run only if the request has no error so far. */
  validateFiles(
    rules: KoaValidationRules,
    deleteOnFail?: boolean,
    messages?: KoaValidationMessages,
    actions?: KoaFileActions,
  ): Promise<void>;
  /** One entry for each field that failed; `undefined` while none has. */
  validationErrors?: Record<string, { type: string; rule: string; message: string }>[];
}

/** The parts of Koa's `ctx` that are read. */
interface Context {
  readonly request: object;
  readonly query: object;
  readonly headers: object;
  readonly params?: object;
  validationErrors?: KoaValidationContext['validationErrors'];
}

type Container = Record<string, unknown>;

/** The meanings are koa-validation's, whatever `configure` says: `''` is a value, and every field is checked. */
const CALL = { coerce: false, partial: false, bail: false };

/** Koa middleware that gives `ctx` koa-validation's calls, with promises in place of generators. */
export function koaValidation(): (ctx: Context, next: () => Promise<unknown>) => Promise<unknown> {
  return (ctx, next) => {
    const calls: KoaValidationContext = {
      validateBody: (...args) => validatePart(ctx, (ctx.request as Container).body ?? {}, args),
      validateQueries: (...args) => validatePart(ctx, ctx.query, args),
      validateParams: (...args) => validatePart(ctx, ctx.params ?? {}, args),
      validateHeaders: (...args) => validatePart(ctx, inAnyCase(ctx.headers), args),
      validateFiles: (...args) => validateFiles(ctx, ...args),
    };
    Object.assign(ctx, calls);
    return next();
  };
}

async function validatePart(ctx: Context, part: unknown, args: Parameters<ValidatePart>): Promise<void> {
  const schema = schemaFor(args, () => fromKoaValidation(...args));
  const result = await tryValidateClass(schema, part, CALL);
  if (!result.valid) return report(ctx, result.errors);
  const { before, after } = args[2] ?? {};
  for (const key of Object.keys({ ...before, ...after })) writeBack(result.value, part, key.split('.'));
}

async function validateFiles(
  ctx: Context,
  ...[rules, deleteOnFail, messages, actions]: Parameters<KoaValidationContext['validateFiles']>
): Promise<void> {
  const steps = readActions(actions ?? {});
  const all = { ...Object.fromEntries([...steps.keys()].map((field) => [field, ''])), ...rules };
  const schema = schemaFor(['files', all, messages], () => fromFileRules(all, messages ?? {}));
  const files = filesOf(ctx.request);
  const data = Object.fromEntries([...files].map(([field, list]) => [field, list.length === 1 ? list[0] : list]));
  const result = await tryValidateClass(schema, data, { ...CALL, unknownKeys: 'strip' });
  if (!result.valid) report(ctx, result.errors);

  if (ctx.validationErrors) {
    if (deleteOnFail)
      for (const file of Object.keys(all).flatMap((field) => files.get(field) ?? [])) await file.remove();
    return;
  }
  const validator = validatorOf(ctx);
  for (const [field, ofField] of steps) {
    for (const file of files.get(field) ?? []) for (const step of ofField) await step(file, validator);
  }
}

function validatorOf(ctx: Context): KoaValidator {
  return {
    addError: (field, type, rule, message) =>
      void (ctx.validationErrors ??= []).push({ [field]: { type, rule, message } }),
  };
}

function report(ctx: Context, errors: readonly FieldError[]): void {
  for (const { field, rule, message } of errors) {
    validatorOf(ctx).addError(field, rule.startsWith('required') ? 'requiredRule' : 'rule', rule, message);
  }
}

/** Copies what the filters made of one key. Nothing else in the request changes. */
function writeBack(from: unknown, to: unknown, [name, ...rest]: readonly string[]): void {
  if (typeof from !== 'object' || from === null || typeof to !== 'object' || to === null) return;
  for (const key of name === '*' ? Object.keys(from) : [name]) {
    if (!Object.hasOwn(from, key) || !Object.hasOwn(to, key)) continue;
    if (rest.length === 0) (to as Container)[key] = (from as Container)[key];
    else writeBack((from as Container)[key], (to as Container)[key], rest);
  }
}

/** Node keeps headers in lower case, while a rule may name one as it is sent. */
function inAnyCase(headers: object): object {
  const lower = (key: string | symbol): string | symbol => (typeof key === 'string' ? key.toLowerCase() : key);
  return new Proxy(headers, {
    get: (target, key) => Reflect.get(target, Object.hasOwn(target, lower(key)) ? lower(key) : key),
    set: (target, key, value) => Reflect.set(target, lower(key), value),
    getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(target, lower(key)),
  });
}
