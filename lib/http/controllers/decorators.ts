import { getMetadataArgsStorage } from 'routing-controllers';
import { fieldDecorator } from '../../model/declarations/decorator';
import { refuse } from '../../model/errors/definition-error';
import { isDtoClass } from '../../model/classes/inheritance';
import { isPlainObject } from '../../model/values/kinds';
import { className } from '../../model/declarations/metadata';
import type { RequestSource } from '../../model/errors/validation-error';
import { defineSchema, type FieldRules } from '../../notation';
import { checkOptions } from '../../validate/options';
import type { RequestOptions } from '../check/part';
import { transformFor } from './actions';
import { recordParameter, type ValidatedParameter } from './parameters';
import { emittedTarget, lazyTarget, type ParameterTarget } from './targets';

/** Decorates a parameter of an action. */
type ActionParameterDecorator = (prototype: object, method: string, index: number) => void;

/** Marks a parameter as one part of the request. With no class it takes the parameter's emitted type. */
export interface PartDecorator {
  (dto?: ParameterTarget, options?: RequestOptions): ActionParameterDecorator;
  (options: RequestOptions): ActionParameterDecorator;
}

/** Tools that read routing-controllers' metadata see our parameters as its own. */
const NATIVE_TYPES = {
  body: 'body',
  query: 'queries',
  params: 'params',
  headers: 'headers',
  cookies: 'cookies',
} as const;

/** Gives the action the body as a clean instance, or answers 422. */
export const ValidatedBody = partDecorator('ValidatedBody', 'body');
/** Gives the action the query as a clean instance, its text converted, or answers 422. */
export const ValidatedQuery = partDecorator('ValidatedQuery', 'query');
/** Gives the action the route's params as a clean instance, their text converted, or answers 422. */
export const ValidatedParams = partDecorator('ValidatedParams', 'params');
/** Gives the action the headers as a clean instance, or answers 422. Names match in any letter case. */
export const ValidatedHeaders = partDecorator('ValidatedHeaders', 'headers');
/** Gives the action the cookies as a clean instance, their text converted, or answers 422. */
export const ValidatedCookies = partDecorator('ValidatedCookies', 'cookies');

/**
 * Gives the action one param of its route, converted and checked: `@ValidatedParam('id', 'integer|min:1') id: number`.
 * Where the rules name no kind, the parameter's emitted type does.
 */
export function ValidatedParam(name: string, rules: FieldRules, options?: RequestOptions): ActionParameterDecorator {
  return parameterDecorator('ValidatedParam', options, (emitted, where) => {
    if (typeof name !== 'string' || name === '') refuse(where, "name the param: @ValidatedParam('id', 'integer')");
    const isKnown = typeof emitted === 'function' && emitted.name !== 'Object';
    const type = fieldDecorator({ type: 'settings', settings: isKnown ? { emittedType: emitted } : {} });
    const schema = defineSchema({ [name.replace(/[\\.*]/g, '\\$&')]: [type, rules] }, { name: where });
    return { source: 'params', target: () => schema, name };
  });
}

function partDecorator(decorator: string, source: RequestSource): PartDecorator {
  return (...args: unknown[]) => {
    if (typeof args[2] === 'number') refuse(`@${decorator}`, `call it: @${decorator}()`);
    const [dto, options] = isPlainObject(args[0]) && args.length === 1 ? [undefined, args[0]] : args;
    return parameterDecorator(decorator, options, (emitted, where) => {
      // A lone `undefined` is a class that an import cycle has not defined yet.
      const isGiven = dto !== undefined || (args.length === 1 && args[0] === undefined);
      const target = lazyTarget(isGiven ? dto : emittedTarget(emitted, decorator, where), source, where);
      if (isDtoClass(dto) && (emitted as { name?: string } | undefined)?.name === 'Array') {
        refuse(where, `its type is a list; write @${decorator}([${className(dto)}])`);
      }
      return { source, target, name: undefined };
    });
  };
}

function parameterDecorator(
  decorator: string,
  options: unknown = {},
  describe: (emitted: unknown, where: string) => Pick<ValidatedParameter, 'source' | 'target' | 'name'>,
): ActionParameterDecorator {
  return (prototype, method, index) => {
    if (typeof method !== 'string' || typeof index !== 'number' || typeof prototype === 'function') {
      refuse(`@${decorator}`, 'it goes on a parameter of an action, and needs "experimentalDecorators"');
    }
    const where = `${className(prototype.constructor)}.${method}, parameter ${index + 1}`;
    checkOptions(options, where);
    const emitted: unknown = Reflect.getMetadata('design:paramtypes', prototype, method)?.[index];
    const parameter = { index, options: options as RequestOptions, ...describe(emitted, where) };
    recordParameter(prototype, method, parameter);
    getMetadataArgsStorage().params.push({
      type: parameter.name === undefined ? NATIVE_TYPES[parameter.source] : 'param',
      name: parameter.name,
      object: prototype,
      method,
      index,
      // routing-controllers-openapi refers to a schema by this class's name. It is read once all modules have loaded.
      get explicitType() {
        return parameter.name === undefined ? [parameter.target()].flat()[0] : undefined;
      },
      parse: false,
      required: false,
      validate: false,
      transform: transformFor(parameter, where),
    });
  };
}
