// The pipe of dtogate/class-validator/nest beside Nest's own, and with dtogate's classes.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { inspect } from 'node:util';
import * as nest from '@nestjs/common';
import {
  Body,
  Controller,
  createParamDecorator,
  Get,
  Param,
  ParseArrayPipe,
  Post,
  Query,
  UsePipes,
} from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import * as ct from 'class-transformer';
import * as cv from 'class-validator';
import { Each, Email, Integer, IsString, Min, MinLength, Nested, Regex, Required } from 'dtogate';
import { ValidationPipe } from 'dtogate/class-validator/nest';
import { ValidationInterceptor, ValidationPipe as OwnPipe } from 'dtogate/nest';
import { PLATFORMS, serve } from './support';

@nest.Injectable()
class Accounts {
  isFree = async (email: string) => email !== 'taken@example.com';
}

@nest.Injectable()
@cv.ValidatorConstraint({ name: 'isFree', async: true })
class IsFree {
  constructor(private readonly accounts: Accounts) {}
  validate = (email: string) => this.accounts.isFree(email);
}

class OldLine {
  @cv.IsInt({ context: { code: 7 } }) @cv.Min(1) qty: number = 1;
}
class OldOrder {
  @ct.Transform(({ value }) => value?.trim()) @cv.IsEmail() @cv.Validate(IsFree) email!: string;
  @cv.ValidateNested() @ct.Type(() => OldLine) lines!: OldLine[];
  @ct.Expose({ name: 'is_gift' }) @cv.IsOptional() @cv.IsBoolean() isGift?: boolean;
  @cv.IsIn(['open'], { groups: ['staff'] }) state?: string;
}
class Bare {}

class Line {
  @Required() @Integer() @Min(1, { code: 7 }) qty!: number;
}
class Order {
  @Required() @Email() email!: string;
  @Each(Nested(() => Line)) lines?: Line[];
  @IsString() @MinLength(3) @Regex(/^\d+$/) zip?: string;
  @Required({ groups: ['staff'] }) @IsString() state?: string;
}

class Mixed {
  @cv.ValidateNested() @ct.Type(() => Line) line!: Line;
}

const WholeBody = createParamDecorator((_data, context) => context.switchToHttp().getRequest().body);
const show = (...values: unknown[]) => ({ seen: inspect(values, { depth: 9 }) });
const withErrors = (errors: unknown) => new nest.ConflictException({ errors });

function controllerOf(path: string, ...pipes: nest.PipeTransform[]) {
  @Controller(path)
  @UsePipes(...pipes)
  class Routes {
    @Post('old') old(@Body() order: OldOrder) {
      return show(order);
    }
    @Post('part') part(@Body('lines') line: OldLine, @Body('email') email: string) {
      return show(line, email);
    }
    @Post('bare') bare(@Body() bare: Bare, @Body() any: any) {
      return show(bare, any);
    }
    @Post('custom') custom(@WholeBody() order: OldOrder) {
      return show(order);
    }
    @Get('query') query(@Query() line: OldLine) {
      return show(line);
    }
    @Get('plain/:id') plain(
      @Param('id') id: number,
      @Query('on') on: boolean,
      @Query('ids', new ParseArrayPipe({ items: Number, optional: true })) ids: number[],
    ) {
      return show(id, on, ids);
    }
    @Post('new') new(@Body() order: Order) {
      return show(order);
    }
    @Post('new-part') newPart(@Body('line') line: Line) {
      return show(line);
    }
    @Post('new-custom') newCustom(@WholeBody() line: Line) {
      return show(line);
    }
    @Post('new-partial') newPartial(@Body(new OwnPipe({ partial: true })) order: Order) {
      return show(order);
    }
    @Post('mixed') mixed(@Body() mixed: Mixed) {
      return show(mixed);
    }
    @Get('new-query') newQuery(@Query() line: Line) {
      return show(line);
    }
  }
  return Routes;
}

