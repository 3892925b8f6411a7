import { DefaultValuePipe, type ArgumentMetadata } from '@nestjs/common';
import type { RequestOptions } from '../http/check/part';
import { warn } from '../model/errors/warning';
import type { Call } from './call';
import { check, type Verdict } from './check';
import { holdsOnlyLeaves } from './graphql';
import type { Parameter } from './handler';
import { holderFor, isPlainValue, placeOf, refuseUnchecked } from './parameter';
import { itemClassOf } from './parse-array';
import { setUpOf } from './set-up';

/** A parameter that is being checked. `alike` is empty if the handler is not known. */
export interface Subject {
  readonly value: unknown;
  readonly metadata: ArgumentMetadata;
  readonly call: Call | undefined;
  readonly alike: readonly Parameter[];
}

const KINDS: Partial<Record<string, { readonly name: string }>> = { number: Number, boolean: Boolean, bigint: BigInt };

/** Judges a parameter that is no DTO. A value such as `@Param('id') id: number` is given its type, and may be absent. */
export async function checkPlain(subject: Subject, options: RequestOptions): Promise<Verdict> {
  const { value, metadata, call } = subject;
  const untouched = { error: undefined, value };
  const isParser = (pipe: unknown): boolean => !setUpOf(pipe) && !(pipe instanceof DefaultValuePipe);
  const items = subject.alike.map(itemClassOf).find(Boolean);
  if (items) {
    const remedy = `write new ValidationPipe([${items.name}]) in its place`;
    warn(placeOf(metadata, call), `ParseArrayPipe does not run the rules of ${items.name}; ${remedy}`);
  }
  // Without the interceptor, a single value of a request is given its type before its own pipes see it.
  const comesFirst = call?.transport === 'http' && !call.isIntercepted && isPlainValue(metadata);
  if (!comesFirst && isAlways(subject, ({ pipes }) => pipes.some(isParser))) return untouched;
  if (isUnwanted(subject) || isRawBody(subject)) return untouched;
  // The schema of GraphQL has checked nulls, scalars and lists of them, but not that they are of the parameter's type.
  if (call?.transport === 'graphql' && (value === null || !isPlainValue(metadata)))
    return holdsOnlyLeaves(call.info, metadata.data) ? untouched : refuseUnchecked(metadata, call);
  if (awaitsDefault(subject)) return untouched;

  const fallback = defaultOf(subject);
  if (!isPlainValue(metadata)) {
    if (!fallback) refuseUnchecked(metadata, call);
    warn(placeOf(metadata, call), 'DefaultValuePipe checks nothing; add a pipe that does, such as ParseArrayPipe');
    return untouched;
  }
  const name = metadata.metatype?.name ?? 'Object';
  const likely = name === 'Object' ? KINDS[typeof fallback?.value] : undefined;
  if (likely) {
    // The type may be a union, such as `number | 'all'`, so text of another kind cannot be refused.
    const problem = `only its default is a ${typeof fallback?.value}, and other text passes; give it that type`;
    warn(placeOf(metadata, call), problem);
    const verdict = await checkAs(likely, subject, options);
    if (!verdict.error) return verdict;
  }
  // As text input, `''` would become absent.
  if (typeof value === 'string' && (name === 'String' || name === 'Object')) return untouched;
  return checkAs(metadata.metatype, subject, options);
}

/** Whether `DefaultValuePipe`, which comes later, is going to replace the value. */
export function awaitsDefault(subject: Subject): boolean {
  return (subject.value === undefined || subject.value === null) && defaultOf(subject) !== undefined;
}

export function isAlways({ alike }: Subject, holds: (parameter: Parameter) => boolean): boolean {
  return alike.length > 0 && alike.every(holds);
}

function defaultOf(subject: Subject): { value: unknown } | undefined {
  const pipeOf = ({ pipes }: Parameter): unknown => pipes.find((pipe) => pipe instanceof DefaultValuePipe);
  if (!isAlways(subject, (one) => pipeOf(one) !== undefined)) return undefined;
  return { value: (pipeOf(subject.alike[0]) as DefaultValuePipe).transform(undefined) };
}

/** A handler of messages with no decorated parameter is given the payload anyway, after the socket in a gateway. */
function isUnwanted({ call }: Subject): boolean {
  if (!call || call.handler.parameters.length > 0) return false;
  const { arity = Infinity } = call.handler;
  return arity <= (call.transport === 'ws' ? 1 : 0);
}

/** Nest 12 shows `@RawBody()` to pipes as a body. Where the handler is not known, only the bytes tell it from one. */
function isRawBody({ value, metadata: { type, metatype }, call, alike }: Subject): boolean {
  if (type !== 'body' || (value !== undefined && !Buffer.isBuffer(value))) return false;
  if (call) return alike.some(({ origin }) => origin === 'rawBody');
  return metatype?.name === 'Buffer' || (metatype?.name === 'Object' && value !== undefined);
}

async function checkAs(
  type: { name: string } | undefined,
  subject: Subject,
  options: RequestOptions,
): Promise<Verdict> {
  const { value, metadata, call } = subject;
  const key = metadata.data ?? (call && call.transport !== 'http' ? 'payload' : metadata.type);
  const target = holderFor(key, type);
  const verdict = await check(
    { value: { [key]: value }, origin: metadata.type, key: undefined, target, options },
    call,
  );
  return verdict.error ? verdict : { error: undefined, value: (verdict.value as { value?: unknown }).value };
}
