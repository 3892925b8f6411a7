import { configure, defineSchema } from 'dtogate';
import { buildOpenApi, openApiSchemas } from 'dtogate/openapi';
import { ValidatedBody, ValidatedQuery } from 'dtogate/routing-controllers';
import {
  All,
  BodyParam,
  Controller,
  Get,
  getMetadataArgsStorage,
  JsonController,
  Post,
  Redirect,
  UploadedFile,
} from 'routing-controllers';
import { routingControllersToSpec } from 'routing-controllers-openapi';
import { Line, Order, OrderController, Range, SHOP } from './shop';
import { expectValid } from './valid';

const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema: object) => ({ 'application/json': { schema } });
const { info } = SHOP;

describe('the document of a shop', () => {
  const document: any = buildOpenApi(SHOP);
  const { paths, components } = document;

  test('is valid OpenAPI 3.1, by a validator that can fail', async () => {
    await expectValid(document);
    await expect(expectValid({ ...document, components: {} })).rejects.toThrow();
  });

  test('has one spelling of each path, and a schema for each class that is referred to', () => {
    expect(Object.entries<object>(paths).map(([path, item]) => `${Object.keys(item)} ${path}`)).toEqual([
      'post,get /api/orders',
      'patch,delete /api/orders/{id}',
      'put /api/orders/{id}/lines',
      'post /api/orders/{id}/files',
    ]);
    expect(Object.keys(components.schemas).sort().join(' ')).toBe(
      'Attachment Card Cash FieldError Line Order OrderOutput OrderPartial Range ValidationError',
    );
  });

  test('describes a body, the success and the error', () => {
    expect(paths['/api/orders'].post).toEqual({
      operationId: 'OrderController.create',
      tags: ['Order'],
      requestBody: { required: true, content: json(ref('Order')) },
      responses: {
        201: { description: 'Created', content: json(ref('OrderOutput')) },
        422: { description: 'Validation failed', content: json(ref('ValidationError')) },
      },
    });
    expect(components.schemas.Order.properties.payment).toEqual({
      oneOf: [ref('Card'), ref('Cash')],
      discriminator: { propertyName: 'kind', mapping: { card: ref('Card').$ref, cash: ref('Cash').$ref } },
    });
  });

  test("follows a route's options", () => {
    expect(paths['/api/orders/{id}'].patch.requestBody).toEqual({
      required: false,
      content: json(ref('OrderPartial')),
    });
    expect(paths['/api/orders/{id}/lines'].put.requestBody.content).toEqual(
      json({ type: 'array', items: ref('Line') }),
    );
  });

  test('describes parameters', () => {
    const { parameters, summary, responses } = paths['/api/orders'].get;
    expect(parameters).toEqual([
      {
        name: 'page',
        in: 'query',
        description: 'Starts at 1.',
        required: false,
        schema: { type: 'integer', minimum: 1, maximum: 99, default: 1 },
      },
      {
        name: 'status',
        in: 'query',
        required: false,
        schema: { type: 'array', items: { type: 'string', enum: ['new', 'paid'] } },
      },
      { name: 'total', in: 'query', required: false, style: 'deepObject', explode: true, schema: ref('Range') },
      { name: 'X-Tenant', in: 'header', required: true, schema: { type: 'string', minLength: 1 } },
      { name: 'theme', in: 'cookie', required: false, schema: { type: 'string' } },
    ]);
    expect([summary, Object.keys(responses)]).toEqual(['Find orders', ['200', '400', '422']]);
    expect(paths['/api/orders/{id}/lines'].put.parameters).toMatchObject([{ name: 'id', schema: { format: 'uuid' } }]);
  });

  test("describes routing-controllers' own parameters and codes", () => {
    const { parameters, responses } = paths['/api/orders/{id}'].delete;
    expect(parameters).toEqual([
      { name: 'id', in: 'path', required: true, schema: { type: 'number' } },
      { name: 'hard', in: 'query', required: false, schema: { type: 'boolean' } },
    ]);
    expect(Object.keys(responses)).toEqual(['200', '204', '401', '403']);
  });

  test('makes a body with files multipart', () => {
    expect(paths['/api/orders/{id}/files'].post.requestBody.content).toEqual({
      'multipart/form-data': {
        schema: ref('Attachment'),
        encoding: { photo: { contentType: 'image/png' }, crop: { style: 'deepObject', explode: true } },
      },
    });
  });
});

