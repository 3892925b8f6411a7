import 'reflect-metadata';
import { Exclude, Expose } from 'class-transformer';
import { DefinitionError, Email, From, Integer, IsDate, IsString, Mime, MinLength, ReadOnly, Required } from 'dtogate';
import { configure, Each, Nested, SerializationError, serialize, WriteOnly } from 'dtogate';
import { buildOpenApi, openApiSchemas } from 'dtogate/openapi';
import { Returns, ValidatedBody } from 'dtogate/routing-controllers';
import * as rc from 'routing-controllers';
import { DRIVERS } from '../http/drivers';
import type { Send } from '../http/support';
import { classOf, classWith } from '../support';

class User {
  @ReadOnly() @Required() @Integer() id!: number;
  @Required() @Email() email!: string;
  @WriteOnly() @Required() @MinLength(8) password!: string;
  @ReadOnly() @IsDate() @From('joined_at') joinedAt?: Date;
  @ReadOnly() @IsString({ groups: ['staff'] }) note?: string;
}

class Audit {
  @Exclude() token = 'secret';
  by = 'ada';
}

const row = { id: 1, email: 'ada@example.com', password: 'long enough', joinedAt: new Date(0), note: 'n', hash: 'x' };
const shown = { id: 1, email: 'ada@example.com', joined_at: '1970-01-01T00:00:00.000Z' };

@rc.JsonController('/users')
class Users {
  @rc.Post() @rc.HttpCode(201) @Returns(User) async create(@ValidatedBody() user: User) {
    return { ...user, id: user.id ?? 7 };
  }
  @Returns([User]) @rc.Get() list() {
    return [row];
  }
  @rc.Get('/staff') @Returns(User, { groups: ['staff'] }) staff() {
    return row;
  }
  @rc.Get('/later') @Returns(() => Later) later() {
    return row;
  }
  @rc.Get('/broken') @Returns(User) async broken() {
    return { ...row, email: 5 };
  }
  @rc.Get('/broken-at-once') @Returns([User]) brokenAtOnce() {
    return row;
  }
  @rc.Get('/by-hand') byHand() {
    return serialize(User, {});
  }
  @rc.Get('/undefined') @Returns(User) nothing() {}
  @rc.Get('/null') @rc.OnNull(410) @Returns(User) gone() {
    return null;
  }
  @rc.Get('/refused') @Returns(User) async refused() {
    throw new rc.ForbiddenError('no');
  }
  @rc.Get('/own') @Returns(User) own(@rc.Res() response: any) {
    if (response.json) return response.json({ own: true });
    response.body = { own: true };
    return response;
  }
  @rc.Get('/wrapped') @rc.UseInterceptor((_, data) => ({ data, audit: new Audit() })) @Returns(User) wrapped() {
    return row;
  }
  @rc.Get('/plain') plain() {
    return new Audit();
  }
}

@rc.Controller('/heirs')
class Heirs extends Users {
  override list() {
    return [{ ...row, id: 2 }];
  }
  @rc.Post() override async create() {
    return row;
  }
}

class Later {
  @Integer() id?: number;
}

describe.each(DRIVERS)('$name', ({ start, logged }) => {
  let send: Send;
  beforeAll(async () => void (send = await start({ controllers: [Users, Heirs], development: true })));
  beforeEach(() => void (logged.length = 0));

  test('one class takes the password and sends the id', async () => {
    const { status, body } = await send('POST /users', { json: { ...row, id: 99 } });
    expect([status, body]).toEqual([201, { id: 7, email: row.email }]);
  });

  test('a list, groups, a class that is declared later, and an inherited action', async () => {
    expect((await send('GET /users')).body).toEqual([shown]);
    expect((await send('GET /users/staff')).body).toEqual({ ...shown, note: 'n' });
    expect((await send('GET /users/later')).body).toEqual({ id: 1 });
    expect((await send('GET /heirs')).body).toEqual([{ ...shown, id: 2 }]);
    expect((await send('POST /heirs')).body).toEqual(shown);
  });

  test.each([
    ['/users/broken', 'User.email: it must be a string, but is a number'],
    ['/heirs/broken-at-once', '[User]: it must be a list, but is an object'],
    ['/users/by-hand', 'User.id: it is required, but missing'],
  ])('%s is a 500 with no details, and is logged once', async (path, message) => {
    const { status, body } = await send(`GET ${path}`);
    expect([status, body]).toEqual([500, { title: 'Internal Server Error', status: 500, errors: [] }]);
    expect(logged).toEqual([expect.any(SerializationError)]);
    expect(logged[0]).toMatchObject({ message });
  });

  test("nothing, null, an error and the action's own answer mean what they did", async () => {
    const replies = await Promise.all(['undefined', 'null', 'refused', 'own'].map((one) => send(`GET /users/${one}`)));
    expect(replies.map(({ status }) => status)).toEqual([404, 410, 403, 200]);
    expect(replies[3].body).toEqual({ own: true });
  });

  test('an interceptor gets the serialised result, and class-transformer still serves all else', async () => {
    expect((await send('GET /users/wrapped')).body).toEqual({ data: shown, audit: { by: 'ada' } });
    expect((await send('GET /users/plain')).body).toEqual({ by: 'ada' });
  });

  test('a class that cannot be sent stops the start', () => {
    @rc.JsonController()
    class Files {
      @rc.Get() @Returns(classWith(Mime(['image/png']))) get() {}
    }
    expect(() => start({ controllers: [Files] })).toThrow('a file cannot be sent');
  });
});

