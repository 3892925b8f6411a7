import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as common from '@nestjs/common';
import { applyDecorators, Body, Controller, DefaultValuePipe, Get, Param, ParseIntPipe } from '@nestjs/common';
import { Patch, Post, Query, RawBody } from '@nestjs/common';
import { PartialType } from '@nestjs/mapped-types';
import { ApiProperty } from '@nestjs/swagger';
import { IsEmail } from 'class-validator';
import { Compose, Email, From, Integer, Min, registerLocale, Replace, Required, standardSchema, Trim } from 'dtogate';
import { ValidationInterceptor, ValidationPipe } from 'dtogate/nest';
import { major, PLATFORMS, serve } from './support';

class Range {
  @Integer() @Min(0) min?: number;
  @Integer() max?: number;
}
class User {
  @Required() @Email() email!: string;
  @From('years') @Integer() @Min(18) age?: number;
}
class Update extends PartialType(User) {
  @Integer() version?: number;
}
class Old {
  @IsEmail() email!: string;
}
const Slug = () => applyDecorators(ApiProperty(), Compose(Trim(), Replace(/ /g, '-')) as PropertyDecorator);
class Page {
  @Slug() slug!: string;
}

/** Wraps a handler, as decorators for tracing and transactions do. */
const Traced = (): MethodDecorator => (_target, _key, descriptor: PropertyDescriptor) => {
  const original = descriptor.value;
  descriptor.value = function (...args: unknown[]) {
    return original.apply(this, args);
  };
};

const BodyBy = (schema: unknown) => (major >= 12 ? Body({ schema } as any) : Body());
const evenSchema = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value: any) => (value.n % 2 === 0 ? { value } : { issues: [{ message: 'odd' }] }),
  },
};

class Inherited {
  @Patch('inherited') @Traced() inherited(@Body(new ValidationPipe({ partial: true })) user: User) {
    return user;
  }
}

@Controller()
class Routes extends Inherited {
  @Get('page') page(
    @Query('page', new DefaultValuePipe(1)) page: number,
    @Query('all', new DefaultValuePipe(false)) all: boolean,
    @Query('sort', new DefaultValuePipe('name')) sort: string,
  ) {
    return { page, all, sort };
  }
  @Get('limit') limit(@Query('limit', new DefaultValuePipe(10)) limit: number | 'all') {
    return { limit };
  }
  @Get('parsed') parsed(@Query('page', new DefaultValuePipe(1), ParseIntPipe) page: number) {
    return { page };
  }
  @Get('price') price(@Query('price') price: Range) {
    return price;
  }
  @Get('budget') budget(@Query('price', new DefaultValuePipe({ max: 9 })) price: Range) {
    return price;
  }
  @Get('prices') prices(@Query('prices', new ValidationPipe([Range])) prices: Range[]) {
    return prices;
  }
  @Post('price') savePrice(@Body('price') price: Range) {
    return price;
  }
  @Post('pages') savePage(@Body() page: Page) {
    return page;
  }
  @Post('users') create(@Body() user: User) {
    return user;
  }
  @Post('english') english(@Body(new ValidationPipe({ locale: 'en' })) user: User) {
    return user;
  }
  @Patch('users') update(@Body() changes: Update) {
    return changes;
  }
  @Patch('traced/:id') @Traced() traced(
    @Param('id', ParseIntPipe) id: number,
    @Body(new ValidationPipe([User], { partial: true })) users: User[],
  ) {
    return { id, users };
  }
  @Post('raw') raw(@RawBody() raw: Buffer, @Body() user: User) {
    return { raw: raw.toString(), user };
  }
  @Post('maybe-raw') maybeRaw(@RawBody() raw: Buffer | undefined) {
    return { size: raw?.length };
  }
  @Post('even') even(@BodyBy(evenSchema) body: { n: number }) {
    return body;
  }
  @Post('standard') standard(@BodyBy(standardSchema(User)) user: User) {
    return user;
  }
  @Post('old') old(@Body() old: Old) {
    return old;
  }
}

const email = 'ann@example.com';
const schemaPipes = () => (major >= 12 ? [new (common as any).StandardSchemaValidationPipe()] : []);
registerLocale('eo', { required: ':attribute mankas' });

