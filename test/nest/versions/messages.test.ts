import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { after, before, describe, test } from 'node:test';
import { Controller, UseInterceptors, UsePipes, type INestMicroservice } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, MessagePattern, Payload, Transport, type ClientProxy } from '@nestjs/microservices';
import { IoAdapter } from '@nestjs/platform-socket.io';
import { ConnectedSocket, MessageBody, SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { Email, Integer, Required, Trim, validateClass } from 'dtogate';
import { ValidationInterceptor, ValidationPipe } from 'dtogate/nest';
import { firstValueFrom } from 'rxjs';
import { io, type Socket } from 'socket.io-client';
import { failuresIn, major, moduleOf, PLATFORMS, serve, SET_UPS, withSetUps, type SetUp } from './support';

class User {
  @Required() @Trim() @Email() email!: string;
  @Integer() age?: number;
}

const show = (value: unknown) => ({ type: value?.constructor.name, value });

@Controller()
class Service {
  @MessagePattern('user') user(@Payload() user: User) {
    return show(user);
  }
  @MessagePattern('id') id(@Payload() id: number) {
    return show(id);
  }
  @MessagePattern('keys') keys(@Payload('id') id: number, @Payload('user') user: User) {
    return { id, user };
  }
  @MessagePattern('users') users(@Payload(new ValidationPipe([User])) users: User[]) {
    return show(users);
  }
  @MessagePattern('service') service() {
    return validateClass(User, {});
  }
}

@WebSocketGateway()
class BareGateway {
  @SubscribeMessage('user') user(@MessageBody() user: User, @ConnectedSocket() _socket: object) {
    return show(user);
  }
  @SubscribeMessage('id') id(@MessageBody() id: number) {
    return show(id);
  }
  @SubscribeMessage('keys') keys(@MessageBody('id') id: number, @MessageBody('user') user: User) {
    return { id, user };
  }
  @SubscribeMessage('users') users(@MessageBody(new ValidationPipe([User])) users: User[]) {
    return show(users);
  }
  @SubscribeMessage('service') service() {
    return validateClass(User, {});
  }
}

@WebSocketGateway()
@UsePipes(new ValidationPipe())
class Gateway extends BareGateway {}

@WebSocketGateway()
@UseInterceptors(new ValidationInterceptor())
class InterceptedGateway extends Gateway {}

const email = 'ann@example.com';

/** `ask` gives the handler's answer, or what the transport's exception carried. */
function testMessages(setUp: SetUp, ask: (pattern: string, payload: unknown) => Promise<any>) {
  test('a payload becomes a clean instance', async () => {
    assert.deepEqual(await ask('user', { email: ` ${email}`, admin: true }), { type: 'User', value: { email } });
    assert.deepEqual(await ask('keys', { id: 1, user: { email } }), { id: 1, user: { email } });
  });

  test('bad input gives field errors, and text is not converted', async () => {
    assert.deepEqual(await ask('user', { age: '3' }), {
      title: 'Validation failed',
      status: 422,
      errors: [
        { field: 'email', path: ['email'], rule: 'required', message: 'email is required' },
        { field: 'age', path: ['age'], rule: 'integer', message: 'age must be an integer' },
      ],
    });
    assert.deepEqual(failuresIn(await ask('keys', { id: 1, user: {} })), ['user.email:required']);
    if (setUp === 'with the interceptor') assert.deepEqual(failuresIn(await ask('service', {})), ['email:required']);
  });

  test('a plain payload has its type', async () => {
    assert.deepEqual(await ask('id', 7), { type: 'Number', value: 7 });
    assert.deepEqual(failuresIn(await ask('id', 'x')), ['payload:number']);
  });

  test("a parameter's own pipe wins", async () => {
    assert.deepEqual((await ask('users', [{ email }])).value, [{ email }]);
    assert.deepEqual(failuresIn(await ask('users', [{}])), ['0.email:required']);
  });
}

for (const setUp of Object.keys(SET_UPS) as SetUp[])
  describe(`Nest ${major}: a microservice over TCP, ${setUp}`, () => {
    let app: INestMicroservice;
    let client: ClientProxy;
    before(async () => {
      const probe = createServer().listen(0, '127.0.0.1');
      await once(probe, 'listening');
      const options = { host: '127.0.0.1', port: (probe.address() as AddressInfo).port };
      await once(probe.close(), 'close');
      const transport = { transport: Transport.TCP, options } as const;
      app = await NestFactory.createMicroservice(moduleOf({ controllers: [Service] }), { ...transport, logger: false });
      SET_UPS[setUp](app);
      await app.listen();
      client = ClientProxyFactory.create(transport);
    });
    after(async () => {
      client.close();
      await app.close();
    });

    testMessages(setUp, (pattern, payload) => firstValueFrom(client.send(pattern, payload)).catch((error) => error));
  });

for (const [platform, setUp] of withSetUps(PLATFORMS)) {
  describe(`Nest ${major} on ${platform}: a gateway, ${setUp}`, () => {
    let socket: Socket;
    after(() => socket.close());
    const providers = [setUp === 'with the interceptor' ? InterceptedGateway : Gateway];
    const server = serve(platform, { providers }, (app) => app.useWebSocketAdapter(new IoAdapter(app)));

    testMessages(setUp, (pattern, payload) => {
      socket ??= io(server.url, { transports: ['websocket'], reconnection: false });
      return new Promise((resolve) => socket.off('exception').on('exception', resolve).emit(pattern, payload, resolve));
    });
  });
}

describe(`Nest ${major}: a gateway under the global pipe alone`, () => {
  let socket: Socket;
  after(() => socket.close());
  const server = serve('Express', { providers: [BareGateway] }, (app) =>
    app.useWebSocketAdapter(new IoAdapter(app)).useGlobalPipes(new ValidationPipe()),
  );

  test('it is checked, or a warning names the line to write', async (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    socket = io(server.url, { transports: ['websocket'], reconnection: false });
    const answer = await new Promise((resolve) => socket.on('exception', resolve).emit('user', {}, resolve));
    const warnings = warn.mock.calls.map((call) => call.arguments[0]).join();
    if (major >= 12) assert.deepEqual([failuresIn(answer), warnings], [['email:required'], '']);
    else assert.match(warnings, /BareGateway.user: @MessageBody\(\).*write @UsePipes\(new ValidationPipe\(\)\)/);
  });
});
