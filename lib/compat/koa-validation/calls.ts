import { tryValidateClass, type FieldError } from '../../index';
import { AS_SENT } from '../support/attributes';
import { valueAt } from '../support/paths';
import { readActions, type KoaFileActions } from './actions';
import { readingFor } from './cache';
import { entryOf, type Entry } from './errors';
import { Call, findExtension, type KoaExtension } from './extensions';
import { FILTER_CODE, filterEntry, Unfiltered } from './filters';
import {
  readFields,
  readFiles,
  type KoaValidationFilters,
  type KoaValidationMessages,
  type KoaValidationRules,
  type Reading,
} from './reader';
import { filesOf, type Context } from './request';

export type PartArguments = [
  rules: KoaValidationRules,
  messages?: KoaValidationMessages,
  filters?: KoaValidationFilters,
];

export type FileArguments = [
  rules: KoaValidationRules,
  deleteOnFail?: boolean,
  messages?: KoaValidationMessages,
  actions?: KoaFileActions,
];

type Container = Record<string, unknown>;

export async function validatePart(ctx: Context, part: unknown, args: PartArguments): Promise<void> {
  const reading = readingFor(args, () => readFields(...args));
  const value = await check(ctx, reading, new Call(ctx, part), {});
  const { before, after } = args[2] ?? {};
  if (value) for (const key of Object.keys({ ...before, ...after })) writeBack(value, part, key.split('.'));
}

export async function validateFiles(ctx: Context, takesGenerators: boolean, args: FileArguments): Promise<void> {
  const [rules, deleteOnFail, messages, actions] = args;
  const steps = readActions(actions ?? {}, takesGenerators);
  const all = { ...Object.fromEntries([...steps.keys()].map((field) => [field, ''])), ...rules };
  const reading = readingFor(['files', all, messages], () => readFiles(all, messages ?? {}));
  const files = filesOf(ctx.request);
  const data = Object.fromEntries([...files].map(([field, list]) => [field, list.length === 1 ? list[0] : list]));
  const call = new Call(ctx, data, Boolean(deleteOnFail));
  await check(ctx, reading, call, { unknownKeys: 'strip' });

  if (ctx.validationErrors) {
    if (deleteOnFail)
      for (const file of Object.keys(all).flatMap((field) => files.get(field) ?? [])) await file.remove();
    return;
  }
  for (const [field, ofField] of steps) {
    for (const file of files.get(field) ?? []) {
      const temporary = file.path;
      for (const step of ofField) {
        const goesOn = await step(file, call).finally(() => report(ctx, [...call.added.values()].flat()));
        call.added.clear();
        if (goesOn) continue;
        // A file that has been moved is the application's.
        if (deleteOnFail && file.path === temporary) await file.remove();
        break;
      }
    }
  }
}

/** Reports the errors, or gives the filtered values. */
async function check(ctx: Context, reading: Reading, call: Call, options: object): Promise<object | undefined> {
  for (const { key, name, args } of reading.ownRequired) {
    const rule = findExtension('RequiredRules', name) as KoaExtension;
    if (!call.added.has(key)) await call.run(rule, key, valueAt(call.fields, key.split('.')), ...args);
  }
  // The application's own `context` still reaches the filters that it has defined for dtogate.
  const context = reading.hasOwn ? { context: call } : {};
  const result = await tryValidateClass(reading.schema, call.fields, { ...AS_SENT, ...options, ...context });
  const errors = result.valid ? [] : result.errors;
  const entries = errors.flatMap((error) => call.added.get(error.field) ?? [entryFor(error, reading, call)]);
  report(ctx, [...new Set([...entries, ...[...call.added.values()].flat()])]);
  return result.valid && call.added.size === 0 ? result.value : undefined;
}

function entryFor({ field, path, rule, code, message }: FieldError, reading: Reading, { fields }: Call): Entry {
  if (code === FILTER_CODE) return entryOf(field, 'filter', rule, message);
  // A rule for text has failed the stand-in for its kind before the filter's own rule could.
  const filtered = reading.attemptBefore(path.map(String), valueAt(fields, path.map(String)));
  if (filtered instanceof Unfiltered) return filterEntry(field, filtered.filter);
  return entryOf(field, rule.startsWith('required') ? 'requiredRule' : 'rule', rule, message);
}

function report(ctx: Context, entries: readonly Entry[]): void {
  if (entries.length > 0) (ctx.validationErrors ??= []).push(...entries);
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
