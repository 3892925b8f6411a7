// What the differential test cannot draw: other versions and copies, changed storages, containers and processes.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { loadLibraries, type Libraries } from './libraries';

const MOCKED = ['class-validator/package.json', 'class-transformer/package.json', 'class-transformer/cjs/storage'];

afterEach(() => {
  for (const name of MOCKED) jest.dontMock(name);
  jest.restoreAllMocks();
});

function declare({ cv, ct }: Libraries) {
  class Line {
    @ct.Type(() => Number) @cv.Min(1) qty!: number;
  }
  class Order {
    @cv.ValidateNested() @ct.Type(() => Line) line!: Line;
  }
  return { Line, Order };
}

const rulesOf = (errors: any[]): string[] =>
  errors.flatMap(({ property, constraints = {}, children = [] }) => [
    ...Object.keys(constraints).map((rule) => `${property}:${rule}`),
    ...rulesOf(children),
  ]);

/** Validates one bad order, and gives what the originals had to do for it. */
function workOfOriginals(libraries: Libraries) {
  const { Line, Order } = declare(libraries);
  const order = libraries.ours.plainToInstance(Order, { line: { qty: '0' } });
  expect(order.line).toStrictEqual(Object.assign(new Line(), { qty: 0 }));
  expect(rulesOf(libraries.ours.validateSync(order))).toEqual(['qty:min']);
  return libraries.handled;
}

test('the entry has all of class-validator, and the five functions are ours', () => {
  const { cv, ct, ours } = loadLibraries();
  const own = Object.keys(ours).filter((name) => ours[name] !== { ...ct, ...cv }[name]);
  expect(own.sort()).toEqual(['plainToClass', 'plainToInstance', 'validate', 'validateOrReject', 'validateSync']);
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(cv)));
});

describe('what is left to the originals', () => {
  test('nothing, as a rule', () => {
    expect(workOfOriginals(loadLibraries())).toMatchObject({ validations: 0, instances: 0 });
  });

  test.each([
    ['class-validator', '0.13.2', { validations: 2, instances: 0 }],
    ['class-validator', '0.15.2', { validations: 2, instances: 0 }],
    ['class-transformer', '0.6.0', { validations: 0, instances: 2 }],
  ])('%s %s, which has not been compared', (name, version, work) => {
    const libraries = loadLibraries(undefined, () => jest.doMock(`${name}/package.json`, () => ({ version })));
    expect(workOfOriginals(libraries)).toMatchObject(work);
  });

  test('everything, while code generation is turned off', () => {
    let configure!: typeof import('dtogate').configure;
    const libraries = loadLibraries(undefined, () => ({ configure } = require('dtogate')));
    configure({ codeGeneration: false });
    expect(workOfOriginals(libraries)).toMatchObject({ validations: 2, instances: 2 });
    configure({ codeGeneration: true });
    expect(workOfOriginals(libraries)).toMatchObject({ validations: 2, instances: 2 });
  });

  test('groups beyond the room for generated code', () => {
    const libraries = loadLibraries();
    const line = new (declare(libraries).Line)();
    for (let n = 0; n < 300; n++) {
      expect(rulesOf(libraries.ours.validateSync(line, { groups: [`g${n}`], always: true }))).toEqual(['qty:min']);
    }
    expect(libraries.handled.validations).toBe(44);
  });

  test("a call that names a schema, and a container's own Validator", async () => {
    const { cv, ours, handled } = loadLibraries();
    expect(await ours.validate('user', {})).toEqual(await cv.validate('user', {}));
    expect(handled.validations).toBe(2);
    class Lenient extends cv.Validator {
      override validateSync = () => [];
    }
    cv.useContainer({ get: () => new Lenient() });
    expect(ours.validateSync({})).toEqual([]);
  });
});

