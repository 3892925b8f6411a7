import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { ApolloDriver } from '@nestjs/apollo';
import type { PipeTransform } from '@nestjs/common';
import { Args, ArgsType, Field, GraphQLModule, InputType, Int, ObjectType, PartialType } from '@nestjs/graphql';
import { Query, ResolveField, Resolver } from '@nestjs/graphql';
import {
  Custom,
  Email,
  Integer,
  Min,
  Nullable,
  registerLocale,
  Required,
  Trim,
  validateClass,
  WriteOnly,
} from 'dtogate';
import { ValidationPipe as BothKindsPipe } from 'dtogate/class-validator/nest';
import { Returns, ValidationInterceptor, ValidationPipe } from 'dtogate/nest';
import { failuresIn, major, PLATFORMS, serve, withSetUps } from './support';

@InputType()
class UserInput {
  @Field() @Required() @Trim() @Email() email!: string;
  @Field(() => Int, { nullable: true }) @Nullable() @Integer() @Min(18) age?: number | null;
}
@InputType()
class UserChanges extends PartialType(UserInput) {}
@InputType()
class Claim {
  @Field() @Custom((name, { context }) => name !== context, { status: 409 }) name!: string;
}
@InputType()
class Unruled {
  @Field() name!: string;
}
@ArgsType()
class Paging {
  @Field(() => Int) @Min(1) page!: number;
}
@ObjectType()
class Shop {
  @Field() name!: string;
}
@ObjectType()
class Owner {
  @Field() @Required() name!: string;
  @Field({ nullable: true }) @WriteOnly() pin?: string;
}

const TEXT = () => String;
const INTS = { type: () => [Int] };
const show = (value: unknown) => JSON.stringify({ type: value?.constructor?.name, value });

@Resolver(() => Shop)
class Shops {
  @Query(TEXT) user(@Args('input', { nullable: true }) input: UserInput) {
    return show(input);
  }
  @Query(TEXT) users(@Args('inputs', { type: () => [UserInput] }) inputs: UserInput[]) {
    return show(inputs);
  }
  @Query(TEXT) maybe(@Args('input', { type: () => UserInput, nullable: true }) input: UserInput | null) {
    return show(input);
  }
  @Query(TEXT) change(@Args('input') input: UserChanges) {
    return show(input);
  }
  @Query(TEXT) own(@Args('input', new ValidationPipe({ context: (request) => request.headers.taken })) input: Claim) {
    return show(input);
  }
  @Query(() => Shop) @Returns(UserInput) unfit() {
    return { name: 'a' };
  }
  @Query(TEXT) paged(@Args() paging: Paging) {
    return show(paging);
  }
  @Query(TEXT) plain(
    @Args('n', { type: () => Int, nullable: true }) n: number,
    @Args('m', { type: () => Int, nullable: true }) m: number | null,
    @Args('ids', INTS) ids: number[],
  ) {
    return JSON.stringify({ n, m, ids });
  }
  @Query(TEXT) unruled(@Args('inputs', { type: () => [Unruled] }) inputs: Unruled[]) {
    return show(inputs);
  }
  @Query(TEXT) async service(@Args('status', { type: () => Int }) status: number) {
    return show(await validateClass(UserInput, { email: 'no' }, { status }));
  }
  @Query(() => Shop) shop() {
    return { name: 'Corner' };
  }
  @ResolveField(TEXT) stock(@Args('ids', INTS) ids: number[], @Args('input') input: UserInput) {
    return JSON.stringify({ ids, input });
  }
  @ResolveField(TEXT) edit(@Args('input', new ValidationPipe({ unknownKeys: 'reject' })) input: UserInput) {
    return show(input);
  }
  @ResolveField(() => Owner) @Returns(Owner) owner() {
    return { name: 'Ann', pin: '1234' };
  }
  @ResolveField(TEXT) loose(@Args('input') input: Unruled) {
    return show(input);
  }
}

const email = 'ann@example.com';
registerLocale('eo', { email: ':attribute ne taugas' });

function serveGraphQl(
  platform: (typeof PLATFORMS)[number],
  intercepts: boolean,
  pipe: PipeTransform = new ValidationPipe(),
) {
  const graphql = GraphQLModule.forRoot<any>({
    driver: ApolloDriver,
    autoSchemaFile: true,
    playground: false,
    includeStacktraceInErrorResponses: false,
    // Nest's default, which is none, is tested on Express.
    fieldResolverEnhancers: platform === 'Fastify' ? ['interceptors'] : [],
  });
  const { send, logged } = serve(platform, { imports: [graphql], providers: [Shops] }, (app) => {
    app.useGlobalPipes(pipe);
    if (intercepts) app.useGlobalInterceptors(new ValidationInterceptor());
  });
  return async (field: string, headers?: Record<string, string>) => {
    const answer = await send('POST /graphql', { query: `{ result: ${field} }` }, headers);
    const [error] = answer.json.errors ?? [];
    const result = answer.json.data?.result;
    const value = result ? (result.owner ?? JSON.parse(result.stock ?? result.edit ?? result)) : error;
    return { value, error, errors: failuresIn(error?.extensions), headers: answer.headers, logged };
  };
}