test.each<[any[], string | undefined]>([
  [[Exclude()], "does not read class-transformer's @Exclude, so the field is sent; write @WriteOnly() field"],
  [[Exclude({ toPlainOnly: true })], "does not read class-transformer's @Exclude"],
  [[Expose({ groups: ['staff'] })], "does not read the groups of class-transformer's @Expose"],
  [[Exclude(), WriteOnly()], undefined],
  [[Exclude({ toClassOnly: true })], undefined],
  [[Expose()], undefined],
])('a field that only class-transformer would hide gets a warning, at any depth (%#)', (decorators, problem) => {
  class Heir extends classWith(IsString(), ...decorators) {}
  @rc.JsonController()
  class Old {
    @rc.Get() @Returns(classOf({ all: [ReadOnly(), Each(Nested(() => Heir))] })) get() {}
  }
  const start = () => rc.createKoaServer({ controllers: [Old] });
  configure({ warnings: 'throw' });
  try {
    if (problem) expect(start).toThrow(problem);
    else expect(start).not.toThrow();
  } finally {
    configure({ warnings: undefined });
  }
});

test('an action that is called as a method gives its own result', () => {
  expect(new Users().staff()).toBe(row);
});

test('OpenAPI has the response beside the input', () => {
  const info = { title: 'Users', version: '1' };
  const { paths, components } = buildOpenApi({ info, controllers: [Users, Heirs] }) as any;
  const schemaAt = (path: string, method: string, status: number) =>
    paths[path][method].responses[status].content['application/json'].schema;
  const keysOf = ({ $ref }: any) => Object.keys(components.schemas[$ref.split('/').at(-1)].properties);
  expect(schemaAt('/users', 'post', 201)).toEqual({ $ref: '#/components/schemas/UserResponse' });
  expect(keysOf(schemaAt('/users', 'get', 200).items)).toEqual(Object.keys(shown));
  expect(keysOf(schemaAt('/heirs', 'get', 200).items)).toEqual(Object.keys(shown));
  expect(keysOf(schemaAt('/users/staff', 'get', 200))).toEqual([...Object.keys(shown), 'note']);
  expect(components.schemas.User.required).toEqual(['email', 'password']);
  expect(components.schemas.UserResponse.required).toEqual(['id', 'email']);
  expect(Object.keys(openApiSchemas({ controllers: [Users] }))).toEqual(
    expect.arrayContaining(['UserResponse', 'Later']),
  );
});

test.each<[any[], string]>([
  [[Returns(undefined as any)], 'is it imported in a cycle'],
  [[Returns(class Bare {})], 'Bare has no rules'],
  [[Returns([User, User] as any)], 'exactly one class'],
  [[Returns(User, { group: [] } as any)], 'Host.act: Returns'],
  [[Returns(User), Returns(User)], 'it is there twice'],
  [[Returns], 'call it with a class'],
])('a mistake throws where it is declared (%#)', (decorators, problem) => {
  class Host {
    act() {}
  }
  const declare = () => Reflect.decorate(decorators, Host.prototype, 'act', { value: Host.prototype.act });
  expect(declare).toThrow(DefinitionError);
  expect(declare).toThrow(problem);
});
