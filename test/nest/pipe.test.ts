import {
  Body,
  Controller,
  createParamDecorator,
  Get,
  Headers,
  Injectable,
  Module,
  Param,
  ParseArrayPipe,
  ParseIntPipe,
  Patch,
  Post,
  Query,
  UploadedFile,
  UseInterceptors,
  UsePipes,
  type INestApplication,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FileInterceptor } from '@nestjs/platform-express';
import {
  configure,
  Custom,
  defineFilter,
  DefinitionError,
  Each,
  Email,
  From,
  Integer,
  IsBoolean,
  IsString,
  Min,
  registerLocale,
  Required,
  Trim,
  tryValidateClassSync,
  validateClass,
} from 'dtogate';
import { ValidationInterceptor, ValidationPipe } from 'dtogate/nest';

const Handle = defineFilter({ name: 'handle', accepts: ['string'], filter: () => (text) => `@${text}` });

class User {
  @Required() @Trim() @Email() email!: string;
  @From('nick_name') @Handle() @IsString() nick?: string;
  @Integer() @Min(18) age?: number;
  @Required({ groups: ['admin'] }) @IsString() role?: string;
}
class Search {
  @Integer() @Min(1) page: number = 1;
  @IsBoolean() archived?: boolean;
  @Each(Integer()) ids?: number[];
}
class ById {
  @Required() @Integer() id!: number;
}
class Coupon {
  @Custom(async (code, { context, request }) => code === `${context}:${request?.params.id}`, { async: true })
  code?: string;
}
class Bare {
  name?: string;
}
interface Loose {
  name: string;
}

const FromHeader = createParamDecorator((name: string, context) =>
  JSON.parse(context.switchToHttp().getRequest().headers[name]),
);
const tenantOf = jest.fn(async (request) => request.headers['x-tenant']);
const reached = jest.fn();
const show = (value: unknown) => (reached(), { type: value?.constructor.name, value });

@Injectable()
class Importer {
  load(record: unknown, status?: number) {
    return validateClass(User, record, { status });
  }
}

@Controller()
class ByType {
  constructor(private readonly importer: Importer) {}
  @Post('users') create(@Body() user: User) {
    return show(user);
  }
  @Get('search') search(@Query() search: Search) {
    return show(search);
  }
  @Post('search') save(@Body() search: Search) {
    return show(search);
  }
  @Get('items/:id') item(@Param() params: ById) {
    return show(params);
  }
  @Post('wrapped') wrapped(@Body('user') user: User) {
    return show(user);
  }
  @Get('plain/:slug/:id') plain(
    @Param('slug') slug: string,
    @Param('id') id: number,
    @Query('q') q: string | undefined,
    @Query('on') on?: boolean,
    @Headers('accept') accept?: string,
  ) {
    return { slug, id, q, on, accept };
  }
  @Get('parsed/:id') parsed(@Param('id', ParseIntPipe) id: number) {
    return show(id);
  }
  @Get('custom') custom(@FromHeader('x-user') user: User) {
    return show(user);
  }
  @Post('interface') loose(@Body() body: Loose) {
    return show(body);
  }
  @Post('bare') bare(@Body() body: Bare) {
    return show(body);
  }
  @Post('list') list(@Body() body: User[]) {
    return show(body);
  }
  @Post('inner') inner(@Body('name') inner: Loose) {
    return show(inner);
  }
  @Post('upload') @UseInterceptors(FileInterceptor('file')) upload(
    @Body() search: Search,
    @UploadedFile() file: { size: number },
  ) {
    return { ...search, size: file.size };
  }
  @Get('import') import(@Query('status') status?: number) {
    return this.importer.load({ email: 'no' }, status);
  }
}

@Controller('own')
class OwnPipes {
  @Post('class') byClass(@Body(ValidationPipe) user: User) {
    return show(user);
  }
  @Patch('partial') update(@Body(new ValidationPipe({ partial: true })) user: User) {
    return show(user);
  }
  @Post('list') list(@Body(new ValidationPipe([User])) users: User[]) {
    return show(users);
  }
  @Post('admin') @UsePipes(new ValidationPipe({ groups: ['admin'] })) admin(@Body() user: User) {
    return show(user);
  }
  @Get('custom') custom(@FromHeader('x-user', new ValidationPipe(User)) user: Loose) {
    return show(user);
  }
  @Get('ids') ids(@Query('ids', new ParseArrayPipe({ items: Number })) ids: number[]) {
    return show(ids);
  }
  @Post('coupon/:id') @UsePipes(new ValidationPipe({ context: tenantOf })) coupon(
    @Body() coupon: Coupon,
    @Param() _params: ById,
  ) {
    return show(coupon);
  }
}

