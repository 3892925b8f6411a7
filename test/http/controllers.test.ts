import {
  Confirmed,
  configure,
  Custom,
  defineFilter,
  Each,
  Email,
  From,
  Integer,
  IsBoolean,
  IsString,
  MaxLength,
  Min,
  MinLength,
  Nested,
  Regex,
  registerLocale,
  Required,
  RequiredIf,
  ToLowercase,
  Trim,
  Union,
  validateClass,
  ValidationError,
  type RequestView,
} from 'dtogate';
import {
  ValidatedBody,
  ValidatedCookies,
  ValidatedHeaders,
  ValidatedParam,
  ValidatedParams,
  ValidatedQuery,
} from 'dtogate/routing-controllers';
import {
  Authorized,
  Body,
  Controller,
  CurrentUser,
  Get,
  Header,
  HttpError,
  JsonController,
  Patch,
  Post,
  Put,
  QueryParam,
} from 'routing-controllers';
import { DRIVERS } from './drivers';
import type { Send } from './support';

const calls: string[] = [];

class Login {
  @Required() @Trim() @ToLowercase() @Email() email!: string;
  @Required() @MinLength(8) password!: string;
}
class NewPassword {
  @Required() @MinLength(12) @Confirmed() password!: string;
}
class Range {
  @Integer() min?: number;
  @Integer() max?: number;
}
class Filter {
  @IsBoolean() archived?: boolean;
  @Each(Integer()) ids?: number[];
  @Trim() @IsString() q?: string;
  @Nested(() => Range) price?: Range;
}
class Page {
  @Required() @Integer() page!: number;
}
class Product {
  @Required() name!: string;
  @IsBoolean() visible = true;
  @Nested(() => Range) price?: Range;
}
class Tag {
  @Required() name!: string;
}
class Short {
  @MaxLength(5) code?: string;
}
class Letters extends Short {
  @Regex(/^[a-z]+$/) declare code?: string;
}
class Tree {
  @Nested(() => Tree) child?: Tree;
}
class Ids {
  @Required() @Integer() id!: number;
}
class Tenant {
  @Required() @From('X-Tenant') @Integer() tenant!: number;
}
class Session {
  @Required() sid!: string;
}
class Gift {
  @RequiredIf('gift', true) @IsString() note?: string;
  @IsBoolean() gift?: boolean;
}
class Card {
  @Required() number!: string;
}
class Payment {
  @Required() @Union('kind', { card: () => Card }) payment!: object;
}
const Audited = defineFilter({
  name: 'audited',
  stage: 'after',
  filter: () => (value) => (calls.push('after'), value),
});
class Note {
  @Audited() text?: string;
}
class Owned {
  @Custom((value, { request, context }) => value === `${request?.params.id}/${request?.query.q}/${context}`)
  owner?: string;
}
class Broken {
  @Custom(() => {
    throw new Error('the directory is down');
  })
  name?: string;
  @Custom((() => Promise.resolve(true)) as any) nick?: string;
}

const tenantOf = async ({ headers }: RequestView) => (calls.push('context'), headers['x-tenant']);

