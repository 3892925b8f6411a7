import type { ArgumentMetadata } from '@nestjs/common';
import type { DtoClass } from '../model/declarations';
import { refuse } from '../model/errors/definition-error';
import { isDtoClass } from '../model/classes/inheritance';
import { declareField, declareSettings } from '../model/declarations/metadata';

const PRIMITIVES = ['String', 'Number', 'Boolean', 'BigInt', 'Date'];
const DECORATORS = { body: 'Body', query: 'Query', param: 'Param', custom: 'Decorator' };

const holders = new Map<string, DtoClass>();

/**
 * For a parameter that is one plain value, a class with that one field, named `value`. In a query or a path a union
 * such as `string | undefined`, which is emitted as `Object`, takes any one scalar.
 */
export function holderOf({ type, data, metatype }: ArgumentMetadata): DtoClass | undefined {
  const name = metatype?.name ?? 'Object';
  const isScalar = name === 'Object' ? type !== 'body' : PRIMITIVES.includes(name);
  if (!isScalar || isDtoClass(metatype) || (data === undefined && (type !== 'body' || name !== 'String')))
    return undefined;
  const key = data ?? type;
  const id = `${name}:${key}`;
  if (!holders.has(id)) {
    class Parameter {}
    const emittedType = name === 'Object' ? undefined : metatype;
    declareField(Parameter, 'value', [{ type: 'settings', settings: { from: key, emittedType } }]);
    declareSettings(Parameter, { unknownKeys: 'strip' });
    holders.set(id, Parameter);
  }
  return holders.get(id);
}

/** Refuses a parameter whose type has no rules. */
export function refuseUnchecked({ type, data, metatype }: ArgumentMetadata, handler = 'ValidationPipe'): never {
  const decorator = `@${DECORATORS[type]}(${data === undefined ? '' : `'${data}'`})`;
  const problems: Record<string, string> = {
    undefined: 'its type was not emitted (no "emitDecoratorMetadata", or an import cycle)',
    Object: 'its type is an interface, a union or any, which has no rules',
    Array: "the type of a list's items is not emitted",
  };
  const name = String(metatype?.name);
  const problem = Object.hasOwn(problems, name) ? problems[name] : `its type ${name} has no rules`;
  return refuse(
    `${handler}: ${decorator}`,
    `${problem}, so nothing would be checked; type it as a DTO class, or give it a pipe of its own, such as ` +
      `new ValidationPipe(${name === 'Array' ? '[Dto]' : 'Dto'}), and install ValidationInterceptor`,
  );
}