for (const [platform, setUp] of withSetUps(PLATFORMS)) {
  const intercepts = setUp === 'with the interceptor';
  describe(`Nest ${major} on ${platform}: GraphQL, ${setUp}`, () => {
    const ask = serveGraphQl(platform, intercepts);

    test('a result that does not fit its Returns is logged, and its error is not sent', async () => {
      const { error, logged } = await ask('unfit { name }');
      assert.equal(error.message, 'Internal Server Error');
      assert.doesNotMatch(JSON.stringify(error), /email/);
      assert.ok(logged.includes('UserInput.email: it is required, but missing'));
    });

    test("Returns reaches a field's resolver only with fieldResolverEnhancers, as the docs say", async () => {
      const { value } = await ask('shop { owner { name pin } }');
      assert.deepEqual(value, { name: 'Ann', pin: platform === 'Fastify' ? null : '1234' });
    });

    test('an input becomes a clean instance', async () => {
      assert.deepEqual((await ask(`user(input: { email: " ${email} ", age: null })`)).value, {
        type: 'UserInput',
        value: { email, age: null },
      });
      assert.deepEqual((await ask('paged(page: 2)')).value, { type: 'Paging', value: { page: 2 } });
      assert.deepEqual((await ask('change(input: { age: 20 })')).value, { type: 'UserChanges', value: { age: 20 } });
    });

    test('bad input gives field errors', async () => {
      const { error, errors } = await ask('user(input: { email: "no", age: 3 })');
      assert.deepEqual(errors, ['input.email:email', 'input.age:min']);
      assert.equal(error.extensions.code, 'BAD_USER_INPUT');
      assert.match(error.message, /^Validation failed: email must/);
      assert.equal(error.extensions.errors[0].source, undefined);
      assert.deepEqual((await ask('paged(page: 0)')).errors, ['page:min']);
      assert.deepEqual((await ask('change(input: { age: 3 })')).errors, ['input.age:min']);
    });

    test('what the schema allows of scalars, lists and null is valid', async () => {
      assert.deepEqual((await ask('plain(n: null, m: null, ids: [1, 2])')).value, { n: null, m: null, ids: [1, 2] });
      assert.deepEqual((await ask('plain(m: 4, ids: [])')).value, { m: 4, ids: [] });
      assert.deepEqual((await ask('user(input: null)')).value, { value: null });
      assert.deepEqual((await ask('user')).value, {});
    });

    test('a list or a union of a class is checked by the class in the schema', async () => {
      assert.deepEqual((await ask(`users(inputs: [{ email: " ${email}" }])`)).value.value, [{ email }]);
      assert.deepEqual((await ask('users(inputs: [{ email: "no" }])')).errors, ['inputs.0.email:email']);
      assert.deepEqual((await ask('maybe(input: { email: "no" })')).errors, ['input.email:email']);
    });

    test("a field's resolver is checked alike", async () => {
      const stock = (input: string) => ask(`shop { stock(ids: [1], input: { email: "${input}" }) }`);
      assert.deepEqual((await stock(email)).value, { ids: [1], input: { email } });
      assert.deepEqual((await stock('no')).errors, ['input.email:email']);
      assert.deepEqual((await ask(`shop { edit(input: { email: "${email}" }) }`)).value.value, { email });
    });

    if (intercepts)
      test("an argument's own pipe sees the request, and a rule's status stays the client's fault", async () => {
        assert.equal((await ask('own(input: { name: "a" })', { taken: 'b' })).value.type, 'Claim');
        const { extensions } = (await ask('own(input: { name: "a" })', { taken: 'a' })).error;
        assert.deepEqual([extensions.code, extensions.status], ['BAD_USER_INPUT', 409]);
      });

    if (intercepts)
      test('the language is that of the request', async () => {
        const { error, headers } = await ask('user(input: { email: "no" })', { 'accept-language': 'eo' });
        assert.equal(error.extensions.errors[0].message, 'email ne taugas');
        if (platform === 'Express') assert.match(headers.get('vary')!, /Accept-Language/);
      });

    if (intercepts)
      test("a service's error is answered alike, and one of status 500 tells nothing", async () => {
        assert.deepEqual((await ask('service(status: 422)')).errors, ['email:email']);
        assert.doesNotMatch(JSON.stringify((await ask('service(status: 500)')).error), /email/);
      });

    test("a programmer's mistake is logged, and its text is not sent", async () => {
      const { error, logged } = await ask('unruled(inputs: [{ name: "a" }])');
      assert.equal(error.extensions.code, 'INTERNAL_SERVER_ERROR');
      assert.doesNotMatch(JSON.stringify(error), /checked|Shops/);
      assert.match(String(logged.at(-1)), /Shops.unruled: @Args\('inputs'\)/);
      assert.doesNotMatch(JSON.stringify((await ask('shop { loose(input: { name: "a" }) }')).error), /checked/);
      assert.match(String(logged.at(-1)), /loose: @Args\('input'\)/);
    });
  });
}

describe(`Nest ${major}: GraphQL under the pipe for class-validator`, () => {
  const ask = serveGraphQl('Express', false, new BothKindsPipe());

  test('a list or a union of a dtogate class is checked', async () => {
    assert.deepEqual((await ask(`users(inputs: [{ email: " ${email}" }])`)).value.value, [{ email }]);
    for (const field of ['users(inputs: [{ email: "no" }])', 'maybe(input: { email: "no" })'])
      assert.match(JSON.stringify((await ask(field)).error), /email must be a valid/);
  });
});