@Module({ controllers: [ByType, OwnPipes], providers: [Importer] })
class App {}

const logged: unknown[] = [];

function serve(setUp: (app: INestApplication) => void) {
  let app: INestApplication;
  beforeAll(async () => {
    app = await NestFactory.create(App, { logger: { log() {}, warn() {}, error: (error) => logged.push(error) } });
    setUp(app);
    await app.listen(0, '127.0.0.1');
  });
  afterAll(() => app.close());
  return async (route: string, body?: unknown, headers: Record<string, string> = {}) => {
    const [method, path] = route.split(' ');
    const isRaw =
      body === undefined || typeof body === 'string' || body instanceof URLSearchParams || body instanceof FormData;
    const response = await fetch((await app.getUrl()) + path, {
      method,
      body: isRaw ? body : JSON.stringify(body),
      headers: isRaw ? headers : { 'content-type': 'application/json', ...headers },
    });
    const json: any = await response.json();
    return { status: response.status, json, errors: json.errors?.map((one) => `${one.field}:${one.rule}`) };
  };
}

const email = 'ann@example.com';

beforeEach(() => {
  jest.clearAllMocks();
  logged.length = 0;
});

describe.each([
  ['alone', false],
  ['with the interceptor', true],
])('a global pipe, %s', (_, intercepts) => {
  const send = serve((app) => {
    app.useGlobalPipes(new ValidationPipe());
    if (intercepts) app.useGlobalInterceptors(new ValidationInterceptor());
  });

  test('gives the handler a clean instance', async () => {
    const { json } = await send('POST /users', { email: ` ${email} `, nick_name: 'ann', admin: true });
    expect(json).toEqual({ type: 'User', value: { email, nick: '@ann' } });
  });

  test('answers with the usual 422, and JSON stays strict', async () => {
    const input = { email: 'no', age: '30' };
    const { errors } = tryValidateClassSync(User, input) as any;
    const { status, json } = await send('POST /users', input);
    expect(status).toBe(422);
    expect(json).toEqual({
      title: 'Validation failed',
      status: 422,
      errors: errors.map((error) => ({ ...error, source: 'body' })),
    });
    expect(errors).toHaveLength(2);
    expect(reached).not.toHaveBeenCalled();
  });

  test('converts a query and params', async () => {
    expect((await send('GET /search?archived=false&ids=7')).json.value).toEqual({ page: 1, archived: false, ids: [7] });
    expect((await send('GET /search?ids[]=1&ids[]=2')).json.value.ids).toEqual([1, 2]);
    expect((await send('GET /search?page=1.9')).json.errors).toMatchObject([{ field: 'page', source: 'query' }]);
    expect((await send('GET /items/12')).json).toEqual({ type: 'ById', value: { id: 12 } });
    expect((await send('GET /items/12px')).json.errors).toMatchObject([{ rule: 'integer', source: 'params' }]);
  });

  test('reports a part of the body under its key', async () => {
    expect((await send('POST /wrapped', { user: { email } })).json).toEqual({ type: 'User', value: { email } });
    expect((await send('POST /wrapped', { user: {} })).errors).toEqual(['user.email:required']);
    expect((await send('POST /wrapped', {})).errors).toEqual(['user:object']);
  });

  test('gives plain parameters their types', async () => {
    const { json } = await send('GET /plain/007/7?q=&on=no', undefined, { accept: 'application/json' });
    expect(json).toEqual({ slug: '007', id: 7, q: '', on: false, accept: 'application/json' });
    expect((await send('GET /plain/a/7')).json).toEqual({ slug: 'a', id: 7, accept: '*/*' });
    expect((await send('GET /plain/a/x')).errors).toEqual(['id:number']);
    expect((await send('GET /plain/a/7?q=1&q=2')).errors).toEqual(['q:scalar']);
    expect((await send('GET /parsed/7')).json.value).toBe(7);
  });

  test('leaves custom decorators alone', async () => {
    const { json } = await send('GET /custom', undefined, { 'x-user': '{"id":1}' });
    expect(json).toEqual({ type: 'Object', value: { id: 1 } });
  });

  test.each([
    ['interface', /@Body\(\): its type is an interface/],
    ['bare', /@Body\(\): its type Bare has no rules/],
    ['list', /new ValidationPipe\(\[Dto\]\)/],
    ['inner', /@Body\('name'\): its type is an interface/],
  ])('fails closed on /%s', async (path, message) => {
    expect((await send(`POST /${path}`, { name: 'x' })).status).toBe(500);
    expect(reached).not.toHaveBeenCalled();
    expect(logged[0]).toBeInstanceOf(DefinitionError);
    expect((logged[0] as Error).message).toMatch(message);
  });

  test('never takes an unread body for an empty one', async () => {
    const { status } = await send('POST /search', 'page=0', { 'content-type': 'text/plain' });
    expect(status).toBe(intercepts ? 415 : 422);
  });

  test('does not filter twice under a second plain pipe', async () => {
    expect((await send('POST /own/class', { email, nick_name: 'ann' })).json.value).toEqual({ email, nick: '@ann' });
  });

  test("never ignores a narrower pipe's options", async () => {
    const { status, errors } = await send('POST /own/admin', { email });
    expect([status, errors]).toEqual(intercepts ? [422, ['role:required']] : [500, undefined]);
  });
});

