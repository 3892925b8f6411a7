import {
  getMetadataArgsStorage,
  UnauthorizedError,
  type Action,
  type ActionMetadata,
  type BaseDriver,
  type ParamMetadata,
} from 'routing-controllers';
import { refuse } from '../../model/errors/definition-error';
import { fieldName } from '../../model/declarations/metadata';
import { didYouMean } from '../../model/errors/suggest';
import { isPending, type Eventual } from '../check/eventual';
import { expressExchange, koaExchange, type Exchange } from '../exchange';
import { intercept, type Outcome } from '../check/interceptor';
import { shapeOf, type Part } from '../check/part';
import { asError } from '../respond/errors';
import { validatedParametersOf, type ValidatedParameter } from './parameters';

type Execute = (action: Action) => unknown;

const VALUES = Symbol('dtogate.values');
const USER = Symbol('dtogate.user');

type Intercepted = Action & { [VALUES]?: unknown[]; [USER]?: unknown };

const byTransform = new WeakMap<object, ValidatedParameter & { readonly where: string }>();

/** Marks a parameter as ours. A driver that we do not know would call the mark, and must not get unchecked input. */
export function transformFor(parameter: ValidatedParameter, where: string): () => never {
  const transform = (): never => refuse(where, 'only the Koa and Express drivers of routing-controllers are supported');
  byTransform.set(transform, { ...parameter, where });
  return transform;
}

export function exchangeOf({ context, request, response }: Action): Exchange {
  return context ? koaExchange(context) : expressExchange(request, response);
}

/** Takes over the validated parameters of an action. It compiles them, so a mistake stops the server's start. */
export function takeParts(metadata: ActionMetadata, driver: BaseDriver): Part[] {
  const parts: Part[] = [];
  for (const param of metadata.params.toSorted((a, b) => a.index - b.index)) {
    const parameter = param.transform && byTransform.get(param.transform);
    if (!parameter) continue;
    const { source, options, name, where } = parameter;
    if (name !== undefined) requireRouteParam(name, metadata, driver, where);
    const place = parts.push({ source, options, target: parameter.target() }) - 1;
    shapeOf(parts[place]);
    supply(param, (action) => {
      const value = (action[VALUES] as unknown[])[place];
      return name === undefined ? value : (value as Record<string, unknown>)[name];
    });
  }
  if (parts.length === 0) refuseInherited(metadata);
  return parts;
}

/** routing-controllers gives an inherited action its route, but none of its parameters, so it would run unchecked. */
function refuseInherited({ target, method }: ActionMetadata): void {
  const isOwn = getMetadataArgsStorage()
    .filterActionsWithTarget(target)
    .some((action) => action.method === method);
  if (isOwn || validatedParametersOf(target, method).length === 0) return;
  refuse(
    fieldName(target, method),
    'routing-controllers drops the parameters of an inherited action; declare it again in this controller, with its decorators',
  );
}

/** Puts the interceptor before an action. The driver calls the result after `@Authorized` has passed. */
export function guard(metadata: ActionMetadata, parts: readonly Part[], driver: BaseDriver, execute: Execute): Execute {
  const authenticate = takeCurrentUser(metadata, driver);
  const check = (action: Intercepted): Eventual<Outcome> =>
    authenticate
      ? authenticate(action).then(() => intercept(parts, exchangeOf(action)))
      : intercept(parts, exchangeOf(action));

  return (action: Intercepted) => {
    const fail = (error: unknown): unknown => driver.handleError(asError(error), metadata, action);
    const proceed = (outcome: Outcome): unknown => {
      if (outcome.error) return fail(outcome.error);
      action[VALUES] = outcome.values;
      return execute(action);
    };
    let outcome: Eventual<Outcome>;
    try {
      outcome = check(action);
    } catch (error) {
      return fail(error);
    }
    return isPending(outcome) ? outcome.then(proceed, fail) : proceed(outcome);
  };
}

/** A required `@CurrentUser` is looked up first, and once, so that a stranger gets 401 and costs no validation. */
function takeCurrentUser(
  metadata: ActionMetadata,
  driver: BaseDriver,
): ((action: Intercepted) => Promise<void>) | undefined {
  const params = metadata.params.filter(({ type }) => type === 'current-user');
  const checker = driver.currentUserChecker;
  if (!checker || !params.some(({ required }) => required)) return undefined;
  for (const param of params) supply(param, (action) => action[USER]);
  return async (action) => {
    action[USER] = await checker.call(driver, action);
    if (action[USER]) return;
    const { method, url } = action.request;
    const error = new UnauthorizedError(`Authorization is required for request on ${method} ${url}`);
    throw Object.assign(error, { name: 'AuthorizationRequiredError' });
  };
}

/** Keeps routing-controllers from reading, converting and validating a parameter itself. */
function supply(param: ParamMetadata, transform: (action: Intercepted) => unknown): void {
  Object.assign(param, { type: 'custom-converter', name: undefined, required: false, transform });
}

function requireRouteParam(name: string, { fullRoute }: ActionMetadata, driver: BaseDriver, where: string): void {
  if (typeof fullRoute !== 'string' || driver.app?.mergeParams || /^\d+$/.test(name)) return;
  const route = driver.routePrefix + fullRoute;
  const names = Array.from(
    route.matchAll(/[:*](?:"([^"]*)"|([$\p{ID_Continue}]+))/gu),
    (found) => found[1] ?? found[2],
  );
  if (!names.includes(name)) refuse(where, `the route "${route}" has no param "${name}"${didYouMean(name, names)}`);
}