@JsonController()
class Shop {
  @Post('/login') login(@ValidatedBody() login: Login) {
    calls.push('login');
    return { ...login, isInstance: login instanceof Login };
  }
  @Post('/password') password(@ValidatedBody() body: NewPassword) {
    return body;
  }
  @Get('/products') list(@ValidatedQuery() filter: Filter) {
    return filter;
  }
  @Get('/page') page(@ValidatedQuery() page: Page) {
    return page;
  }
  @Post('/search') search(@ValidatedBody() filter: Filter) {
    return { keys: Object.keys(filter) };
  }
  @Patch('/products') patch(@ValidatedBody({ partial: true }) product: Product) {
    return { ...product };
  }
  @Post('/tags') tags(@ValidatedBody([Tag]) tags: Tag[]) {
    return tags;
  }
  @Post('/later') later(@ValidatedBody(() => [Later]) items: object[]) {
    return items;
  }
  @Post('/short') short(@ValidatedBody() body: Short) {
    return body;
  }
  @Post('/letters') letters(@ValidatedBody() body: Letters) {
    return body;
  }
  @Post('/tree') tree(@ValidatedBody() _tree: Tree) {
    return {};
  }
  @Post('/gift') gift(@ValidatedBody() gift: Gift) {
    return gift;
  }
  @Post('/pay') pay(@ValidatedBody() payment: Payment) {
    return payment;
  }
  @Put('/all/:id')
  all(
    @ValidatedParams() params: Ids,
    @ValidatedQuery() query: Page,
    @ValidatedHeaders() headers: Tenant,
    @ValidatedCookies() cookies: Session,
    @ValidatedBody() body: Tag,
  ) {
    return { params, query, headers, cookies, body };
  }
  @Get('/items/:id/:slug')
  item(@ValidatedParam('id', 'min:1') id: number, @ValidatedParam('slug', ['trim', MaxLength(4)]) slug: string) {
    return { id, slug };
  }
  @Post('/notes') note(@ValidatedBody() note: Note, @ValidatedQuery() _page: Page) {
    return note;
  }
  @Post('/owned/:id')
  owned(
    @ValidatedBody(Owned, { context: tenantOf }) body: Owned,
    @ValidatedQuery(Filter, { context: tenantOf }) _filter: Filter,
  ) {
    return body;
  }
  @Post('/owned-by-default/:id') ownedByDefault(@ValidatedBody() body: Owned) {
    return body;
  }
  @Post('/broken') broken(@ValidatedBody() body: Broken) {
    return body;
  }
  @Authorized() @Post('/private') private(@ValidatedBody() tag: Tag) {
    return tag;
  }
  @Post('/mine') mine(@ValidatedBody() tag: Tag, @CurrentUser({ required: true }) user: string) {
    return { tag, user };
  }
  @Post('/service') @Header('Cache-Control', 'no-store') service() {
    return validateClass(Tag, {});
  }
  @Post('/upstream') upstream() {
    return validateClass(Tag, {}, { status: 500 });
  }
  @Post('/french') french(@ValidatedBody(Tag, { locale: 'fr' }) tag: Tag) {
    return tag;
  }
  @Post('/mixed') mixed(@ValidatedBody() tag: Tag, @Body() raw: object, @QueryParam('n') n: number) {
    return { tag, raw, n };
  }
  @Post('/native') native(@Body() _body: object) {
    throw new HttpError(418, 'teapot');
  }
}

class Later {
  @Min(1) qty?: number;
}

@Controller('/plain')
class Plain {
  @Post() create(@ValidatedBody() tag: Tag) {
    return tag.name;
  }
}

registerLocale('de', { required: ':attribute fehlt' });
registerLocale('fr', { required: ':attribute manque' });

beforeEach(() => void (calls.length = 0));
afterEach(() =>
  configure({ status: undefined, errorBody: undefined, context: undefined, locale: undefined, unknownKeys: undefined }),
);

