import type { IncomingMessage, ServerResponse } from 'node:http';
import { isThenable } from '../../model/values/kinds';
import type { FieldError, ValidationError } from '../../model/errors/validation-error';
import { isPending, type Eventual } from '../check/eventual';
import { expressExchange, type Exchange } from '../exchange';
import { bodyCheckers } from '../exchange/body-checkers';
import { answerExpress, bodyOf, type ExpressResponder } from '../respond/answer';
import { asError } from '../respond/errors';
import { tableChecker } from '../routes/checker';
import { expressLocation } from '../routes/express-location';
import type { RouteRules, RouteTable, RouteTableOptions } from '../routes/types';
import { admit, contractOfCall, type Results, type Stop } from '../contract/admit';
import { partsPassed } from '../contract/passed';
import type { ErrorPolicy, PartName, PassedPart, RequestRules, RulesOptions, ValidatedParts } from '../contract/types';

declare global {
  // Express's types read this namespace, and it does no harm where they are not installed.
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace Express {
    interface Request {
      /** The clean parts, after dtogate's `validate` or `validateRoutes`. */
      validated?: ValidatedParts;
      /** The errors of an invalid request, under `onError: 'collect'`. */
      validationErrors?: FieldError[];
    }
  }
}

type Next = (error?: unknown) => void;

/** An Express middleware. It needs none of Express's types. */
export type ExpressMiddleware = (req: IncomingMessage, res: ServerResponse, next: Next) => void;

/** A policy, or a function that deals with an invalid request. The handler runs only if it calls `next()`. */
export type ExpressOnError =
  | ErrorPolicy
  // A method's parameters may be annotated with Express's own, narrower types.
  | {
      handle(error: ValidationError, req: IncomingMessage, res: ServerResponse & ExpressResponder, next: Next): unknown;
    }['handle'];

/** Checks a request, puts the clean parts in `req.validated`, and replaces the body by the clean one. */
export function validate(rules: RequestRules, options?: RulesOptions<ExpressOnError>): ExpressMiddleware {
  const applied = [{ contract: contractOfCall(rules, options) }];
  const middleware = middlewareOf((exchange) => admit(applied, exchange, exchange.req as Results));
  if (rules.body) bodyCheckers.add(middleware);
  return middleware;
}

/** Checks each request against every route of a table that matches it. `table` may be the path of a JSON file. */
export function validateRoutes(
  table: RouteTable | string | URL,
  options?: RouteTableOptions<ExpressOnError>,
): ExpressMiddleware {
  const checkRequest = tableChecker(table, options);
  const middleware = middlewareOf((exchange) =>
    checkRequest(expressLocation(exchange.req, middleware), exchange, exchange.req as Results),
  );
  bodyCheckers.add(middleware);
  return middleware;
}

// Not exported, so that a user's declaration file spells it out and does not try to import it.
type PassedParts<Rules> = { -readonly [Name in keyof Rules & PartName]: PassedPart<Rules, Name> };

/**
 * The clean parts of a request, typed by the rules that it passed: `validated(req, rules).body`. `rules` is the object
 * that `validate` was given, or a route of a table. It throws if the request has not passed them.
 */
export function validated<Rules extends RouteRules>(req: IncomingMessage, rules: Rules): PassedParts<Rules> {
  return partsPassed(req, rules) as PassedParts<Rules>;
}

function middlewareOf(check: (exchange: Exchange) => Eventual<Stop | undefined>): ExpressMiddleware {
  return function dtogate(req, res, next) {
    const exchange = expressExchange(req, res);
    // Express 4 does not wait for a promise, so nothing may be left to reject.
    const fail = (error: unknown): void => next(asError(error));
    const proceed = (stop: Stop | undefined): void => {
      if (stop === undefined) return next();
      try {
        const handling = handle(stop, exchange, next);
        if (isThenable(handling)) handling.then(undefined, fail);
      } catch (error) {
        fail(error);
      }
    };
    let checking: Eventual<Stop | undefined>;
    try {
      checking = check(exchange);
    } catch (error) {
      return fail(error);
    }
    if (isPending(checking)) checking.then(proceed, fail);
    else proceed(checking);
  };
}

function handle({ error, onError }: Stop, exchange: Exchange, next: Next): unknown {
  const { req, res } = exchange;
  if (typeof onError === 'function') return onError(error, req, res, next);
  if (onError === 'throw') return next(error);
  answerExpress(res as unknown as ExpressResponder, error.status, bodyOf(error, exchange));
  // The details that the client is not shown go to the app's log.
  return error.expose ? undefined : next(error);
}
