import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { Body, Controller, Get, Param, Patch, Post, Query, UseInterceptors } from '@nestjs/common';
import { FileInterceptor } from '@nestjs/platform-express';
import * as swagger from '@nestjs/swagger';
import { ApiBody, ApiOkResponse, ApiProperty, ApiQuery, ApiSchema, DocumentBuilder } from '@nestjs/swagger';
import { IsEmail } from 'class-validator';
import { Any, Default, Each, Email, From, In, Integer, IntersectionType, IsString, Max, Mime, Min } from 'dtogate';
import { Nested, Nullable, OmitType, PartialType, PickType, Required, Union, Upload } from 'dtogate';
import { describeDtos, ValidationPipe } from 'dtogate/nest';
import { major, serve } from './support';

class Meta {
  @ApiProperty({ nullable: true }) tag!: string;
}
@ApiSchema({ name: 'PostalAddress' })
class Address {
  @ApiProperty({ description: 'A town', example: 'Ulm' }) @Required() @Max(40) city!: string;
}
class User {
  @ApiProperty() id!: number;
  @ApiProperty({ description: 'For signing in', required: false, maxLength: 999 })
  @Required()
  @Email()
  @Max(80)
  email!: string;
  @ApiProperty({ format: 'password' }) @Required() @Min(8) password!: string;
  @From('years') @Nullable() @Integer() @Min(18) age?: number | null;
  @Nested(() => Address) address?: Address;
  @Each(Nested(() => User)) friends?: User[];
  @ApiProperty({ enum: ['a', 'b'], enumName: 'Plan' }) @In(['a', 'b']) plan?: string;
  @ApiProperty({ type: Meta }) @Any() meta?: unknown;
}
class Public extends OmitType(User, ['password', 'friends']) {}
class Changes extends PartialType(PickType(User, ['email'])) {}
class NestChanges extends swagger.PartialType(swagger.PickType(User, ['email', 'age'])) {}
class Range {
  @Integer() min?: number;
}
class Search {
  @Default(1) @Integer() @Min(1) page!: number;
  @ApiProperty({ description: 'Words' }) @Required() @IsString() q!: string;
  @ApiProperty() @IsString() secret?: string;
  @Nested(() => Range) size?: Range;
}
class OpenSearch extends OmitType(Search, ['secret']) {}
class Placed extends IntersectionType(Range, Address) {}
class ById {
  @Required() @Integer() @Min(1) id!: number;
}
class Card {
  @Required() number!: string;
}
class Order {
  @Required() @Union('kind', { card: () => Card, range: () => Range }) payment!: Card | Range;
}
class Avatar {
  @Required() @Mime(['image/png']) file!: Upload;
}
class Extra {
  @Required() @Email() contact!: string;
}
class Old {
  @ApiProperty() @IsEmail() email!: string;
  @ApiProperty({ type: () => Address }) address!: Address;
}
/** Has the name that one of ours would take. */
const OldCard = class Card {};
ApiProperty({ type: String })(OldCard.prototype, 'legacy');

const Traced = (): MethodDecorator => (_target, _key, descriptor: PropertyDescriptor) => {
  const original = descriptor.value;
  descriptor.value = function (...args: unknown[]) {
    return original.apply(this, args);
  };
};

@Controller()
class Routes {
  @Post('users') @ApiOkResponse({ type: Public }) create(@Body() _user: User) {}
  @Post('batch') @Traced() batch(@Body(new ValidationPipe([User])) _users: User[]) {}
  @Patch('users/:id') patch(@Param() _params: ById, @Body(new ValidationPipe({ partial: true })) _user: User) {}
  @Patch('ours/:id') ours(@Param('id') _id: string, @Body() _changes: Changes) {}
  @Patch('nests') nests(@Body() _changes: NestChanges) {}
  @Post('public') @ApiBody({ description: 'A profile' }) profile(@Body() _user: Public) {}
  @Post('placed') placed(@Body() _placed: Placed) {}
  @Post('keyed') keyed(@Body('address') _address: Address) {}
  @Post('told') @ApiBody({ schema: { type: 'string' } }) told(@Body() _user: User) {}
  @Post('orders') order(@Body() _order: Order) {}
  @Post('avatar') @UseInterceptors(FileInterceptor('file')) avatar(@Body() _avatar: Avatar) {}
  @Post('old') @ApiOkResponse({ type: OldCard }) old(@Body() _old: Old) {}
  @Get('search') @ApiQuery({ name: 'page', description: 'From 1' }) search(
    @Query() _search: OpenSearch,
    @Query('price') _price: Range,
    @Query('plain') _plain: string,
  ) {}
}

