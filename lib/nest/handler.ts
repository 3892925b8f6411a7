import type { ArgumentMetadata } from '@nestjs/common';
import { PIPES_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants';

/** By Nest's numbers for the sources of parameters. Payloads and GraphQL's arguments have that of the body. */
const ORIGINS = { 3: 'body', 4: 'query', 5: 'param', 8: 'files', 9: 'files', 12: 'rawBody' } as const;

/** A parameter of a handler, as its decorators declare it. */
export interface Parameter {
  readonly origin: (typeof ORIGINS)[keyof typeof ORIGINS] | 'custom';
  readonly data: string | undefined;
  readonly metatype: ArgumentMetadata['metatype'];
  readonly schema: unknown;
  readonly pipes: readonly unknown[];
}

/** A method of a controller, a resolver or a gateway. */
export interface Handler {
  /** `Controller.method`, as a `DefinitionError` names it. */
  readonly where: string;
  /** Those of its class, and then its own. */
  readonly pipes: readonly unknown[];
  readonly parameters: readonly Parameter[];
  /** How many parameters it has, with or without a decorator; `undefined` if no types were emitted. */
  readonly arity: number | undefined;
}

interface Owner {
  readonly name: string;
  readonly prototype: object;
}

type ParameterRecord = Partial<Pick<Parameter, 'data' | 'schema' | 'pipes'>> & { readonly index: number };

const handlers = new WeakMap<Owner, WeakMap<object, Handler>>();

export function handlerOf(owner: Owner, method: { readonly name: string }): Handler {
  const known = handlers.get(owner) ?? new WeakMap<object, Handler>();
  if (!known.has(method)) handlers.set(owner, known.set(method, read(owner, method)));
  return known.get(method) as Handler;
}

function read(owner: Owner, method: { readonly name: string }): Handler {
  const key = keyOf(owner.prototype, method);
  const records: Record<string, ParameterRecord> = Reflect.getMetadata(ROUTE_ARGS_METADATA, owner, key) ?? {};
  const types: Parameter['metatype'][] | undefined = Reflect.getMetadata('design:paramtypes', owner.prototype, key);
  return {
    where: `${owner.name}.${key}`,
    pipes: [owner, method].flatMap((one) => Reflect.getMetadata(PIPES_METADATA, one) ?? []),
    arity: types?.length,
    parameters: Object.entries(records).map(([id, { index, data, schema, pipes = [] }]) => ({
      origin: ORIGINS[Number(id.split(':')[0]) as keyof typeof ORIGINS] ?? 'custom',
      metatype: types?.[index],
      data,
      schema,
      pipes,
    })),
  };
}

/** A decorator that wraps a method leaves a function of another name in its place. */
function keyOf(prototype: object, method: { readonly name: string }): string {
  for (let link: object | null = prototype; link; link = Object.getPrototypeOf(link)) {
    const found = Object.entries(Object.getOwnPropertyDescriptors(link)).find(([, { value }]) => value === method);
    if (found) return found[0];
  }
  return method.name.replace(/^(?:bound )+/, '');
}

/** The parameters that look like this one. A pipe is not told which of them it is given. */
export function parametersLike({ parameters }: Handler, { type, data, metatype }: ArgumentMetadata): Parameter[] {
  const isOfType = ({ origin }: Parameter): boolean =>
    origin === type ||
    (origin === 'files' && type === 'custom') ||
    (origin === 'rawBody' && type !== 'query' && type !== 'param');
  return parameters.filter((one) => isOfType(one) && one.data === data && one.metatype === metatype);
}
