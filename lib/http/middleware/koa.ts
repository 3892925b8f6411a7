import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ValidationError } from '../../model/errors/validation-error';
import { isPending, type Eventual } from '../check/eventual';
import { koaExchange, type Exchange } from '../exchange';
import { bodyCheckers } from '../exchange/body-checkers';
import { answerKoa, bodyOf } from '../respond/answer';
import { tableChecker } from '../routes/checker';
import type { Layer } from '../routes/koa-layer';
import { koaLocation, runningLayer, type KoaPaths } from '../routes/koa-location';
import { keepInRouters, watchRouters } from '../routes/koa-router';
import type { RouteRules, RouteTable, RouteTableOptions } from '../routes/types';
import { admit, contractOfCall, type Results, type Stop } from '../contract/admit';
import { partsPassed } from '../contract/passed';
import type { ErrorPolicy, PartName, PassedPart, RequestRules, RulesOptions } from '../contract/types';

/** As much of Koa's `ctx` as the middleware uses, so that it needs none of Koa's types. */
export interface KoaContext {
  req: IncomingMessage;
  res: ServerResponse;
  request: object;
  state: object;
  method: string;
  path: string;
  originalUrl: string;
  status: number;
  type: string;
  body: unknown;
  app: { emit(event: string, ...args: unknown[]): unknown };
}

/** A Koa middleware. */
export type KoaMiddleware = (ctx: KoaContext, next: () => Promise<unknown>) => Promise<unknown>;

/** A policy, or a function that deals with an invalid request. The handler runs only if it calls `next`. */
export type KoaOnError =
  | ErrorPolicy
  // A method's parameters may be annotated with Koa's own, narrower types.
  | { handle(error: ValidationError, ctx: KoaContext, next: () => Promise<unknown>): unknown }['handle'];

/** Checks a request, puts the clean parts in `ctx.state.validated`, and replaces the body by the clean one. */
export function validate(rules: RequestRules, options?: RulesOptions<KoaOnError>): KoaMiddleware {
  const applied = [{ contract: contractOfCall(rules, options) }];
  const middleware = middlewareOf((exchange, ctx) => admit(applied, exchange, ctx.state));
  if (rules.body) bodyCheckers.add(middleware);
  keepInRouters(middleware, { isTable: false, run: (ctx, next) => middleware(ctx as KoaContext, next) });
  return middleware;
}

/** Checks each request against every route of a table that matches it. `table` may be the path of a JSON file. */
export function validateRoutes(
  table: RouteTable | string | URL,
  options?: RouteTableOptions<KoaOnError>,
): KoaMiddleware {
  const checkRequest = tableChecker(table, options);
  const checkIn = (layerOf: (ctx: KoaPaths) => Layer | undefined): KoaMiddleware =>
    middlewareOf((exchange, ctx) => checkRequest(koaLocation(ctx, layerOf(ctx)), exchange, ctx.state as Results));
  const middleware: KoaMiddleware = checkIn((ctx) => {
    const layer = runningLayer(ctx, middleware);
    // A router that could not be reached at start-up is mended from here on.
    if (layer && ctx.router) watchRouters(Object.getPrototypeOf(ctx.router));
    return layer;
  });
  bodyCheckers.add(middleware);
  keepInRouters(middleware, {
    isTable: true,
    run: (ctx, next, layer) => checkIn(() => layer)(ctx as KoaContext, next),
  });
  return middleware;
}

// Not exported, so that a user's declaration file spells it out and does not try to import it.
type PassedParts<Rules> = { -readonly [Name in keyof Rules & PartName]: PassedPart<Rules, Name> };

/**
 * The clean parts of a request, typed by the rules that it passed: `validated(ctx, rules).body`. `rules` is the object
 * that `validate` was given, or a route of a table. It throws if the request has not passed them.
 */
export function validated<Rules extends RouteRules>(ctx: Pick<KoaContext, 'req'>, rules: Rules): PassedParts<Rules> {
  return partsPassed(ctx.req, rules) as PassedParts<Rules>;
}

function middlewareOf(check: (exchange: Exchange, ctx: KoaContext) => Eventual<Stop | undefined>): KoaMiddleware {
  return function dtogate(ctx, next) {
    const exchange = koaExchange(ctx);
    const proceed = (stop: Stop | undefined): Promise<unknown> => (stop ? handle(stop, exchange, ctx, next) : next());
    try {
      const checking = check(exchange, ctx);
      return isPending(checking) ? checking.then(proceed) : proceed(checking);
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

async function handle(
  { error, onError }: Stop,
  exchange: Exchange,
  ctx: KoaContext,
  next: () => Promise<unknown>,
): Promise<unknown> {
  if (typeof onError === 'function') return onError(error, ctx, next);
  if (onError === 'throw') throw error;
  answerKoa(ctx, error.status, bodyOf(error, exchange));
  if (!error.expose) ctx.app.emit('error', error, ctx);
  return undefined;
}