for (const version of ['3.0.0', '3.1.0']) {
  describe(`Nest ${major}: Swagger, as OpenAPI ${version}`, () => {
    const create = () => {
      const config = { ...new DocumentBuilder().build(), openapi: version };
      return swagger.SwaggerModule.createDocument(server.app, config, { extraModels: [Extra] });
    };
    const server = serve('Express', { controllers: [Routes] }, (app) => {
      app.useGlobalPipes(new ValidationPipe());
      swagger.SwaggerModule.setup('docs', app, create);
    });
    let document: any;
    before(async () => (document = (await server.send('GET /docs-json')).json));

    const resolve = (schema: any) => document.components.schemas[(schema.allOf?.[0] ?? schema).$ref.split('/').pop()];
    const operation = (path: string): any => Object.values(document.paths[path])[0];
    const bodyOf = (path: string) => operation(path).requestBody.content['application/json'].schema;
    const fieldsOf = (schema: any) => Object.keys(resolve(schema).properties);
    const has = (actual: any, expected: object) =>
      assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, actual[key]])), expected);

    test('the document is valid, and has none of our marks', async () => {
      const { validate } = await import('@readme/openapi-parser');
      const result = await validate(structuredClone(document));
      assert.deepEqual(result.valid || result.errors, true);
      assert.doesNotMatch(JSON.stringify(document), /dtogate|input:|output:/);
    });

    test('a body has its rules, its keys and its nested classes', () => {
      const { properties, required } = resolve(bodyOf('/users'));
      assert.deepEqual(bodyOf('/users'), { $ref: '#/components/schemas/User' });
      assert.deepEqual(required, ['email', 'password']);
      assert.deepEqual(Object.keys(properties), ['email', 'password', 'years', 'address', 'friends', 'plan', 'meta']);
      const nullable = version === '3.0.0' ? { type: 'integer', nullable: true } : { type: ['integer', 'null'] };
      has(properties.years, { ...nullable, minimum: 18 });
      assert.equal(resolve(properties.address), document.components.schemas.PostalAddress);
      assert.equal(resolve(properties.friends.items), resolve(bodyOf('/users')));
      assert.deepEqual(Object.keys(operation('/users').responses), ['200', '422']);
    });

    test('@ApiProperty adds its words, and the rules win where they differ', () => {
      const { email, password, plan, meta } = resolve(bodyOf('/users')).properties;
      has(email, { description: 'For signing in', format: 'email', maxLength: 80 });
      has(password, { format: 'password', minLength: 8 });
      assert.deepEqual(resolve(plan).enum, ['a', 'b']);
      assert.deepEqual(fieldsOf(meta), ['tag']);
      const { city } = document.components.schemas.PostalAddress.properties;
      assert.deepEqual([city.description, city.example ?? city.examples[0]], ['A town', 'Ulm']);
    });

    test('derived classes show what they take', () => {
      assert.deepEqual(fieldsOf(bodyOf('/public')), ['email', 'years', 'address', 'plan', 'meta']);
      assert.equal(operation('/public').requestBody.description, 'A profile');
      assert.deepEqual(fieldsOf(bodyOf('/ours/{id}')), ['email']);
      assert.deepEqual(fieldsOf(bodyOf('/nests')), ['email', 'years']);
      for (const path of ['/ours/{id}', '/nests', '/users/{id}']) {
        assert.equal(resolve(bodyOf(path)).required, undefined);
        assert.equal(resolve(bodyOf(path)).properties.email.description, 'For signing in');
      }
      has(resolve(bodyOf('/placed')).properties.city, { description: 'A town', maxLength: 40 });
    });

    test('a response has the names of properties, and those without rules too', () => {
      const { schema } = operation('/users').responses[200].content['application/json'];
      assert.deepEqual(fieldsOf(schema), ['email', 'age', 'address', 'plan', 'meta', 'id']);
    });

    test('queries and paths have a parameter for each field', () => {
      const byName = Object.fromEntries(operation('/search').parameters.map((one) => [one.name, one]));
      assert.deepEqual(
        operation('/search').parameters.map(({ name }) => name),
        ['plain', 'page', 'q', 'size', 'price'],
      );
      has(byName.page, { in: 'query', required: false, description: 'From 1' });
      has(byName.page.schema, { type: 'integer', minimum: 1, default: 1 });
      has(byName.q, { required: true, description: 'Words' });
      for (const name of ['size', 'price']) has(byName[name], { style: 'deepObject', required: false });
      const [id, ...others] = operation('/users/{id}').parameters;
      assert.deepEqual([id.in, id.schema.type, others], ['path', 'integer', []]);
      assert.equal(operation('/ours/{id}').parameters[0].schema.type, 'string');
    });

    test('lists, keys, unions and files', () => {
      assert.equal(resolve(bodyOf('/batch').items), resolve(bodyOf('/users')));
      assert.deepEqual(fieldsOf(bodyOf('/keyed').properties.address), ['city']);
      const { mapping } = resolve(bodyOf('/orders')).properties.payment.discriminator;
      assert.deepEqual(fieldsOf({ $ref: mapping.card }), ['kind', 'number']);
      const { schema } = operation('/avatar').requestBody.content['multipart/form-data'];
      assert.equal(resolve(schema).properties.file.format, 'binary');
    });

    test('describeDtos gives the same document', () => {
      assert.deepEqual(JSON.parse(JSON.stringify(describeDtos(server.app, create))), document);
    });

    test('a number that Swagger UI would get wrong has an example that passes', () => {
      const { years } = resolve(bodyOf('/users')).properties;
      // For 3.1 it fills in the minimum by itself.
      assert.equal(version === '3.0.0' ? years.example : (years.examples?.[0] ?? years.minimum), 18);
    });

    /** Within `describeDtos`, `createDocument` gives what Nest wrote, with marks that are taken off later. */
    const nestsOwn = () => {
      let written: unknown;
      const unmarked = (key: string, value: unknown) => (key === 'x-dtogate-source' ? undefined : value);
      describeDtos(server.app, () => ((written = JSON.parse(JSON.stringify(create(), unmarked))), create()));
      return written;
    };

    test("other classes and the user's own schemas stay as Nest writes them", () => {
      const plain = JSON.parse(JSON.stringify(nestsOwn()));
      assert.deepEqual(document.paths['/old'], plain.paths['/old']);
      for (const name of ['Old', 'Card'])
        assert.deepEqual(document.components.schemas[name], plain.components.schemas[name]);
      assert.deepEqual(bodyOf('/told'), { type: 'string' });
      has(document.components.schemas.Extra, { required: ['contact'] });
      assert.equal(Reflect.getMetadata('swagger/apiExtension', User), undefined);
    });
  });
}

describe(`Nest ${major}: Swagger, with a class that is declared wrongly`, () => {
  class Wrong {
    @Nested(() => class Empty {}) inner?: object;
  }
  @Controller()
  class Broken {
    @Post('wrong') create(@Body() _wrong: Wrong) {}
  }
  const server = serve('Express', { controllers: [Broken] }, (app) => app.useGlobalPipes(new ValidationPipe()));

  test("the document is Nest's own, and a warning says why", (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const document = swagger.SwaggerModule.createDocument(server.app, new DocumentBuilder().build());
    assert.deepEqual(document.components?.schemas, { Wrong: { type: 'object', properties: {} } });
    assert.match(warn.mock.calls[0].arguments[0], /shows no rules until this is mended.*Wrong.inner/);
  });
});
