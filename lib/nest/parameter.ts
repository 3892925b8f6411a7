import type { ArgumentMetadata } from '@nestjs/common';
import type { DtoClass } from '../model/declarations';
import { refuse } from '../model/errors/definition-error';
import { declareField, declareSettings } from '../model/declarations/metadata';
import type { Call } from './call';
import { isOldClass, OTHER_PIPE } from './class-validator';

const PRIMITIVES = ['String', 'Number', 'Boolean', 'BigInt', 'Date'];
const DECORATORS: Record<string, string> = {
  body: 'Body',
  query: 'Query',
  param: 'Param',
  graphql: 'Args',
  ws: 'MessageBody',
  rpc: 'Payload',
};

const holders = new Map<string, DtoClass>();

/** In a query or a path a union such as `string | undefined`, which is emitted as `Object`, takes any one scalar. */
export function isPlainValue({ type, data, metatype }: ArgumentMetadata): boolean {
  const name = metatype?.name ?? 'Object';
  if (type === 'body') return PRIMITIVES.includes(name);
  return data !== undefined && (name === 'Object' || PRIMITIVES.includes(name));
}

/** A class with one field, named `value`, that is read from `key`. With no type it takes any one scalar. */
export function holderFor(key: string, type?: { readonly name: string }): DtoClass {
  const id = `${type?.name ?? 'Object'}:${key}`;
  if (!holders.has(id)) {
    class Parameter {}
    const emittedType = type?.name === 'Object' ? undefined : type;
    declareField(Parameter, 'value', [{ type: 'settings', settings: { from: key, emittedType } }]);
    // Nobody wrote this class, so no warning may name it.
    declareSettings(Parameter, { unknownKeys: 'strip', isSchema: true });
    holders.set(id, Parameter);
  }
  return holders.get(id) as DtoClass;
}

/** Such as `Users.create: @Body('name')`. */
export function placeOf({ type, data }: ArgumentMetadata, call: Call | undefined): string {
  const decorator = DECORATORS[call?.transport ?? type] ?? DECORATORS[type];
  return `${call?.handler.where ?? 'ValidationPipe'}: @${decorator}(${data === undefined ? '' : `'${data}'`})`;
}

/** Refuses a parameter whose type has no rules. */
export function refuseUnchecked(metadata: ArgumentMetadata, call: Call | undefined): never {
  const where = placeOf(metadata, call);
  const name = String(metadata.metatype?.name);
  if (isOldClass(metadata.metatype))
    refuse(where, `its type ${name} has no rules but class-validator's; ${OTHER_PIPE}`);
  const problems: Record<string, string> = {
    undefined: 'its type was not emitted (no "emitDecoratorMetadata", or an import cycle)',
    Object: 'its type is an interface, a union or any, which has no rules',
    Array: "the type of a list's items is not emitted",
  };
  const problem = Object.hasOwn(problems, name) ? problems[name] : `its type ${name} has no rules`;
  return refuse(
    where,
    `${problem}, so nothing would be checked; type it as a DTO class, or give it a pipe of its own, such as ` +
      `new ValidationPipe(${name === 'Array' ? '[Dto]' : 'Dto'})${call ? '' : ', and install ValidationInterceptor'}`,
  );
}
