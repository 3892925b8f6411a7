import type { ArgumentMetadata } from '@nestjs/common';
import { adoptParts, takesFiles } from '../files/multipart';
import type { Inputs } from '../http/check/inputs';
import { Problem } from '../http/exchange/problem';
import { readBody } from '../http/read/body';
import { expandBrackets, TOO_MANY_NODES } from '../model/conversion/brackets';
import { classesIn, type Shape } from '../model/shapes';
import { isRecord } from '../model/values/kinds';
import type { Settings } from '../validate/options';
import type { Call, NativeRequest } from './call';

/** Finds out, once for all the parameters, whether the body can be trusted, and whether it is text. */
export function examineBody(call: Call, inputs: Inputs): Promise<unknown> {
  return (call.reading ??= Promise.resolve(readBody(inputs.exchange)).then((body) => (inputs.body = body)));
}

/**
 * The fields with the files that `FileInterceptor` or one of its kin has left on the request, if the class takes any,
 * and with the JSON that was sent as a file.
 */
export async function withFiles(fields: unknown, shape: Shape, inputs: Inputs, settings: Settings): Promise<unknown> {
  const { file, files } = inputs.exchange.native as NativeRequest;
  // On Fastify these are methods until an interceptor has set them.
  const holder = { file: isRecord(file) ? file : undefined, files: typeof files === 'object' ? files : undefined };
  if (!holder.file && !holder.files) return fields;
  const received = await adoptParts(fields, shape, settings, holder);
  if (received.errors) return Problem.worded(received.errors[0]);
  // One that takes files has adopted them all, and another only its JSON.
  if (takesFiles(shape) || !inputs.discardFiles) inputs.discardFiles = received.discard;
  return received.body;
}

/** The shape of `holderFor(key)`, with this shape under the key. */
export function holding(holder: Shape, shape: Shape): Shape {
  const [outer] = classesIn(holder.structure);
  const fields = outer.fields.map((field) => ({ ...field, shape }));
  return { ...holder, structure: { type: 'class', shape: { ...outer, fields } } };
}

/**
 * The value under a key of a query or a form, with what was sent as `key[inner]`. Express 5 and Fastify leave such
 * keys flat, so Nest finds nothing under the key itself.
 */
export function underKey(value: unknown, key: string, whole: unknown, maxNodes: number): unknown {
  const inner = entriesWithin(whole, key);
  if (inner.length === 0) return value;
  const sent = Object.fromEntries(value === undefined ? inner : [[key, value], ...inner]);
  const expanded = expandBrackets(sent, new Set(), maxNodes);
  // Null is no object and no list, so the parameter fails.
  return expanded === TOO_MANY_NODES ? null : (expanded as Record<string, unknown>)[key];
}

/** Whether anything was sent as `key[inner]` for a parameter such as `@Query('key')`. */
export function hasKeysWithin({ type, data }: ArgumentMetadata, call: Call | undefined): boolean {
  const request = call?.inputs?.exchange.native as Record<string, unknown> | undefined;
  return data !== undefined && entriesWithin(request?.[type], data).length > 0;
}

function entriesWithin(whole: unknown, key: string): [string, unknown][] {
  return isRecord(whole) ? Object.entries(whole).filter(([sent]) => sent.startsWith(`${key}[`)) : [];
}
