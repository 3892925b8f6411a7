import fc from 'fast-check';
import * as dtogate from 'dtogate';
import { toJsonSchema } from 'dtogate/openapi';
import { buildClass } from '../hardening/generate/classes';
import { scenarios } from '../hardening/generate/scenarios';
import { compileWithAjv, TARGETS } from '../json-schema/ajv';
import { DtoGenerator } from '../json-schema/generated-dtos';
import { classWith } from '../support';
import { check } from '../support/properties';

const { configure, DefinitionError, serialize, tryValidateClass, tryValidateClassSync } = dtogate;

/** For a longer search, set `GENERATED_DTOS` and raise `--testTimeout`. */
const DTOS = Number(process.env.GENERATED_DTOS ?? 120);

afterEach(() => configure({ codeGeneration: undefined }));

/** The schema with every class closed, so that it refuses a key that it does not declare. */
function closed(schema: object): object {
  return JSON.parse(JSON.stringify(schema), (_, node) =>
    node?.type === 'object' && node.properties ? { ...node, additionalProperties: false } : node,
  );
}

/** Puts a key that no class declares on every instance. */
function smuggle(value: any): void {
  if (typeof value !== 'object' || value === null || value instanceof Date) return;
  for (const inner of Object.values(value)) smuggle(inner);
  if (/^class\b/.test(String(Object.getPrototypeOf(value)?.constructor))) value.smuggled = 'secret';
}

/** An input as a client can send it, if it can. `Any` would keep a function, which no response can hold. */
function asSent(input: unknown): unknown[] {
  try {
    return [JSON.parse(JSON.stringify(input))];
  } catch {
    return [];
  }
}

function expectDocumented(json: unknown, accepts: ReturnType<typeof compileWithAjv>, about: unknown): void {
  const text = JSON.stringify(json);
  expect(JSON.parse(text)).toStrictEqual(json);
  expect(text).not.toContain('smuggled');
  if (!accepts(json)) throw new Error(JSON.stringify({ about, json, errors: accepts.errors, schema: accepts.schema }));
}

test('what is serialised passes the documented schema in each dialect, and holds no undeclared key', () => {
  let count = 0;
  for (let seed = 0; seed < DTOS; seed++) {
    const generator = new DtoGenerator(seed);
    const hidden: string[] = [];
    generator.onField = (Dto, name) => {
      if (!generator.chance(0.15)) return;
      dtogate.WriteOnly()(Dto.prototype, name);
      if (Dto === generator.outermost) hidden.push(name, `${name}_wire`);
    };
    const { Dto, sample } = generator.dto();
    const groups = generator.pick([[], ['create']]);
    const results = Array.from({ length: 40 }, () => tryValidateClassSync(Dto, sample(), { groups }));
    const values = results.flatMap((result) => (result.valid ? result.value : []));
    values.forEach(smuggle);
    // Only now, so that the results have these fields.
    for (const name of ['a', 'b'])
      if (!hidden.includes(name) && values.some((one) => name in one) && generator.chance(0.3))
        dtogate.ReadOnly()(Dto.prototype, name);

    const target = TARGETS[seed % TARGETS.length];
    const accepts = compileWithAjv(closed(toJsonSchema([Dto], { io: 'response', groups, target })), target);
    const json = serialize([Dto], values, { groups });
    expectDocumented(json, accepts, { seed });
    expect(json.flatMap(Object.keys).filter((key) => hidden.includes(key))).toEqual([]);
    configure({ codeGeneration: false });
    expect(serialize([Dto], values, { groups })).toStrictEqual(json);
    configure({ codeGeneration: undefined });
    count += json.length;
  }
  expect(count).toBeGreaterThan(DTOS * 5);
});

test('a date is written as toISOString writes it', () => {
  const Dto = classWith(dtogate.Each(dtogate.IsDate()));
  const expectSame = (dates: Date[]) =>
    expect(serialize(Dto, { field: dates }).field).toEqual(dates.map((date) => date.toISOString()));
  const years = [1969, 1970, 1972, 1999, 2000, 2023, 2024, 2099, 2100, 2399, 2400, 9999, 10_000];
  const firsts = years.flatMap((year) => Array.from({ length: 12 }, (_, month) => Date.UTC(year, month)));
  expectSame(firsts.flatMap((time) => [new Date(time - 1), new Date(time)]));
  const near = fc.integer({ min: 0, max: 253_402_300_799_999 }).map((time) => new Date(time));
  check(fc.property(fc.array(fc.oneof(near, fc.date({ noInvalidDate: true })), { minLength: 10 }), expectSame));
});

test('results of subclasses, derived classes, accessors, schemas and groups within structures pass their schemas', async () => {
  let count = 0;
  await check(
    fc.asyncProperty(scenarios(), async ({ plan, options: { groups, coerce, unknownKeys }, inputs }) => {
      // Such a filter takes a required field off the result, which then rightly cannot be sent.
      fc.pre(!JSON.stringify(plan).includes('Vanish'));
      const Dto = buildClass(dtogate, plan);
      let accepts: ReturnType<typeof compileWithAjv> | undefined;
      for (const input of inputs.flatMap(asSent)) {
        const result = await tryValidateClass(Dto, input, { groups, coerce, unknownKeys }).catch((error) => {
          if (!(error instanceof DefinitionError)) throw error;
        });
        if (!result?.valid) continue;
        smuggle(result.value);
        accepts ??= compileWithAjv(closed(toJsonSchema(Dto, { io: 'response', groups })));
        expectDocumented(serialize(Dto, result.value, { groups }), accepts, {});
        count++;
      }
    }),
    120,
  );
  expect(count).toBeGreaterThan(120);
});
