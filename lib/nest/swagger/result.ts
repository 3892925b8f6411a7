import { RequestMethod } from '@nestjs/common';
import { HTTP_CODE_METADATA, METHOD_METADATA } from '@nestjs/common/constants';
import { JSON_TYPE, type Endpoint } from '../../openapi/endpoint';
import { returnedByHandler } from '../returns';
import type { Node, Route } from './scan';

/**
 * The successful response of a handler with `@Returns`. An `@ApiResponse` that writes out a schema is the user's own
 * word, as for an envelope. One that only names a class, as Nest's CLI plugin does by the return type, is not.
 */
export function resultOf(route: Route | undefined): Pick<Endpoint, 'replies' | 'serializes'> | undefined {
  const serializes = route && returnedByHandler(route.method);
  if (!serializes) return undefined;
  const read = (key: string): unknown => Reflect.getMetadata(key, route.method);
  const status = Number(read(HTTP_CODE_METADATA) ?? (read(METHOD_METADATA) === RequestMethod.POST ? 201 : 200));
  const { schema, content } = (read('swagger/apiResponse') as Record<number, Node> | undefined)?.[status] ?? {};
  return schema || content ? undefined : { replies: [{ status, mediaType: JSON_TYPE }], serializes };
}

/** Nest's responses, with no schema where ours takes its place. */
export function withoutResult(responses: Node, status: number | undefined): Node {
  const { content = {}, ...response } = (responses[String(status)] ?? {}) as { content?: Record<string, Node> };
  if (status === undefined || !(status in responses)) return responses;
  const media = Object.entries(content).map(([type, { schema: _, ...rest }]) => [type, rest]);
  return { ...responses, [status]: { ...response, content: Object.fromEntries(media) } };
}

/** Our response, with the description, headers, examples and media types that Nest's decorators give it. */
export function joinResults(ours: Node, byNest: Node = {}): Node {
  const { content = {}, description, ...rest } = byNest as { content?: Record<string, Node>; description?: string };
  const own = (ours.content as Record<string, Node> | undefined)?.[JSON_TYPE];
  const media = Object.entries(content).map(([type, said]) => [type, { ...said, ...own }]);
  return {
    ...ours,
    ...rest,
    ...(description && { description }),
    ...(own && media.length > 0 && { content: Object.fromEntries(media) }),
  };
}