describe.each([
  ['with no global pipe', false],
  ['under a global pipe and the interceptor', true],
])('a pipe of one parameter, %s', (_, isGlobal) => {
  const send = serve((app) => {
    if (isGlobal) app.useGlobalPipes(new ValidationPipe()).useGlobalInterceptors(new ValidationInterceptor());
  });

  test('takes options', async () => {
    expect((await send('PATCH /own/partial', { age: 20 })).json).toEqual({ type: 'User', value: { age: 20 } });
    expect((await send('POST /own/admin', { email, role: 'owner' })).json.value.role).toBe('owner');
    expect((await send('POST /own/class', {})).errors).toEqual(['email:required']);
  });

  test('takes a list', async () => {
    expect((await send('POST /own/list', [{ email }])).json.value).toEqual([{ email }]);
    expect((await send('POST /own/list', [{ email }, {}])).errors).toEqual(['1.email:required']);
  });

  test('checks a custom decorator, given the class', async () => {
    expect((await send('GET /own/custom', undefined, { 'x-user': '{}' })).errors).toEqual(['email:required']);
  });

  test("leaves a parameter to Nest's own pipes", async () => {
    expect((await send('GET /own/ids?ids=1,2')).json.value).toEqual([1, 2]);
  });
});

describe('the interceptor', () => {
  const send = serve((app) =>
    app.useGlobalPipes(new ValidationPipe()).useGlobalInterceptors(new ValidationInterceptor()),
  );
  afterEach(() => configure({ errorBody: undefined }));

  test("answers a service's ValidationError alike", async () => {
    const { status, json, errors } = await send('GET /import');
    expect([status, json.title, errors]).toEqual([422, 'Validation failed', ['email:email']]);
  });

  test('logs, and does not send, the details of a 500', async () => {
    const { status, json } = await send('GET /import?status=500');
    expect([status, json]).toEqual([500, { title: 'Internal Server Error', status: 500, errors: [] }]);
    expect(logged).toEqual([expect.stringContaining('email')]);
  });

  test('converts a form, and takes no body for an empty one', async () => {
    expect((await send('POST /users', new URLSearchParams({ email, age: '30' }))).json.value).toEqual({
      email,
      age: 30,
    });
    expect((await send('POST /users')).errors).toEqual(['email:required']);
  });

  test("converts the fields beside an upload of Nest's own", async () => {
    const form = new FormData();
    form.append('file', new Blob(['abc']), 'a.txt');
    expect((await send('POST /upload', form)).json).toEqual({ page: 1, size: 3 });
    form.append('page', '2');
    expect((await send('POST /upload', form)).json).toEqual({ page: 2, size: 3 });
  });

  test('gives overlapping requests their own context, made once each', async () => {
    const answers = await Promise.all(
      ['a', 'b', 'a'].map((tenant) => send('POST /own/coupon/5', { code: 'a:5' }, { 'x-tenant': tenant })),
    );
    expect(answers.map(({ status }) => status)).toEqual([201, 422, 201]);
    expect(tenantOf).toHaveBeenCalledTimes(3);
  });

  test('follows Accept-Language', async () => {
    registerLocale('eo', { required: ':attribute mankas' });
    const { json } = await send('POST /users', {}, { 'accept-language': 'eo' });
    expect(json.errors[0].message).toBe('email mankas');
  });

  test('uses the configured body', async () => {
    configure({ errorBody: (error, request) => ({ fields: Object.keys(error.byField()), query: request.query }) });
    expect((await send('POST /users?v=2', {})).json).toEqual({ fields: ['email'], query: { v: '2' } });
    expect((await send('GET /import')).json).toEqual({ fields: ['email'], query: {} });
  });
});

test("a class without rules, and the options of Nest's own pipe, are refused at once", () => {
  expect(() => new ValidationPipe(Bare)).toThrow(/Bare has no rules/);
  expect(() => new ValidationPipe({ whitelist: true } as object)).toThrow(/no option "whitelist"/);
});