describe('with routing-controllers-openapi', () => {
  // It reads every controller there is, so this runs before others are declared.
  const schemas: any = openApiSchemas({ controllers: [OrderController] });
  const spec: any = routingControllersToSpec(getMetadataArgsStorage(), {}, { info, components: { schemas } });

  test('its document is valid with our schemas', async () => {
    // It also keeps both spellings of a path, which OpenAPI forbids.
    const { '/orders/{orderId}': respelled, ...paths } = spec.paths;
    await expectValid({ ...spec, paths });
    expect(spec.paths['/orders'].post.requestBody.content).toEqual(json(ref('Order')));
    expect(spec.paths['/orders/'].get.parameters.map(({ name }) => name)).toEqual([
      'X-Tenant',
      'page',
      'status',
      'total',
    ]);
    expect(spec.paths['/orders/{id}/lines'].put.requestBody.content).toEqual(
      json({ type: 'array', items: ref('Line') }),
    );
    expect(schemas.Order.required).toEqual(['e_mail', 'lines']);
  });

  test('a class that is given keeps its name, and two of one name are refused', () => {
    const Other = defineSchema({ other: 'string' }, { name: 'Line' });
    expect(openApiSchemas({ inputs: [Order], outputs: [Other] }).Line.properties).toEqual({
      other: { type: 'string' },
    });
    expect(() => openApiSchemas({ inputs: [Line, Other] })).toThrow(/two classes are named "Line"/);
  });
});

describe('other controllers', () => {
  afterEach(() => configure({ status: undefined, errorBody: undefined }));

  const operationsOf = (paths: object) =>
    Object.entries(paths).flatMap(([path, item]) =>
      Object.entries<any>(item).map(([method, { operationId }]) => `${method} ${path} ${operationId}`),
    );

  test('older path syntax, several routes for a method, and inherited actions get distinct operations', async () => {
    class Base {
      @Get('/ping') ping() {}
    }
    @Controller('pages')
    class Pages extends Base {
      @Get('/:id(\\d+)/:part?') show() {}
      @Get('/old') @Redirect('/new') old() {}
      @Get('/files/*') file() {}
      @Get(/^\/a|b$/) pattern() {}
      @Get('/ab+c') repeated() {}
      @All('/old') any() {}
    }
    const document: any = buildOpenApi({ info, controllers: [Pages] });
    await expectValid(document);
    expect(operationsOf(document.paths)).toEqual([
      'get /pages/{id}/{part} Pages.show',
      'get /pages/{id} Pages.show_2',
      'get /pages/old Pages.old',
      ...['post', 'put', 'patch', 'delete'].map((method) => `${method} /pages/old Pages.any_${method}`),
      'get /pages/files/{rest} Pages.file',
      'get /pages/ping Pages.ping',
    ]);
    expect(document.paths['/pages/old'].get.responses).toEqual({ 302: { description: 'Found' } });
  });

  test('classes of one name do not collide, not even with our error', async () => {
    const Own = defineSchema({ own: 'string' }, { name: 'ValidationError' });
    @JsonController()
    class Reports {
      @Post('/a') a(@ValidatedBody(Own) _: unknown) {}
      @Post('/b') b(
        @ValidatedBody(Range) _: unknown,
        @BodyParam('name') __: string,
        @UploadedFile('scan', { required: true }) ___: unknown,
      ) {}
    }
    const document: any = buildOpenApi({ info, controllers: [Reports] });
    await expectValid(document);
    expect(document.paths['/a'].post.responses[422].content).toEqual(json(ref('ValidationError2')));
    expect(document.components.schemas.ValidationError.properties).toHaveProperty('own');
    expect(document.paths['/b'].post.requestBody).toMatchObject({
      required: true,
      content: { 'multipart/form-data': { schema: { allOf: [ref('Range'), { required: ['scan'] }] } } },
    });
  });

  test('the error response follows configure', () => {
    @JsonController()
    class Finder {
      @Get('/') find(@ValidatedQuery() _: Range) {}
    }
    configure({ status: 400, errorBody: () => ({}) });
    const { paths, components }: any = buildOpenApi({ info, controllers: [Finder] });
    expect([paths['/'].get.responses[400].content, components.schemas]).toEqual([json({}), {}]);
  });

  test.each<[object, RegExp]>([
    [{ info }, /give it "controllers" or "routes"/],
    [{ controllers: [] }, /title and a version/],
    [{ info, controllers: [Order] }, /Order has no @Controller/],
    [{ info, controllers: ['src/*.js'] }, /a list of classes/],
    [{ ...SHOP, operations: { 'OrderController.crate': {} } }, /OrderController\.create/],
  ])('a mistake is refused: %#', (options, message) => {
    expect(() => buildOpenApi(options as never)).toThrow(message);
  });
});

test('for OpenAPI 3.0 a number with a maximum has an example, or Swagger UI would fill in that maximum', () => {
  const Line = defineSchema({ qty: 'integer|between:2,999' }, { name: 'Line' });
  const qtyIn = (target: 'openapi-3.0' | 'openapi-3.1') =>
    (openApiSchemas({ inputs: [Line], target }) as any).Line.properties.qty;
  expect(qtyIn('openapi-3.0')).toEqual({ type: 'integer', minimum: 2, maximum: 999, example: 2 });
  expect(qtyIn('openapi-3.1')).toEqual({ type: 'integer', minimum: 2, maximum: 999 });
});
