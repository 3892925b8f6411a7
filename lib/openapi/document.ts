import type { RouteTable, RouteTableOptions } from '../http/routes/types';
import { Catalogue, type Edition } from '../json-schema/catalogue';
import { detach } from '../json-schema/write';
import type { OptionTable } from '../model/declarations/arguments';
import { refuse } from '../model/errors/definition-error';
import type { JsonSchema } from '../model/definitions';
import { isPlainObject } from '../model/values/kinds';
import type { Target } from '../model/resolve';
import { didYouMean } from '../model/errors/suggest';
import { checkOptions } from '../validate/options';
import { readControllers, type ControllerClass } from './controllers';
import type { Endpoint } from './endpoint';
import { SECURITY_SCHEMES } from './headers';
import { writeOperations, type Operation } from './paths';
import { readRouteTable } from './route-table';

/** The Info Object of OpenAPI. */
export interface OpenApiInfo {
  title: string;
  version: string;
  [field: string]: unknown;
}

/** What the code does not show of an operation: fields of an Operation Object, such as `summary` or `security`. */
export interface OperationDetails {
  /** The class, or `[Class]`, that describes the successful response. */
  returns?: Target;
  /** Added to the responses that are written, or in place of one. */
  responses?: Record<string, unknown>;
  [field: string]: unknown;
}

/** The options of `buildOpenApi`. Give `controllers`, `routes` or both. */
export interface OpenApiOptions {
  info: OpenApiInfo;
  /** Classes of routing-controllers. */
  controllers?: readonly ControllerClass[];
  /** A route table, or the path of its JSON file. */
  routes?: RouteTable | string | URL;
  /** The options that `validateRoutes` is given with that table. */
  routeOptions?: RouteTableOptions<unknown>;
  /** Goes before every path. */
  routePrefix?: string;
  /** By `'Controller.method'`, or by a route's key in its table. */
  operations?: Readonly<Record<string, OperationDetails>>;
}

/** An OpenAPI 3.1 document. It is plain JSON, and yours to add to. */
export interface OpenApiDocument {
  openapi: '3.1.0';
  info: OpenApiInfo;
  paths: Record<string, Record<string, Record<string, unknown>>>;
  components: { schemas: Record<string, JsonSchema>; [section: string]: unknown };
  [field: string]: unknown;
}

export const CLASSES = [
  (value: unknown): boolean => Array.isArray(value) && value.every((one) => typeof one === 'function'),
  'a list of classes',
] as const;

export const SCHEMAS_PREFIX = '#/components/schemas/';

const OPTIONS: OptionTable = {
  info: [isPlainObject, 'an object'],
  controllers: CLASSES,
  routes: [() => true, 'a route table'],
  routeOptions: [isPlainObject, 'an object'],
  routePrefix: [(value) => typeof value === 'string', 'a path'],
  operations: [(value) => isPlainObject(value) && Object.values(value).every(isPlainObject), 'objects by operation'],
};

/** The OpenAPI 3.1 document of controllers or of a route table: paths, parameters, bodies and the error response. */
export function buildOpenApi(options: OpenApiOptions): OpenApiDocument {
  checkOptions(options, 'buildOpenApi', OPTIONS);
  const { info, operations = {} } = options;
  if (typeof info?.title !== 'string' || typeof info.version !== 'string')
    refuse('buildOpenApi', "give it info with a title and a version, such as { title: 'Shop', version: '1.0.0' }");

  const catalogue = new Catalogue();
  const placed = writeOperations(endpointsOf(options), catalogue);
  const edition = catalogue.publish({ prefix: SCHEMAS_PREFIX });
  const paths: OpenApiDocument['paths'] = {};
  for (const { endpoint, path, method, operation } of placed) {
    const { returns, responses, ...details } = operations[endpoint.key] ?? {};
    const linked = link(operation, edition) as Operation;
    (paths[path] ??= {})[method] = { ...linked, ...details, responses: Object.assign({}, linked.responses, responses) };
  }
  return detach({
    openapi: '3.1.0',
    info,
    paths,
    components: { schemas: edition.definitions(), securitySchemes: schemesIn(paths) },
  });
}

/** Those of our security schemes that an operation names. */
function schemesIn(paths: OpenApiDocument['paths']): object | undefined {
  const named = Object.values(paths)
    .flatMap((item) => Object.values(item))
    .flatMap(({ security }) => (Array.isArray(security) ? security.flatMap((one) => Object.keys(Object(one))) : []));
  const used = Object.entries(SECURITY_SCHEMES).filter(([name]) => named.includes(name));
  return used.length > 0 ? Object.fromEntries(used) : undefined;
}

function endpointsOf({
  controllers,
  routes,
  routeOptions,
  routePrefix = '',
  operations = {},
}: OpenApiOptions): Endpoint[] {
  if (!controllers && !routes) refuse('buildOpenApi', 'give it "controllers" or "routes"');
  const endpoints = [
    ...(controllers ? readControllers(controllers, 'buildOpenApi') : []),
    ...(routes ? readRouteTable(routes, routeOptions) : []),
  ];
  const keys = endpoints.map(({ key }) => key);
  for (const key of Object.keys(operations)) {
    if (!keys.includes(key))
      refuse('buildOpenApi', `"operations" names "${key}", which is no route${didYouMean(key, keys)}`);
  }
  return endpoints.map((endpoint) => ({
    ...endpoint,
    path: routePrefix + endpoint.path,
    returns: operations[endpoint.key]?.returns ?? endpoint.returns,
  }));
}

/** Gives the schemas of an operation their final references. */
function link(node: unknown, edition: Edition): unknown {
  if (Array.isArray(node)) return node.map((item) => link(item, edition));
  if (!isPlainObject(node)) return node;
  const entries = Object.entries(node).map(([key, value]) => [
    key,
    key === 'example' ? value : key === 'schema' ? edition.link(value as JsonSchema) : link(value, edition),
  ]);
  return Object.fromEntries(entries);
}
