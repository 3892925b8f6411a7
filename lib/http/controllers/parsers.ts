import { isUtf8 } from 'node:buffer';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ActionMetadata, UseMetadata } from 'routing-controllers';
import { PARSER_ERROR, SENT_BYTES, type BodyHolder } from '../exchange';
import { REPLACEMENT_BYTES } from '../read/bytes';
import { isClientsFault } from '../read/parser-error';

type Request = IncomingMessage & BodyHolder;
type ExpressMiddleware = (req: Request, res: ServerResponse, next: (error?: unknown) => void) => void;
type KoaMiddleware = (ctx: KoaContext, next: () => Promise<unknown>) => Promise<unknown>;

interface KoaContext {
  path: string;
  method: string;
  request: BodyHolder;
}

/** The members of the Express driver that we use. */
export interface ExpressInternals {
  loadBodyParser(): { json(options: object): ExpressMiddleware };
}

/** The members of the Koa driver that we use. */
export interface KoaInternals {
  koa: { middleware: KoaMiddleware[] };
  router: { stack: Layer[]; match(path: string, method: string): { pathAndMethod: Layer[] } };
}

interface Layer {
  methods: string[];
}

/** As on the Koa driver. */
const JSON_LIMIT = '1mb';

/** The Koa routes whose action has a validated body. */
export const bodyLayers = new WeakSet<Layer>();

/**
 * Gives an Express action a JSON parser, also in a plain `@Controller`. It comes after the action's own middleware,
 * so that a parser of the app's wins, and leaves its failures to the interceptor.
 */
export function addJsonParser(driver: ExpressInternals, metadata: ActionMetadata): void {
  const others = metadata.params.filter(({ type }) => type === 'body' || type === 'body-param');
  const parse = driver.loadBodyParser().json({
    limit: JSON_LIMIT,
    verify(req: Request, _res: unknown, bytes: Buffer) {
      if (bytes.includes(REPLACEMENT_BYTES) || !isUtf8(bytes)) req[SENT_BYTES] = bytes;
    },
    ...others.find(({ type }) => type === 'body')?.extraOptions,
  });
  const middleware: ExpressMiddleware = (req, res, next) => {
    if (req.readableEnded) return next();
    mendContentType(req);
    parse(req, res, (error) => {
      if (error && !isClientsFault(error)) return next(error);
      if (error) Object.assign(req, { body: {}, [PARSER_ERROR]: error });
      next();
    });
  };
  metadata.uses = [...metadata.uses, { middleware, afterAction: false } as unknown as UseMetadata];
  metadata.isBodyUsed = others.length > 0 && !metadata.isJsonTyped;
}

/** body-parser fails on `charset=utf8` and a semicolon at the end, which clients do send and Koa's parser takes. */
function mendContentType({ headers }: IncomingMessage): void {
  if (/^application\/json; ?(?:charset="?utf8"?)?$/i.test(headers['content-type'] ?? ''))
    headers['content-type'] = 'application/json';
}

/**
 * The Koa driver parses every body before any route is known, and a failure there is a bare "Bad Request".
 * For our routes alone, this leaves the failure to the interceptor, which names the cause.
 */
export function deferFailures(parse: KoaMiddleware, { router }: KoaInternals): KoaMiddleware {
  return function bodyParser(ctx, next) {
    let isParsed = false;
    return parse(ctx, () => ((isParsed = true), next())).catch((error: unknown) => {
      if (isParsed || !isClientsFault(error)) throw error;
      const route = router.match(ctx.path, ctx.method).pathAndMethod.find(({ methods }) => methods.length > 0);
      if (!route || !bodyLayers.has(route)) throw error;
      ctx.request[PARSER_ERROR] = error;
      ctx.request.body = {};
      return next();
    });
  };
}
