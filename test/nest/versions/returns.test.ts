import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Body, Controller, Get, HttpCode, Post, Res, UseInterceptors, type NestInterceptor } from '@nestjs/common';
import { ApiNotFoundResponse, ApiOkResponse, ApiProperty, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { Email, From, Integer, IsDate, MinLength, ReadOnly, Required, WriteOnly } from 'dtogate';
import { Returns } from 'dtogate/nest';
import { map, of } from 'rxjs';
import { major, PLATFORMS, serve, SET_UPS, withSetUps } from './support';

class User {
  @ReadOnly() @Required() @Integer() id!: number;
  @Required() @Email() email!: string;
  @WriteOnly() @Required() @MinLength(8) password!: string;
  @ApiProperty({ description: 'The first day' }) @ReadOnly() @IsDate() @From('joined_at') joinedAt?: Date;
  @ApiProperty() undeclared?: string;
}

const row = { id: 1, email: 'ada@example.com', password: 'long enough', joinedAt: new Date(0), undeclared: 'x' };
const shown = { id: 1, email: 'ada@example.com', joined_at: '1970-01-01T00:00:00.000Z' };
const envelope: NestInterceptor = { intercept: (_, next) => next.handle().pipe(map((data) => ({ data }))) };
const ENVELOPE = { type: 'object', properties: { data: { type: 'object' } } };

/** Puts another function in the method's place, and carries no metadata over. */
const Wrapped: MethodDecorator = (_prototype, _name, descriptor: PropertyDescriptor) => {
  const { value } = descriptor;
  descriptor.value = function (...args: unknown[]) {
    return value.apply(this, args);
  };
};

@Controller('users')
class Users {
  @Post() @Returns(User) async create(@Body() user: User) {
    return { ...user, id: user.id ?? 7 };
  }
  @Get() @ApiOkResponse({ type: User, description: 'All of them' }) @Returns([User]) list() {
    return of([row]);
  }
  @Get('above') @UseInterceptors(envelope) @Returns(User) @ApiOkResponse({ schema: ENVELOPE }) above() {
    return row;
  }
  @Get('below') @Returns(User) @UseInterceptors(envelope) below() {
    return row;
  }
  @Get('wrapped') @HttpCode(202) @ApiNotFoundResponse() @Wrapped @Returns(User) wrapped() {
    return row;
  }
  @Get('passthrough') @Returns(User) passthrough(@Res({ passthrough: true }) _response: unknown) {
    return row;
  }
  @Get('broken') @Returns(User) broken() {
    return { ...row, email: 5 };
  }
  @Get('plain') plain() {
    return row;
  }
}

for (const [platform, setUp] of withSetUps(PLATFORMS)) {
  describe(`Nest ${major} on ${platform}: Returns, ${setUp}`, () => {
    const server = serve(platform, { controllers: [Users] }, SET_UPS[setUp]);
    const get = async (path: string) => (await server.send(`GET /users${path}`)).json;

    test('one class takes the password and sends the id', async () => {
      const { status, json } = await server.send('POST /users', { ...row, id: 99 });
      assert.deepEqual([status, json], [201, { id: 7, email: row.email }]);
    });

    test('it sees the result first, wherever it stands among the decorators', async () => {
      assert.deepEqual(await get(''), [shown]);
      for (const path of ['/above', '/below']) assert.deepEqual(await get(path), { data: shown });
      for (const path of ['/wrapped', '/passthrough']) assert.deepEqual(await get(path), shown);
      assert.equal((await get('/plain')).password, row.password);
    });

    test('a result that does not fit is a 500 with no details, and is logged', async () => {
      assert.deepEqual(await get('/broken'), { statusCode: 500, message: 'Internal server error' });
      assert.equal(server.logged.length, 1);
      assert.match(String(server.logged[0]), /User.email: it must be a string, but is a number/);
    });

    test('Swagger shows what is sent', () => {
      const { paths, components }: any = SwaggerModule.createDocument(server.app, new DocumentBuilder().build());
      const user = { $ref: '#/components/schemas/UserResponse' };
      const json = (schema: object) => ({ 'application/json': { schema } });
      assert.deepEqual(paths['/users'].post.responses[201], { description: 'Created', content: json(user) });
      assert.deepEqual(paths['/users'].get.responses, {
        200: { description: 'All of them', content: json({ type: 'array', items: user }) },
      });
      assert.deepEqual(paths['/users/above'].get.responses[200].content, json(ENVELOPE));
      assert.deepEqual(Object.keys(paths['/users/wrapped'].get.responses), ['202', '404']);
      const { User: input, UserResponse: response } = components.schemas;
      assert.deepEqual(Object.keys(response.properties), Object.keys(shown));
      assert.equal(response.properties.joined_at.description, 'The first day');
      assert.deepEqual([input.properties.id.readOnly, input.properties.password.writeOnly], [true, true]);
      assert.deepEqual(Object.keys(components.schemas).sort(), [
        'FieldError',
        'User',
        'UserResponse',
        'ValidationError',
      ]);
    });
  });
}

test(`Nest ${major}: Returns beside @Res() would do nothing, and is refused`, () => {
  assert.throws(() => {
    class Own {
      @Get() @Returns(User) get(@Res() _response: unknown) {}
    }
    return Own;
  }, /Own.get: Returns: with @Res\(\) or @Next\(\)/);
});