const OPTIONS: object[] = [
  {},
  { transform: true },
  { whitelist: true },
  { whitelist: true, forbidNonWhitelisted: true, transform: true },
  { transform: true, transformOptions: { enableImplicitConversion: true } },
  { whitelist: true, transformOptions: { excludeExtraneousValues: true, exposeUnsetFields: false } },
  { disableErrorMessages: true, errorHttpStatusCode: 422 },
  { exceptionFactory: withErrors },
  { exceptionFactory: async (errors: unknown) => withErrors(errors), validationError: { target: true, value: false } },
  { validateCustomDecorators: true, stopAtFirstError: true },
  { expectedType: OldLine, transform: true },
  { skipMissingProperties: true, forbidUnknownValues: true },
  { skipNullProperties: true, skipUndefinedProperties: true, enableDebugMessages: true },
  { groups: ['staff'], always: true },
  { strictGroups: true, dismissDefaultMessages: true },
  { validatorPackage: cv, transformerPackage: ct },
  { maxErrorMessagesLength: 30, errorFormat: 'grouped' },
];

const good = { email: ' ida@example.com ', lines: [{ qty: 2 }, {}], state: 'open' };
const BODIES = [
  good,
  { ...good, is_gift: true, other: { prototype: 1, constructor: 'x' } },
  { email: 'taken@example.com', lines: [{ qty: '0', more: 1 }, 'text', null], is_gift: 'no' },
  { email: null, lines: { qty: 0 } },
  { email: 5 },
  [good],
  undefined,
];
const REQUESTS: [route: string, body?: unknown][] = [
  ...['old', 'part', 'bare', 'custom'].flatMap((path) =>
    BODIES.map((body): [string, unknown] => [`POST /*/${path}`, body]),
  ),
  ...['query?qty=2&x=1', 'query', 'plain/1?on=true&ids=1,2', 'plain/x', 'plain/1?ids=x'].map((path): [string] => [
    `GET /*/${path}`,
  ]),
];

/** A subclass as applications write them. */
const subclassOf = (Pipe: typeof nest.ValidationPipe) =>
  new (class extends Pipe {
    override async transform(value: unknown, metadata: nest.ArgumentMetadata) {
      this.transformOptions = { enableImplicitConversion: metadata.type === 'query' };
      return { wrapped: await super.transform(value, metadata) };
    }
    override createExceptionFactory() {
      return (errors: nest.ValidationError[] = []) => withErrors(this.flattenValidationErrors(errors));
    }
    protected override toValidate(metadata: nest.ArgumentMetadata) {
      return metadata.data === undefined && super.toValidate(metadata);
    }
    protected override validate(object: object, options?: object) {
      return super.validate(object, { ...options, stopAtFirstError: true });
    }
  })({ transform: true });

const { prototype: executor } = require('class-validator/cjs/validation/ValidationExecutor').ValidationExecutor;
const { prototype: transformer } =
  require('class-transformer/cjs/TransformOperationExecutor').TransformOperationExecutor;