for (const platform of PLATFORMS) {
  describe(`Nest ${major} on ${platform}`, () => {
    const { send, logged } = serve(platform, { controllers: [Routes] }, (app) => {
      app.enableCors({ origin: ['http://shop.example'] });
      app.useGlobalPipes(new ValidationPipe(), ...schemaPipes()).useGlobalInterceptors(new ValidationInterceptor());
    });

    test('a parameter with DefaultValuePipe has its type', async () => {
      assert.deepEqual((await send('GET /page?page=3&all=true&sort=7')).json, { page: 3, all: true, sort: '7' });
      assert.deepEqual((await send('GET /page?page=')).json, { page: 1, all: false, sort: 'name' });
      assert.deepEqual((await send('GET /page?page=abc')).errors, ['page:number']);
      assert.deepEqual((await send('GET /page?sort=a&sort=b')).errors, ['sort:string']);
    });

    test('a union takes the kind of its default where it can', async (t) => {
      const warn = t.mock.method(console, 'warn', () => {});
      assert.deepEqual((await send('GET /limit?limit=3')).json, { limit: 3 });
      assert.deepEqual((await send('GET /limit?limit=all')).json, { limit: 'all' });
      assert.equal(warn.mock.callCount(), platform === 'Express' ? 1 : 0);
    });

    test('a parameter that has a parser is left to it', async () => {
      assert.deepEqual((await send('GET /parsed')).json, { page: 1 });
      assert.equal((await send('GET /parsed?page=abc')).status, 400);
    });

    test('a class under a key of the query is read from brackets', async () => {
      assert.deepEqual((await send('GET /price?price[min]=5&min=7&other[max]=1')).json, { min: 5 });
      assert.deepEqual((await send('GET /price?price%5Bmax%5D=6')).json, { max: 6 });
      assert.deepEqual((await send('GET /price')).json, {});
      assert.deepEqual((await send('GET /price?price[min]=-1')).errors, ['price.min:min']);
      assert.deepEqual((await send('GET /price?price=abc')).errors, ['price:object']);
      assert.equal((await send('GET /price?price=abc')).json.errors[0].message, 'price must be an object');
      assert.equal((await send('GET /price?price=abc&price[min]=5')).status, 422);
      assert.equal((await send('GET /price?price[min]=%FF')).status, 400);
      assert.deepEqual((await send('GET /prices?prices[0][min]=1&prices[1][max]=2')).json, [{ min: 1 }, { max: 2 }]);
      assert.deepEqual((await send('GET /budget')).json, { max: 9 });
      assert.deepEqual((await send('GET /budget?price[min]=5')).json, { min: 5 });
    });

    test('so is one under a key of a form, but not of JSON', async () => {
      assert.deepEqual((await send('POST /price', new URLSearchParams({ 'price[min]': '5' }))).json, { min: 5 });
      assert.deepEqual((await send('POST /price', { 'price[min]': 5 })).errors, ['price:object']);
    });

    test('Compose keeps reading order within applyDecorators', async () => {
      assert.deepEqual((await send('POST /pages', { slug: ' a b ' })).json, { slug: 'a-b' });
    });

    test("a subclass of Nest's PartialType keeps the inherited fields", async () => {
      assert.deepEqual((await send('PATCH /users', { years: 20, version: 2 })).json, { age: 20, version: 2 });
      assert.deepEqual((await send('PATCH /users', { email: 'no' })).errors, ['email:email']);
    });

    test("a wrapped handler keeps its parameters' own pipes", async () => {
      assert.deepEqual((await send('PATCH /traced/7', [{ years: 20 }])).json, { id: 7, users: [{ age: 20 }] });
      assert.equal((await send('PATCH /traced/x', [])).status, 400);
      assert.deepEqual((await send('PATCH /inherited', { years: 20 })).json, { age: 20 });
    });

    test('the raw body is left to Nest', async () => {
      assert.deepEqual((await send('POST /raw', { email })).json, { raw: JSON.stringify({ email }), user: { email } });
      assert.deepEqual((await send('POST /raw', {})).errors, ['email:required']);
      assert.deepEqual((await send('POST /maybe-raw', {})).json, { size: 2 });
      assert.deepEqual((await send('POST /maybe-raw')).json, {});
    });

    if (major >= 12) {
      test('a parameter with a schema is left to Nest', async () => {
        assert.deepEqual((await send('POST /even', { n: 2 })).json, { n: 2 });
        assert.equal((await send('POST /even', { n: 3 })).status, 400);
        assert.deepEqual((await send('POST /standard', { email, years: 20 })).json, { email, age: 20 });
        assert.equal((await send('POST /standard', {})).status, 400);
      });
    }

    test('the error for an old class names the pipe that takes it', async () => {
      assert.equal((await send('POST /old', { email })).status, 500);
      assert.match(String(logged.at(-1)), /Routes.old: @Body\(\).*ValidationPipe of 'dtogate\/class-validator\/nest'/);
    });

    test('an answer in the language of the request says Vary, beside that of CORS', async () => {
      const asked = { 'accept-language': 'eo', origin: 'http://shop.example' };
      const { json, headers } = await send('POST /users', {}, asked);
      assert.equal(json.errors[0].message, 'email mankas');
      assert.equal(headers.get('vary'), 'Origin, Accept-Language');
      assert.equal((await send('POST /english', {}, asked)).headers.get('vary'), 'Origin');
    });
  });

  describe(`Nest ${major} on ${platform}, without the interceptor`, () => {
    const { send } = serve(platform, { controllers: [Routes] }, (app) =>
      app.useGlobalPipes(new ValidationPipe(), ...schemaPipes()),
    );

    test('a class under a key of the query is read from brackets', async () => {
      assert.deepEqual((await send('GET /price?price[min]=5')).json, { min: 5 });
      assert.deepEqual((await send('GET /price?price[min]=-1')).errors, ['price.min:min']);
      assert.deepEqual((await send('GET /price?price=abc')).errors, ['price:object']);
      assert.deepEqual((await send('GET /budget')).json, { max: 9 });
    });

    test("a wrapped handler keeps its parameters' own pipes", async () => {
      assert.deepEqual((await send('PATCH /traced/7', [{ years: 20 }])).json, { id: 7, users: [{ age: 20 }] });
      assert.deepEqual((await send('PATCH /traced/x', [])).errors, ['id:number']);
    });

    test("a request's language is not used", async () => {
      const { json, headers } = await send('POST /users', {}, { 'accept-language': 'eo' });
      assert.deepEqual([json.errors[0].message, headers.get('vary')], ['email is required', null]);
    });

    test('defaults, the raw body and schemas work', async () => {
      assert.deepEqual((await send('GET /page?page=3')).json, { page: 3, all: false, sort: 'name' });
      assert.deepEqual((await send('POST /raw', { email })).json.user, { email });
      assert.deepEqual((await send('POST /maybe-raw', {})).json, { size: 2 });
      if (major >= 12) assert.deepEqual((await send('POST /even', { n: 2 })).json, { n: 2 });
    });
  });
}

if (major >= 12) {
  describe(`Nest ${major}: a schema without Nest's pipe for it`, () => {
    const { send } = serve('Express', { controllers: [Routes] }, (app) => app.useGlobalPipes(new ValidationPipe()));

    test('a class of ours is checked all the same', async () => {
      assert.deepEqual((await send('POST /standard', { email, years: 20, admin: true })).json, { email, age: 20 });
      assert.deepEqual((await send('POST /standard', {})).errors, ['email:required']);
    });

    test('any other draws a warning', async (t) => {
      const warn = t.mock.method(console, 'warn', () => {});
      await send('POST /even', { n: 3 });
      assert.match(warn.mock.calls[0].arguments[0], /Routes.even: .*new StandardSchemaValidationPipe/);
    });
  });
}

test(`Nest ${major}: Nest's options and an old class name the pipe that takes them`, () => {
  const message = /ValidationPipe of 'dtogate\/class-validator\/nest'/;
  for (const options of [{ whitelist: true }, { transform: true }, { exceptionFactory() {} }])
    assert.throws(() => new ValidationPipe(options as object), message);
  assert.throws(() => new ValidationPipe([Old]), message);
  assert.throws(() => new ValidationPipe({ partal: true } as object), /did you mean "partial"/i);
});
