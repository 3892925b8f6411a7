import { Body, BodyParam, Get, JsonController, Post, QueryParams } from 'routing-controllers';
import { plainToInstance } from 'class-transformer';
import { validateOrReject } from 'class-validator';
import { useCompiledValidation } from 'dtogate/class-validator/routing-controllers';
import { DRIVERS } from '../http/drivers';
import type { Send } from '../http/support';
import { countOriginals } from './libraries';
import { BODIES, Line, Order, QUERIES, Search, show } from './shop';

@JsonController()
class Shop {
  @Post('/plain') plain(@Body() order: Order) {
    return show(order);
  }
  @Post('/strict') strict(@Body({ validate: { whitelist: true, forbidNonWhitelisted: true } }) order: Order) {
    return show(order);
  }
  @Post('/unchecked') unchecked(@Body({ validate: false, transform: { excludeExtraneousValues: true } }) order: Order) {
    return show(order);
  }
  @Post('/lines') lines(@BodyParam('lines', { type: Line }) lines: unknown) {
    return show(lines);
  }
  @Get('/search') search(@QueryParams() search: Search) {
    return show(search);
  }
}

const SETTINGS = [
  {},
  { validation: { whitelist: true, groups: ['staff'], always: true, validationError: { target: false } } },
  { validation: false, plainToClassTransformOptions: { enableImplicitConversion: true } },
  { classTransformer: false },
];

const handled = countOriginals();

async function answersOf(send: Send): Promise<string[]> {
  const replies = await Promise.all([
    ...['plain', 'strict', 'unchecked', 'lines'].flatMap((path) =>
      BODIES.map((body) => send(`POST /${path}`, { body, type: 'application/json' })),
    ),
    ...QUERIES.map((query) => send(`GET /search?${query}`)),
  ]);
  return replies.map(({ status, text }) => `${status} ${text}`);
}

test('after the call, Koa and Express answer as before, and class-validator has no work', async () => {
  const common = { controllers: [Shop], development: false };
  const drivers = DRIVERS.filter(({ name }) => name === 'koa' || name === 'express');
  const servers = await Promise.all(
    drivers.flatMap(({ start }) => SETTINGS.map((one) => start({ ...common, ...one }))),
  );
  const askAll = async () => {
    Object.assign(handled, { validations: 0, instances: 0 });
    const answers: string[] = [];
    for (const send of servers) answers.push(...(await answersOf(send)));
    return answers;
  };

  const before = await askAll();
  expect(new Set(before.map((answer) => answer.slice(0, 3)))).toEqual(new Set(['200', '400', '500']));
  expect(handled.validations).toBeGreaterThan(100);
  const { instances } = handled;

  useCompiledValidation();
  useCompiledValidation();
  expect(await askAll()).toEqual(before);
  expect(handled.validations).toBe(0);
  // What is left is the object whose `constructor` is text, on which the original throws.
  expect(handled.instances).toBeLessThan(instances / 20);
});

test("the application's own calls stay with the originals", async () => {
  useCompiledValidation();
  Object.assign(handled, { validations: 0, instances: 0 });
  await validateOrReject(plainToInstance(Line, { sku: 'ABC' }));
  expect(handled).toMatchObject({ validations: 1, instances: 1 });
});
