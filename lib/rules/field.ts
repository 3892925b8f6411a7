import { optionsProblem, type OptionTable } from '../model/declarations/arguments';
import {
  UNKNOWN_KEYS_POLICIES,
  type Description,
  type DtoClass,
  type FieldSettings,
  type UnknownKeysPolicy,
} from '../model/declarations';
import { fieldDecorator, mistake, refuseUncalled } from '../model/declarations/decorator';
import type { FieldDecorator } from '../model/declarations/decorator-types';
import { refuse } from '../model/errors/definition-error';
import { isPlainObject } from '../model/values/kinds';
import { className, declareSettings } from '../model/declarations/metadata';

const BOOLEAN = [(value: unknown): boolean => typeof value === 'boolean', 'true or false'] as const;

const DESCRIPTION: OptionTable = {
  description: [(value) => typeof value === 'string', 'text'],
  example: [() => true, 'anything'],
  deprecated: BOOLEAN,
};

/** Gives an absent field this value, or what this function returns. With `replaceNull`, a null gets it too. */
export function Default(value: unknown, options: { replaceNull?: boolean } = {}): FieldDecorator {
  refuseUncalled('default', [value, options]);
  const problem = optionsProblem(options, { replaceNull: BOOLEAN });
  return setting('Default', { default: { value, replaceNull: options.replaceNull ?? false } }, problem);
}

/** Reads the field from another key of the input. Errors name that key. */
export function From(...args: [key: string]): FieldDecorator {
  refuseUncalled('from', args);
  return setting('From', { from: args[0] }, textProblem(args[0]));
}

/** Sets what error messages call the field. */
export function Label(...args: [label: string]): FieldDecorator {
  refuseUncalled('label', args);
  return setting('Label', { label: args[0] }, textProblem(args[0]));
}

/** Stops the field at its first failing rule. */
export function Bail(...args: []): FieldDecorator {
  refuseUncalled('bail', args);
  return setting('Bail', { bail: true });
}

/** Drops every rule and filter that the field inherits from parent classes. */
export function Override(...args: []): FieldDecorator {
  refuseUncalled('override', args);
  return setting('Override', { override: true });
}

/** Keeps the field out of responses. In a request it is read and checked as usual. Use it for a password. */
export function WriteOnly(...args: []): FieldDecorator {
  refuseUncalled('writeOnly', args);
  return setting('WriteOnly', { writeOnly: true }, noArguments(args));
}

/**
 * Sends the field in responses, but never takes it from a request. There it is not required, and counts as an unknown
 * key: dropped by default, and an error under `'reject'`. Use it for an id.
 */
export function ReadOnly(...args: []): FieldDecorator {
  refuseUncalled('readOnly', args);
  return setting('ReadOnly', { readOnly: true }, noArguments(args));
}

/** Takes a value of any type but null, as it is. On a list with no `Each`, it allows items of any type. */
export function Any(...args: []): FieldDecorator {
  refuseUncalled('any', args);
  return setting('Any', { any: true }, noArguments(args));
}

/** Documents the field in JSON Schema and OpenAPI. */
export function Describe(...args: [description: Description]): FieldDecorator {
  refuseUncalled('describe', args);
  const [description] = args;
  const problem = isPlainObject(description)
    ? optionsProblem(description, DESCRIPTION)
    : 'it takes { description, example, deprecated }';
  return setting('Describe', { description }, problem);
}

/**
 * On a class: says whether keys that it does not declare are dropped (`'strip'`), errors (`'reject'`) or kept
 * (`'keep'`). `'reject'` also applies to the classes nested in it.
 */
export function UnknownKeys(
  policy: UnknownKeysPolicy,
): (target: DtoClass | (abstract new (...args: never[]) => object), context?: ClassDecoratorContext) => void {
  if (typeof policy === 'function') refuse(className(policy), '@UnknownKeys must be called; add parentheses');
  return (target) => {
    if (typeof target !== 'function') refuse('UnknownKeys', 'it belongs on a class');
    if (!UNKNOWN_KEYS_POLICIES.includes(policy))
      refuse(className(target), "UnknownKeys takes 'strip', 'reject' or 'keep'");
    declareSettings(target, { unknownKeys: policy });
  };
}

function setting(name: string, settings: FieldSettings, problem?: string): FieldDecorator {
  return fieldDecorator(problem ? mistake(`${name}: ${problem}`) : { type: 'settings', settings });
}

function noArguments(args: readonly unknown[]): string | undefined {
  return args.length > 0 ? 'it takes no arguments' : undefined;
}

function textProblem(text: unknown): string | undefined {
  return typeof text === 'string' && text !== '' ? undefined : 'it takes text that is not empty';
}
