import { configure, registerLocale, Required } from 'dtogate';
import { validate } from 'dtogate/koa';
import 'dtogate/locales/de';
import 'dtogate/locales/fr';
import { ValidatedQuery } from 'dtogate/routing-controllers';
import Koa from 'koa';
import { Get, Header, JsonController } from 'routing-controllers';
import { DRIVERS } from './drivers';
import { FRAMEWORKS } from './frameworks';
import { serve, type Send } from './support';

registerLocale('pt-BR', {});
registerLocale('fr-CA', {});

class Search {
  @Required() q!: string;
}

describe('the language of a request', () => {
  let send: Send;
  beforeAll(async () => {
    const check = validate({ query: Search }, { messages: { required: ({ locale }) => locale } });
    send = await serve(new Koa().use(check));
  });
  afterEach(() => configure({ locale: 'en' }));

  test.each([
    ['de-CH', 'en', 'de'],
    ['de-CH, de;q=0', 'en', 'en'],
    ['de-CH, DE ; Q=0.000, fr;q=0.1', 'en', 'fr'],
    ['de-CH-1996, de-CH;q=0', 'en', 'de'],
    ['de, de-CH;q=0', 'en', 'de'],
    ['fr-CA, fr;q=0', 'en', 'fr-CA'],
    ['fr-CA-x-a, fr-CA;q=0', 'en', 'fr'],
    ['pt', 'en', 'pt-BR'],
    ['pt, pt-BR;q=0', 'en', 'en'],
    ['*', 'fr', 'fr'],
    ['*, de;q=0.5', 'fr', 'fr'],
    ['de;q=0.9, *;q=0.5', 'fr', 'de'],
    ['*, en;q=0', 'en', 'de'],
    ['de;q=0', 'de', 'en'],
    ['de-CH, de;q=0', 'de-AT', 'en'],
    ['de-CH, fr;q=0.5, *;q=0', 'en', 'fr'],
    ['de-CH, *;q=0', 'en', 'de'],
    ['*;q=0', 'fr', 'fr'],
    ['de;q=x, ;, ', 'fr', 'fr'],
  ])('"%s", with %s configured, is %s', async (header, locale, chosen) => {
    configure({ locale });
    const { body } = await send('GET /', { headers: { 'accept-language': header } });
    expect(body.errors[0].message).toBe(chosen);
  });
});

const varyOf = async (send: Send, line: string) => (await send(line)).headers.vary;
const setVary = (value: string, isKoa: boolean) =>
  isKoa
    ? (ctx: any, next: any) => (ctx.set('Vary', value), next())
    : (_req: any, res: any, next: any) => (res.set('Vary', value), next());

test.each(FRAMEWORKS)('middleware on $name says Vary', async ({ start, validate, validateRoutes, isKoa }) => {
  const rules = { query: Search };
  const send = await start({
    routes: [
      ['GET /', [validate(rules)]],
      ['GET /thrown', [validate(rules, { onError: 'throw' })]],
      ['GET /collected', [validate(rules, { onError: 'collect' })]],
      ['GET /checked', [validate({ check: async () => false })]],
      ['GET /unlisted', [validateRoutes({}, { unlisted: 'reject' })]],
      ['GET /fixed', [validate(rules, { locale: 'de' })]],
      ['GET /origin', [setVary('Origin', isKoa), validate(rules)]],
      ['GET /twice', [setVary('accept-language', isKoa), validate(rules)]],
      ['GET /any', [setVary('*', isKoa), validate(rules)]],
    ],
  });
  for (const path of ['/', '/thrown', '/collected', '/checked', '/unlisted']) {
    expect([path, await varyOf(send, `GET ${path}`)]).toEqual([path, 'Accept-Language']);
  }
  const others = ['/?q=a', '/fixed', '/origin', '/twice', '/any'].map((path) => varyOf(send, `GET ${path}`));
  expect(await Promise.all(others)).toEqual([undefined, undefined, 'Origin, Accept-Language', 'accept-language', '*']);
});

test.each(['koa', 'koa2'])("Vary outlasts %s's own error handler", async (name) => {
  const app = new (require(name))().use(require('@koa/cors')());
  const send = await serve(app.use(validate({ query: Search }, { onError: 'throw' })));
  expect(await varyOf(send, 'GET /')).toBe('Origin, Accept-Language');
});

@JsonController()
class Searches {
  @Get('/') find(@ValidatedQuery() search: Search) {
    return search;
  }

  @Get('/own') @Header('Vary', 'Cookie') own(@ValidatedQuery() search: Search) {
    return search;
  }
}

test.each(DRIVERS)('a controller on $name says Vary', async ({ start }) => {
  const send = await start({ controllers: [Searches] });
  expect(await varyOf(send, 'GET /')).toBe('Accept-Language');
  expect(await varyOf(send, 'GET /own')).toBe('Cookie, Accept-Language');
  expect(await varyOf(send, 'GET /?q=a')).toBeUndefined();
  const bare = await start({ controllers: [Searches], defaultErrorHandler: false });
  expect(await varyOf(bare, 'GET /')).toBe('Accept-Language');
});