for (const platform of PLATFORMS) {
  describe(`the pipe for class-validator on ${platform}`, () => {
    const pairs = [
      ...OPTIONS.map((options) => ({
        name: inspect(options, { depth: 0, breakLength: Infinity }),
        ours: new ValidationPipe(options),
        theirs: new nest.ValidationPipe(options),
      })),
      { name: 'a subclass', ours: subclassOf(ValidationPipe as any), theirs: subclassOf(nest.ValidationPipe) },
    ];
    const strict = { whitelist: true, forbidNonWhitelisted: true };
    const controllers = [
      ...pairs.flatMap(({ ours, theirs }, index) => [
        controllerOf(`ours${index}`, ours),
        controllerOf(`theirs${index}`, theirs),
      ]),
      controllerOf(
        'own',
        new ValidationPipe({ ...strict, dtogate: { unknownKeys: 'strip', messages: { email: 'no mail' } } }),
      ),
      controllerOf('twice', new ValidationPipe(strict), new ValidationPipe(strict), new ValidationPipe()),
      controllerOf('stricter', new ValidationPipe(), new ValidationPipe(strict)),
    ];
    const server = serve(platform, { controllers, providers: [Accounts, IsFree] }, (app) => {
      app.useGlobalInterceptors(new ValidationInterceptor());
      cv.useContainer(app, { fallbackOnErrors: true });
    });
    const answer = async (path: string, route: string, body?: unknown) => {
      const { status, json } = await server.send(route.replace('*', path), body);
      return `${status} ${JSON.stringify(json)}`;
    };
    /** The answer of our pipe with the first set of options that has this one. */
    const under = (option: string, route: string, body?: unknown) =>
      answer(`ours${option ? OPTIONS.findIndex((options) => option in options) : 0}`, route, body);
    const denial = (...message: string[]) =>
      `400 ${JSON.stringify({ message, error: 'Bad Request', statusCode: 400 })}`;

    pairs.forEach(({ name }, index) =>
      test(`answers as Nest's: ${name.slice(0, 100)}`, async () => {
        const askAll = (path: string) => Promise.all(REQUESTS.map(([route, body]) => answer(path, route, body)));
        const theirs = await askAll(`theirs${index}`);
        assert.deepEqual(await askAll(`ours${index}`), theirs);
        assert.ok(theirs.some((one) => one.startsWith('20')) && theirs.some((one) => /^4(00|09|22)/.test(one)));
      }),
    );

    test("leaves the originals no work, and Nest's own pipe as it is", async ({ mock }) => {
      const spies = [mock.method(executor, 'execute'), mock.method(transformer, 'getKeys')];
      const work = () => spies.map((spy) => spy.mock.callCount());
      assert.match(await under('whitelist', 'POST /*/old', good), /^201/);
      assert.deepEqual(work(), [0, 0]);
      await answer('theirs2', 'POST /*/old', good);
      assert.deepEqual(work(), [3, 6]);
    });

    test('gives a clean instance of a dtogate class', async () => {
      assert.match(
        await under('', 'POST /*/new', { email: 'ida@example.com', x: 1 }),
        /^201 .*Order { email: 'ida@example.com' }/,
      );
      assert.match(await under('', 'GET /*/new-query?qty=2'), /^200 .*Line { qty: 2 }/);
      assert.match(await under('whitelist', 'POST /*/new-partial', {}), /^201 .*Order {}/);
    });

    test("words a dtogate class's errors in the format of the others", async () => {
      const body = { email: 'ida', lines: [{ qty: 1 }, { qty: 0 }] };
      assert.equal(
        await under('', 'POST /*/new', body),
        denial('email must be a valid e-mail address', 'lines.1.qty must be at least 1'),
      );
      assert.equal(await under('', 'POST /*/new-part', { line: { qty: 0 } }), denial('qty must be at least 1'));
      assert.equal(
        await under('disableErrorMessages', 'POST /*/new', body),
        await under('disableErrorMessages', 'POST /*/old', body),
      );
      const qty = {
        property: 'qty',
        children: [],
        constraints: { min: 'qty must be at least 1' },
        contexts: { min: { code: 7 } },
      };
      const errors = [
        { property: 'email', children: [], constraints: { email: 'email must be a valid e-mail address' } },
        { property: 'lines', children: [{ property: '1', children: [qty] }] },
      ];
      assert.equal(await under('exceptionFactory', 'POST /*/new', body), `409 ${JSON.stringify({ errors })}`);
      assert.match(await under('exceptionFactory', 'POST /*/new', []), /^409 {"errors":\[{"property":"body"/);
    });

    test("holds a dtogate class to the pipe's options", async () => {
      const email = 'ida@example.com';
      const cases: [option: string, path: string, body: object, without: number, under: number][] = [
        ['forbidNonWhitelisted', 'new', { email, x: 1 }, 201, 400],
        ['skipMissingProperties', 'new', {}, 400, 201],
        ['groups', 'new', { email }, 201, 400],
        ['transformOptions', 'new', { email, lines: [{ qty: '2' }] }, 400, 201],
        ['validateCustomDecorators', 'new-custom', { qty: 0 }, 201, 400],
      ];
      for (const [option, path, body, ...statuses] of cases) {
        const answers = [await under('', `POST /*/${path}`, body), await under(option, `POST /*/${path}`, body)];
        assert.deepEqual([option, ...answers.map((one) => parseInt(one))], [option, ...statuses]);
      }
      const zipErrors = async (option: string) =>
        (await under(option, 'POST /*/new', { email, zip: 'x' })).match(/"zip /g)?.length;
      assert.deepEqual([await zipErrors(''), await zipErrors('stopAtFirstError')], [2, 1]);
      assert.equal(await answer('own', 'POST /*/new', { email: 'x', x: 1 }), denial('no mail'));
    });

    test('refuses a dtogate class within an old one, where its rules would not run', async () => {
      assert.match(await under('', 'POST /*/mixed', { line: { qty: 0 } }), /^500/);
      assert.match(inspect(server.logged.at(-1)), /Line has only dtogate's rules/);
    });

    test('checks a dtogate class once, and refuses a later pipe that asks for more', async () => {
      const body = { email: 'ida@example.com' };
      assert.match(await answer('twice', 'POST /*/new', body), /^201/);
      assert.match(await answer('stricter', 'POST /*/new', body), /^500/);
      assert.match(inspect(server.logged.at(-1)), /an earlier pipe has checked this parameter.*"unknownKeys"/);
    });
  });
}

describe('as a provider, with no interceptor', () => {
  const providers = [{ provide: APP_PIPE, useClass: ValidationPipe }];
  const server = serve('Express', { controllers: [controllerOf('app')], providers }, () => cv.useContainer(undefined!));

  test('checks both kinds of class', async () => {
    assert.deepEqual((await server.send('GET /app/query?qty=x')).json.message.length, 2);
    assert.deepEqual((await server.send('POST /app/new', {})).json.message, ['email is required']);
  });
});

describe('a list of a dtogate class', () => {
  @Controller()
  class Lists {
    @Post('lines') lines(@Body(new ParseArrayPipe({ items: Line })) lines: Line[]) {
      return lines;
    }
    @Post('maybe') maybe(@Body('lines', new ParseArrayPipe({ items: Line, optional: true })) lines?: Line[]) {
      return { lines };
    }
    @Get('lines') query(@Query('lines', new ParseArrayPipe({ items: Line })) lines: Line[]) {
      return lines;
    }
  }

  for (const [Pipe, status] of [
    [ValidationPipe, 400],
    [OwnPipe, 422],
  ] as const) {
    const { send } = serve('Express', { controllers: [Lists] }, (app) => app.useGlobalPipes(new Pipe()));

    test(`that ParseArrayPipe names is checked, with the status ${status}`, async () => {
      assert.deepEqual((await send('POST /lines', [{ qty: 1, x: 1 }])).json, [{ qty: 1 }]);
      assert.equal((await send('POST /lines', [{ qty: 0 }])).status, status);
      assert.deepEqual((await send('POST /maybe', {})).json, {});
      assert.equal((await send('POST /maybe', { lines: [{ qty: 0 }] })).status, status);
    });

    if (Pipe === OwnPipe)
      test('draws a warning in a query', async (t) => {
        const warn = t.mock.method(console, 'warn', () => {});
        await send('GET /lines?lines={}');
        assert.match(warn.mock.calls[0].arguments[0], /write new ValidationPipe\(\[Line\]\)/);
      });
  }
});

// Last, since Nest keeps one pair of packages for all its pipes.
describe("packages of the application's own", () => {
  test('do the work', async () => {
    const validatorPackage = { validate: async () => [{ property: 'qty', constraints: { own: 'from the package' } }] };
    const denied = new ValidationPipe({ validatorPackage }).transform({}, { type: 'body', metatype: OldLine });
    await assert.rejects(denied, (error: any) => error.getResponse().message[0] === 'from the package');
    const make = () => Object.assign(new OldLine(), { qty: 9 });
    const transformerPackage: any = { plainToInstance: make, plainToClass: make };
    const pipe = new ValidationPipe({ transformerPackage, transform: true });
    assert.equal((await pipe.transform({}, { type: 'body', metatype: OldLine })).qty, 9);
  });
});