describe('second copies', () => {
  test("class-transformer's storage, where a bundle has the ES build beside it", () => {
    const libraries = loadLibraries();
    const { MetadataStorage } = require('class-transformer/cjs/MetadataStorage');
    jest.doMock('class-transformer/cjs/storage', () => ({ defaultMetadataStorage: new MetadataStorage() }));
    expect(workOfOriginals(libraries)).toMatchObject({ validations: 0, instances: 2 });
  });

  test('decorators from another class-validator, and the empty storage in the container', () => {
    const libraries = loadLibraries();
    expect(libraries.cv.getFromContainer(libraries.cv.MetadataStorage)).not.toBe(libraries.cv.getMetadataStorage());
    expect(workOfOriginals({ ...libraries, cv: require('class-validator15') })).toMatchObject({ validations: 0 });
  });

  test('decorators from another class-transformer get a warning, once', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const { ct } = loadLibraries();
    const libraries = loadLibraries();
    for (const { Order } of [declare({ ...libraries, ct }), declare({ ...libraries, ct })]) {
      libraries.ours.plainToInstance(Order, {});
    }
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/Order\.line has ValidateNested.*same copy/)]]);
  });
});

describe('metadata that comes after the first call', () => {
  let libraries: Libraries;
  beforeEach(() => (libraries = loadLibraries()));
  afterEach(() => expect(libraries.handled).toMatchObject({ validations: 0, instances: 0 }));

  test('a rule on the class, on a parent that had none, and one that is taken away', () => {
    const { cv, ours } = libraries;
    class Base {}
    class Dto extends Base {
      @cv.IsInt() a: unknown;
    }
    const failures = () => rulesOf(ours.validateSync(new Dto()));
    expect(failures()).toEqual(['a:isInt']);
    cv.Min(1)(Dto.prototype, 'a');
    expect(failures()).toEqual(['a:isInt', 'a:min']);
    cv.IsString()(Base.prototype, 'b');
    expect(failures()).toEqual(['a:isInt', 'a:min', 'b:isString']);
    const stored = (cv.getMetadataStorage() as any).validationMetadatas;
    stored.set(Dto, stored.get(Dto).slice(1));
    expect(failures()).toEqual(['a:min', 'b:isString']);
  });

  test('a constraint that is registered after its use', () => {
    const { cv, ours } = libraries;
    class Never {
      validate = () => false;
    }
    class Dto {
      @cv.Validate(Never) a: unknown;
    }
    expect(ours.validateSync(new Dto())).toEqual([]);
    cv.ValidatorConstraint({ name: 'never' })(Never);
    expect(rulesOf(ours.validateSync(new Dto()))).toEqual(['a:never']);
  });

  test('a message that is rewritten in the storage, as translation packages do', () => {
    const { Line } = declare(libraries);
    libraries.ours.validateSync(new Line());
    (libraries.cv.getMetadataStorage() as any).validationMetadatas.get(Line)[0].message = '$property ist zu klein';
    expect(libraries.ours.validateSync(new Line())[0].constraints).toEqual({ min: 'qty ist zu klein' });
  });

  test('a type that is replaced, a further transform, an exclusion, and an emitted type', () => {
    const { ct, ours } = libraries;
    const { Line } = declare(libraries);
    const made = () => ({ ...ours.plainToInstance(Line, { qty: 1, n: '2' }, { enableImplicitConversion: true }) });
    expect(made()).toEqual({ qty: 1, n: '2' });
    ct.Type(() => String)(Line.prototype, 'qty');
    expect(made()).toEqual({ qty: '1', n: '2' });
    for (const qty of ['1!', '1!!']) {
      ct.Transform(({ value }) => `${value}!`)(Line.prototype, 'qty');
      expect(made()).toEqual({ qty, n: '2' });
    }
    ct.Exclude()(Line.prototype, 'qty');
    Reflect.defineMetadata('design:type', Number, Line.prototype, 'n');
    expect(made()).toEqual({ n: 2 });
  });
});

describe('in a process of its own, as an ES module', () => {
  const script = `
    import 'reflect-metadata';
    import { Type } from 'class-transformer';
    import { Min, plainToInstance, validate } from 'dtogate/class-validator';
    class Line {}
    Type(() => Number)(Line.prototype, 'qty');
    Min(1)(Line.prototype, 'qty');
    const [error] = await validate(plainToInstance(Line, { qty: '0' }));
    console.log(JSON.stringify(error));`;

  test.each([[[]], [['--disallow-code-generation-from-strings']]])('with the flags %j', (flags) => {
    const output = execFileSync(process.execPath, [...flags, '--input-type=module', '--eval', script], {
      cwd: join(__dirname, '../..'),
    });
    expect(String(output).trim()).toBe(
      '{"target":{"qty":0},"value":0,"property":"qty","children":[],"constraints":{"min":"qty must not be less than 1"}}',
    );
  });
});