describe.each(DRIVERS)('on $name', (driver) => {
  let send: Send;
  beforeAll(async () => {
    send = await driver.start({
      controllers: [Shop, Plain],
      development: true,
      authorizationChecker: async ({ request }) => request.headers.authorization === 'yes',
      currentUserChecker: async ({ request }) => {
        calls.push('user');
        await new Promise((resolve) => setTimeout(resolve, 5));
        return request.headers.authorization;
      },
    });
  });

  test('an action gets a clean instance', async () => {
    const { body } = await send('POST /login', {
      json: { email: ' A@Example.com ', password: 'long enough', admin: true },
    });
    expect(body).toEqual({ email: 'a@example.com', password: 'long enough', isInstance: true });
  });

  test('an invalid body gets the whole error and no stack', async () => {
    const { status, body } = await send('POST /tags', { json: [{ name: 'a' }, {}] });
    expect(status).toBe(422);
    expect(body).toEqual({
      title: 'Validation failed',
      status: 422,
      errors: [{ field: '1.name', path: [1, 'name'], rule: 'required', message: '1.name is required', source: 'body' }],
    });
  });

  test.each<[string, unknown]>([
    ['/products?archived=false', { archived: false }],
    ['/products?archived=0', { archived: false }],
    ['/products?ids=7', { ids: [7] }],
    ['/products?ids=7&ids=8', { ids: [7, 8] }],
    ['/products?ids[]=7&ids[]=8', { ids: [7, 8] }],
    ['/products?ids[30]=8&ids[4]=7', { ids: [7, 8] }],
    ['/products?price%5Bmin%5D=1&price[max]=2', { price: { min: 1, max: 2 } }],
    ['/products?q=a+b%2Bc%20%C3%A9=', { q: 'a b+c é=' }],
    ['/products?q=100%', { q: '100%' }],
    ['/products?utm=caf%E9&__proto__[q]=1&[q]=x', {}],
    ['/page?page=0', { page: 0 }],
    ['/items/5/ab%20', { id: 5, slug: 'ab' }],
  ])('%s is read', async (path, expected) => {
    expect((await send(`GET ${path}`)).body).toEqual(expected);
  });

  test.each([
    ['/products?archived=maybe', 422, 'query archived:boolean'],
    ['/products?q=a&q=b', 422, 'query q:string'],
    ['/products?q=caf%E9', 400, 'query q:encoding'],
    ['/page?page=', 422, 'query page:required'],
    ['/page?page=12px', 422, 'query page:integer'],
    ['/page?page=1.9', 422, 'query page:integer'],
    ['/items/0/a', 422, 'params id:min'],
    ['/items/x/a', 422, 'params id:number'],
    ['/items/1/abcde', 422, 'params slug:maxLength'],
  ])('%s is refused', async (path, status, error) => {
    expect(await send(`GET ${path}`)).toMatchObject({ status, errors: [error] });
  });

  test('a param that is not UTF-8 is refused', async () => {
    expect((await send('GET /items/1/%E9')).status).toBe(400);
  });

  test('a query loses nothing after its 1,000th key', async () => {
    const { body } = await send(`GET /products?${'ids=1&'.repeat(1500)}archived=1`);
    expect([body.ids.length, body.archived]).toEqual([1500, true]);
  });

  test.each<[string, unknown, string[]]>([
    ['POST /search', { q: { a: 1 } }, ['body q:string']],
    ['POST /search', { ids: ['7'] }, ['body ids.0:integer']],
    ['PATCH /products', { price: [] }, ['body price:object']],
    ['PATCH /products', { price: 'x' }, ['body price:object']],
    ['POST /login', [], ['body :object']],
    ['POST /login', 'text', ['body :object']],
    ['POST /tags', {}, ['body :array']],
    ['POST /later', [{ qty: 0 }], ['body 0.qty:min']],
    ['POST /letters', { code: 'abcdefgh' }, ['body code:maxLength']],
    ['POST /gift', { gift: false, note: 5 }, ['body note:string']],
    ['POST /pay', { payment: { kind: 'cash' } }, ['body payment.kind:union']],
  ])('%s refuses %j', async (line, json, errors) => {
    expect(await send(line, { json })).toMatchObject({ status: 422, errors });
    expect(calls).toEqual([]);
  });

  test.each<[string, unknown, unknown]>([
    ['POST /search', {}, { keys: [] }],
    ['PATCH /products', { name: 'Lamp' }, { name: 'Lamp' }],
    ['POST /short', { code: '123' }, { code: '123' }],
    ['POST /later', [{ qty: 1 }], [{ qty: 1 }]],
    ['POST /mixed?n=2', { name: 'a', more: 1 }, { tag: { name: 'a' }, raw: { name: 'a', more: 1 }, n: 2 }],
  ])('%s takes %j', async (line, json, expected) => {
    expect((await send(line, { json })).body).toEqual(expected);
  });

  test('no body is an empty object for a class, and no list', async () => {
    expect((await send('POST /login')).errors).toEqual(['body email:required', 'body password:required']);
    expect((await send('POST /search')).body).toEqual({ keys: [] });
    expect((await send('POST /tags')).errors).toEqual(['body :array']);
    expect(calls).toEqual([]);
  });

  test('a form is text', async () => {
    expect((await send('POST /gift', { form: 'gift=on' })).errors).toEqual(['body note:requiredIf']);
    expect((await send('POST /gift', { form: 'gift=on&note=5' })).body).toEqual({ gift: true, note: '5' });
  });

  test('the keys __proto__ and constructor change nothing', async () => {
    const keys = '"__proto__":{"polluted":1,"password":"long enough"},"constructor":{"prototype":{"polluted":1}}';
    const login = (rest: string) => send('POST /login', { type: 'application/json', body: `{${keys},${rest}}` });
    expect((await login('"email":"x"')).errors).toEqual(['body email:email', 'body password:required']);
    expect((await login('"email":"a@example.com","password":"12345678"')).body.isInstance).toBe(true);
    expect('polluted' in {}).toBe(false);
  });

  test('5,000 levels are an error, not a crash', async () => {
    const body = `${'{"child":'.repeat(5000)}{}${'}'.repeat(5000)}`;
    const reply = await send('POST /tree', { type: 'application/json', body });
    expect([reply.status, reply.body.errors[0].rule]).toEqual([422, 'maxDepth']);
  });

  test('a password is nowhere in the response', async () => {
    const { text, errors } = await send('POST /password', {
      json: { password: 'hunter2', password_confirmation: 'hunter3' },
    });
    expect(errors).toHaveLength(2);
    expect(text).not.toContain('hunter');
  });

  test('all parts give one list of errors, or are all converted', async () => {
    expect((await send('PUT /all/x')).errors).toEqual([
      'params id:integer',
      'query page:required',
      'headers X-Tenant:required',
      'cookies sid:required',
      'body name:required',
    ]);
    configure({ unknownKeys: 'reject' });
    const headers = { 'X-TENANT': '3', cookie: 'ad=%E9; sid="a%20b"; sid=other; flag' };
    expect((await send('PUT /all/1?page=2', { headers, json: { name: 'a' } })).body).toEqual({
      params: { id: 1 },
      query: { page: 2 },
      headers: { tenant: 3 },
      cookies: { sid: 'a b' },
      body: { name: 'a' },
    });
    expect((await send('GET /items/5/a')).body).toEqual({ id: 5, slug: 'a' });
  });

  test('after-filters wait until every part is valid', async () => {
    await send('POST /notes', { json: { text: 'a' } });
    expect(calls).toEqual([]);
    await send('POST /notes?page=1', { json: { text: 'a' } });
    expect(calls).toEqual(['after']);
  });

  test('rules see the request, and a context that is made from it once', async () => {
    const headers = { 'x-tenant': 't' };
    expect((await send('POST /owned/5?q=x', { headers, json: { owner: '5/x/t' } })).status).toBe(200);
    expect(calls).toEqual(['context']);
    expect((await send('POST /owned/6?q=x', { headers, json: { owner: '5/x/t' } })).status).toBe(422);
    configure({ context: tenantOf });
    expect((await send('POST /owned-by-default/5?q=x', { headers, json: { owner: '5/x/t' } })).status).toBe(200);
  });

  test('a stranger gets 401, whatever the body', async () => {
    for (const line of ['POST /private', 'POST /mine']) {
      expect(await send(line, { json: {} })).toMatchObject({
        status: 401,
        body: { name: 'AuthorizationRequiredError' },
      });
      expect((await send(line, { type: 'application/json', body: '{' })).status).toBe(401);
      expect((await send(line, { json: {}, headers: { authorization: 'yes' } })).status).toBe(422);
    }
    calls.length = 0;
    const { body } = await send('POST /mine', { json: { name: 'a' }, headers: { authorization: 'ann' } });
    expect([body, calls]).toEqual([{ tag: { name: 'a' }, user: 'ann' }, ['user']]);
  });

  test('a rule that throws is a 500', async () => {
    expect(await send('POST /broken', { json: { name: 'a' } })).toMatchObject({ status: 500, errors: [] });
  });

  test("a service's error gets the same response", async () => {
    expect(await send('POST /service')).toMatchObject({
      status: 422,
      errors: ['- name:required'],
      headers: { 'cache-control': 'no-store' },
    });
  });

  test.each([
    ['POST /upstream', 'ValidationError'],
    ['POST /broken', 'DefinitionError'],
  ])('%s hides its cause from the client, and logs it', async (line, name) => {
    const { status, body } = await send(line, { json: { nick: 'a' } });
    expect([status, body]).toEqual([500, { title: 'Internal Server Error', status: 500, errors: [] }]);
    expect(driver.logged.at(-1)).toMatchObject({ name });
  });

  test('configure sets the status and the body', async () => {
    configure({ status: 400, errorBody: (error, { query }) => ({ fields: error.byField(), id: query.id }) });
    for (const line of ['POST /plain?id=7', 'POST /service?id=7']) {
      const { status, body } = await send(line, { json: {} });
      expect([status, body]).toEqual([400, { fields: { name: ['name is required'] }, id: '7' }]);
    }
    expect((await send('POST /plain', { type: 'text/csv', body: 'a' })).status).toBe(415);
  });

  test('a plain @Controller takes JSON, and answers errors with JSON', async () => {
    expect((await send('POST /plain', { json: { name: 'a' } })).text).toBe('a');
    expect((await send('POST /plain', { json: {} })).errors).toEqual(['body name:required']);
  });

  test('other actions and errors go their usual way', async () => {
    expect(await send('POST /native', { json: {} })).toMatchObject({ status: 418, body: { message: 'teapot' } });
    expect(await send('POST /native', { type: 'application/json', body: '{' })).toMatchObject({
      status: 400,
      body: undefined,
    });
  });

  test.each([
    ['de', 'name fehlt'],
    ['DE-ch, en;q=0.5', 'name fehlt'],
    ['de;q=0.5, fr;q=0.8', 'name manque'],
    ['xx, de;q=0.1', 'name fehlt'],
    ['en-GB, de;q=0.9', 'name is required'],
    ['de;q=0, fr;q=oops, ;;,', 'name is required'],
    ['*', 'name is required'],
  ])('Accept-Language: %s', async (language, message) => {
    const { body } = await send('POST /plain', { json: {}, headers: { 'accept-language': language } });
    expect(body.errors[0].message).toBe(message);
  });

  test('a language counts from when it is registered', async () => {
    const code = ['sv', 'da', 'fi', 'nb'][DRIVERS.indexOf(driver)];
    const ask = () => send('POST /plain', { json: {}, headers: { 'accept-language': code } });
    expect((await ask()).body.errors[0].message).toBe('name is required');
    registerLocale(code, { required: ':attribute?' });
    expect((await ask()).body.errors[0].message).toBe('name?');
  });

  test('a locale option wins over the header, which wins over configure', async () => {
    const message = async (path: string, language: string) =>
      (await send(`POST ${path}`, { json: {}, headers: { 'accept-language': language } })).body.errors[0].message;
    configure({ locale: 'fr' });
    const messages = await Promise.all([message('/french', 'de'), message('/plain', 'de'), message('/plain', 'xx')]);
    expect(messages).toEqual(['name manque', 'name fehlt', 'name manque']);
  });

  test("without the default error handler the app's own gets an HttpError, and none sends a stack", async () => {
    const own = await driver.start({ controllers: [Plain], defaultErrorHandler: false });
    const { status, text } = await own('POST /plain', { json: {} });
    expect(status).toBe(422);
    expect(text).toContain('name is required');
    expect(text).not.toMatch(/\.[jt]s:\d/);
    const error = driver.logged.at(-1);
    expect([error instanceof ValidationError, error instanceof HttpError, (error as HttpError).httpCode]).toEqual([
      true,
      true,
      422,
    ]);
  });
});
