import { shapeOf } from '../../http/check/part';
import type { JsonSchema } from '../../model/definitions';
import { classesIn } from '../../model/shapes';
import { isPlainObject } from '../../model/values/kinds';
import { InputWriter } from '../../openapi/inputs';
import { writeResponses } from '../../openapi/responses';
import type { SetUp } from '../set-up';
import { apiKeysOf } from './api-property';
import { describedParameters, endpointOf, type Described } from './endpoint';
import { joinResults, resultOf, withoutResult } from './result';
import type { Node, Route } from './scan';
import type { Completion, Schemas } from './schemas';

const LOCATIONS = { params: 'path', query: 'query', body: 'body' } as const;

/** An operation that Nest wrote, and where it is. */
export interface Site {
  readonly path: string;
  readonly operation: Node;
  readonly route: Route | undefined;
}

interface Body {
  readonly content?: Record<string, Node>;
}

/** Writes what our classes say of an operation. The function that it gives makes the whole, once schemas have names. */
export function redraft(site: Site, schemas: Schemas, global: SetUp | undefined): (completion: Completion) => Node {
  const { path, route } = site;
  const described = route ? describedParameters(route.handler, global) : [];
  const explicit: Node[] = (route && Reflect.getMetadata('swagger/apiParameters', route.method)) ?? [];
  const taken = described.filter((one) => !isBodyOverruled(one, explicit));
  const endpoint = endpointOf(taken, schemas);
  const inPath = taken.flatMap((one) => (one.source === 'params' ? keysOf(one) : []));
  const names = new Map(inPath.filter((name) => path.includes(`{${name}}`)).map((name) => [name, name]));
  const result = resultOf(route);
  const status = result?.replies[0].status;
  const ours = {
    ...new InputWriter(schemas).write(endpoint, 'post', names),
    responses: writeResponses(
      { ...endpoint, ...result, parts: described, denies: described.some((one) => one.hasOurPipe) },
      schemas,
    ),
  } as { parameters?: Node[]; requestBody?: Body; responses: Node };

  const { parameters = [], requestBody, responses, ...rest } = site.operation;
  const fromOurClasses = taken.flatMap(placesByNest);
  const isOwn = (one: Node): boolean =>
    explicit.some((other) => placeOf(other) === placeOf(one)) ||
    (route?.handler.parameters.some(({ data }) => data === one.name) ?? false);
  const isReplaced = (one: Node): boolean =>
    ours.parameters?.some((other) => placeOf(other) === placeOf(one)) ||
    (fromOurClasses.includes(placeOf(one)) && !isOwn(one));
  const kept = schemas.adopt(
    {
      ...rest,
      parameters: (parameters as Node[]).filter((one) => !isReplaced(one)),
      requestBody: ours.requestBody ? withoutSchemas(requestBody as Body | undefined) : requestBody,
    },
    'input',
  );
  const answers = schemas.adopt(withoutResult(responses as Node, status), 'output');

  return (completion) => {
    const linked = link(ours, completion) as typeof ours;
    const added = (linked.parameters ?? []).map((one) => withRemarks(one, explicit));
    return {
      ...kept,
      parameters: [...kept.parameters, ...added],
      ...(linked.requestBody &&
        route && { requestBody: joinBodies(linked.requestBody, kept.requestBody as Body, route) }),
      responses: {
        ...linked.responses,
        ...answers,
        ...(status !== undefined && {
          [status]: joinResults(linked.responses[status] as Node, answers[status] as Node),
        }),
      },
    };
  };
}

/** An `@ApiBody` that gives a schema, or another class, is the user's own word. Its type is `String` if it gives none. */
function isBodyOverruled({ source, target }: Described, explicit: readonly Node[]): boolean {
  const given = explicit.findLast((one) => one.in === 'body');
  if (source !== 'body' || !given) return false;
  return given.schema !== undefined || ![String, undefined, [target].flat()[0]].includes(given.type as undefined);
}

function keysOf(part: Described): string[] {
  const { data } = part.parameter;
  if (data !== undefined) return [data];
  return classesIn(shapeOf(part).structure).flatMap(({ fields }) => fields.map(({ key }) => key));
}

/** Nest makes a parameter of each property that it knows of, omitted ones too. */
function placesByNest({ source, parameter: { metatype } }: Described): string[] {
  return (metatype ? apiKeysOf(metatype) : []).map((name) => placeOf({ in: LOCATIONS[source], name }));
}

function placeOf(parameter: Node): string {
  return `${parameter.in} ${parameter.name}`;
}

/** A parameter with what its `@ApiQuery` or `@ApiParam` says about it. */
function withRemarks(parameter: Node, explicit: readonly Node[]): Node {
  const given = explicit.findLast((one) => placeOf(one) === placeOf(parameter)) ?? {};
  const { description = parameter.description, deprecated = parameter.deprecated, examples } = given;
  const example = examples ? undefined : (given.example ?? parameter.example);
  return { ...parameter, description, deprecated, example, examples };
}

function withoutSchemas(body: Body | undefined): Body {
  const entries = Object.entries(body?.content ?? {}).map(([type, { schema: _, ...media }]) => [type, media]);
  return { ...body, content: Object.fromEntries(entries) };
}

/** Our body, with the description and the examples of `@ApiBody`, under the media types of `@ApiConsumes`. */
function joinBodies(ours: Body, byNest: Body, { method, controller }: Route): Node {
  const [[ownType, media]] = Object.entries(ours.content ?? {});
  const consumed = [method, controller].map((owner) => Reflect.getMetadata('swagger/apiConsumes', owner)).find(Boolean);
  const content = ((consumed ?? [ownType]) as string[]).map((type) => [
    type,
    { ...(type === ownType ? media : { schema: media.schema }), ...Object.values(byNest.content ?? {})[0] },
  ]);
  return { ...byNest, ...ours, content: Object.fromEntries(content) };
}

function link(node: unknown, completion: Completion): unknown {
  if (Array.isArray(node)) return node.map((item) => link(item, completion));
  if (!isPlainObject(node)) return node;
  const linkAt = (key: string): unknown =>
    key === 'schema' ? completion.link(node[key] as JsonSchema) : link(node[key], completion);
  return Object.fromEntries(Object.keys(node).map((key) => [key, linkAt(key)]));
}
