import type { IncomingHttpHeaders } from 'node:http';
import { classesIn, type Shape } from '../../model/shapes';
import type { RequestSource } from '../../model/errors/validation-error';
import type { Exchange } from '../exchange';
import type { Shared } from './part';
import { Problem } from '../exchange/problem';
import type { Body } from '../read/body';
import { parseCookies } from '../read/cookies';
import { chooseLocale } from '../read/language';
import { parseQuery, unescape, type Pairs } from '../read/urlencoded';
import { viewOf } from '../read/view';

/** What the client sent, part by part, read alike on every framework. */
export class Inputs implements Shared {
  declare readonly exchange: Exchange;
  declare readonly request: Shared['request'];
  declare readonly locale: string | undefined;
  declare contexts: Shared['contexts'];
  /** Set by the interceptor, if anything needs the body. */
  declare body: Body | Problem | undefined;
  /** Deletes the body's temporary files, if it has any. */
  declare discardFiles: (() => Promise<void>) | undefined;
  declare private readonly query: Pairs;

  constructor(exchange: Exchange) {
    this.exchange = exchange;
    this.query = parseQuery(exchange.req.url ?? '');
    this.request = viewOf(exchange, this.query);
    this.locale = chooseLocale(this.headers['accept-language']);
    this.contexts = undefined;
    this.body = undefined;
    this.discardFiles = undefined;
  }

  /** The same request, with the params that another pattern gives. */
  withParams(params: Exchange['params'] | undefined): Inputs {
    if (params === undefined || params === this.request.params) return this;
    return Object.assign(Object.create(Inputs.prototype) as Inputs, this, { request: { ...this.request, params } });
  }

  /** As Node types them. Each look-up on a request of Express is slow, so they are not read from it again. */
  get headers(): IncomingHttpHeaders {
    return this.request.headers;
  }

  isText(source: RequestSource): boolean {
    return source !== 'body' || (this.body as Partial<Body> | undefined)?.isText === true;
  }

  /** A part's input, or the `Problem` that keeps it from being read. No body at all is `{}`, unless a list is due. */
  read(source: RequestSource, shape?: Shape): unknown {
    switch (source) {
      case 'body': {
        if (this.body instanceof Problem) return this.body;
        const value = this.body?.value;
        return value === undefined && shape?.kind !== 'array' ? {} : value;
      }
      case 'query':
        return this.garbledQuery(shape) ?? this.query.values;
      case 'params':
        return this.garbledParam() ?? this.request.params;
      case 'headers':
        return this.request.headers;
      case 'cookies':
        return parseCookies(this.headers.cookie);
    }
  }

  /** Only declared keys count, as others, such as those of a tracking link, are dropped unread. */
  private garbledQuery(shape: Shape | undefined): Problem | undefined {
    if (this.query.garbled.length === 0) return undefined;
    const fields = shape && classesIn(shape.structure).flatMap((owner) => owner.fields);
    const isRead = (sent: string): boolean =>
      !fields || fields.some(({ key }) => sent === key || sent.startsWith(`${key}[`));
    const key = this.query.garbled.find(isRead);
    return key === undefined ? undefined : new Problem('encoding', 400, { path: [key] });
  }

  /** Express answers 400 to a param that it cannot decode, but Koa's router hands it over as it was sent. */
  private garbledParam(): Problem | undefined {
    const { url = '' } = this.exchange.req;
    if (!url.includes('%')) return undefined;
    const [path] = url.split('?', 1);
    const isGarbled = (value: unknown): boolean =>
      typeof value === 'string' && unescape(value) === undefined && unescape(path) === undefined;
    const name = Object.keys(this.request.params).find((key) => isGarbled(this.request.params[key]));
    return name === undefined ? undefined : new Problem('encoding', 400, { path: [name] });
  }
}
