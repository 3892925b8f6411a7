import type { MetadataArgsStorage } from 'routing-controllers';
import { validatedParametersOf } from '../http/controllers/parameters';
import { refuse } from '../model/errors/definition-error';
import type { JsonSchema } from '../model/definitions';
import { isDtoClass, lineageOf } from '../model/classes/inheritance';
import { className } from '../model/declarations/metadata';
import type { RequestSource } from '../model/errors/validation-error';
import { returnedBy } from '../responses/returns';
import { JSON_TYPE, type Endpoint, type PlainInput, type Reply } from './endpoint';

/** A class that routing-controllers' `@Controller` or `@JsonController` decorates. */
export type ControllerClass = abstract new (...args: never[]) => object;

type Controller = MetadataArgsStorage['controllers'][number];
type Action = MetadataArgsStorage['actions'][number];
type Parameter = MetadataArgsStorage['params'][number];

const FILE: JsonSchema = { type: 'string', format: 'binary' };

/** Where routing-controllers' own parameters come from. */
const SOURCES: Partial<Record<Parameter['type'], RequestSource>> = {
  body: 'body',
  'body-param': 'body',
  file: 'body',
  files: 'body',
  param: 'params',
  query: 'query',
  header: 'headers',
  cookie: 'cookies',
};

const BY_EMITTED_TYPE: Record<string, JsonSchema> = {
  String: { type: 'string' },
  Number: { type: 'number' },
  Boolean: { type: 'boolean' },
  Date: { type: 'string', format: 'date-time' },
  Array: { type: 'array', items: {} },
};

/** Users of route tables need not have routing-controllers, and a bundler does without it only inside a `try`. */
function loadStorage(where: string): MetadataArgsStorage {
  try {
    return (require('routing-controllers') as typeof import('routing-controllers')).getMetadataArgsStorage();
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause;
    return refuse(where, 'reading controllers needs routing-controllers; run: npm install routing-controllers');
  }
}

/** The actions of these controllers, but for those whose route is a regular expression. */
export function readControllers(classes: readonly ControllerClass[], where: string): Endpoint[] {
  const storage = loadStorage(where);
  return classes.flatMap((target) => {
    const controllers = storage.controllers.filter((one) => one.target === target);
    if (controllers.length === 0) refuse(where, `${className(target)} has no @Controller or @JsonController`);
    const actions: Action[] = [];
    for (const link of lineageOf(target).toReversed()) {
      const overridden = actions.map(({ method }) => method);
      actions.push(...storage.filterActionsWithTarget(link).filter(({ method }) => !overridden.includes(method)));
    }
    return controllers.flatMap((controller) =>
      actions.filter(({ route }) => typeof route !== 'object').map((action) => endpointOf(action, controller, storage)),
    );
  });
}

function endpointOf({ method, type, route }: Action, controller: Controller, storage: MetadataArgsStorage): Endpoint {
  const { target } = controller;
  const validated = validatedParametersOf(target, method);
  const others = storage
    .filterParamsWithTargetAndMethod(target, method)
    .filter(({ index }) => !validated.some((one) => one.index === index))
    .sort((a, b) => a.index - b.index);
  const returned: unknown = Reflect.getMetadata('design:returntype', target.prototype, method);
  const serializes = returnedBy(target, method);
  const id = `${className(target)}.${method}`;
  return {
    key: id,
    id,
    method: type,
    path: `${controller.route ?? ''}${route ?? ''}`,
    tag: className(target).replace(/(?<=.)Controller$/, ''),
    summary: undefined,
    parts: validated.map(({ source, options, target: getTarget }) => ({ source, options, target: getTarget() })),
    plain: others.flatMap(plainInputOf),
    replies: repliesOf(controller, method, storage, serializes !== undefined),
    serializes,
    returns: isDtoClass(returned) ? returned : undefined,
    denies: validated.length > 0,
  };
}

function plainInputOf({ type, name, required, isArray, explicitType, object, method, index }: Parameter): PlainInput[] {
  const source = SOURCES[type];
  if (source === undefined) return [];
  const emitted = explicitType ?? Reflect.getMetadata('design:paramtypes', object, method)?.[index];
  const one = type === 'file' || type === 'files' ? FILE : (BY_EMITTED_TYPE[emitted?.name] ?? {});
  const isList = type === 'files' || (isArray && one.type !== 'array');
  return [{ source, name, schema: isList ? { type: 'array', items: one } : one, isRequired: required === true }];
}

function repliesOf(
  { target, type }: Controller,
  method: string,
  storage: MetadataArgsStorage,
  isJson: boolean,
): Reply[] {
  const handlers = storage.responseHandlers.filter(
    (one) => one.target === target && (one.method === method || (!one.method && one.type === 'authorized')),
  );
  const find = (wanted: string): { value?: unknown } | undefined => handlers.find((one) => one.type === wanted);
  const declaredType = find('content-type')?.value as string | undefined;
  const mediaType =
    declaredType ?? (find('rendered-template') ? 'text/html' : type === 'json' || isJson ? JSON_TYPE : '*/*');
  const status = find('success-code')?.value as number | undefined;
  const bodiless = [find('on-undefined')?.value, find('on-null')?.value, ...(find('authorized') ? [401, 403] : [])];
  return [
    find('redirect') ? { status: status ?? 302, mediaType: undefined } : { status: status ?? 200, mediaType },
    ...bodiless.filter((code) => typeof code === 'number').map((code) => ({ status: code, mediaType: undefined })),
  ];
}
