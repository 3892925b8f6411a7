import { tryValidateClassSync, type ValidateOptions } from 'dtogate';
import { toJsonSchema } from 'dtogate/openapi';
import { compileWithAjv, TARGETS } from './ajv';
import { DtoGenerator } from './generated-dtos';

/** For a longer search, set `GENERATED_DTOS` and raise `--testTimeout`. */
const DTOS = Number(process.env.GENERATED_DTOS ?? 80);
const INPUTS = 60;

const asJson = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item)));

describe.each(TARGETS)('%s', (target) => {
  test('Ajv accepts all that dtogate accepts, and refuses the rest where every rule can be said', () => {
    const counts = { accepted: 0, refusedByBoth: 0 };
    for (let seed = TARGETS.indexOf(target) * DTOS, end = seed + DTOS; seed < end; seed++) {
      const generator = new DtoGenerator(seed);
      const { Dto, sample } = generator.dto();
      const isList = generator.chance(0.1);
      const dto = isList ? ([Dto] as const) : Dto;
      const options = generator.pick<ValidateOptions>([
        ...[{}, {}, {}, { partial: true }, { partial: 'deep' as const }],
        ...[{ groups: ['create'] }, { unknownKeys: 'reject' as const }],
      ]);
      const [inputs, outputs] = (['input', 'output'] as const).map((io) =>
        compileWithAjv(toJsonSchema(dto, { ...options, target, io }), target),
      );
      const isExact = generator.reach === 'all' || (generator.reach === 'drafts' && target !== 'openapi-3.0');

      for (let round = 0; round < INPUTS; round++) {
        const input = asJson(isList ? [sample()] : sample());
        const result = tryValidateClassSync(dto, input, options);
        const disagree = (problem: string, { schema, errors }: typeof inputs): never => {
          throw new Error(
            `${problem}: ${JSON.stringify({ seed, options, input, result: asJson(result), errors, schema })}`,
          );
        };
        if (result.valid) {
          if (!inputs(input)) disagree('Ajv refuses valid input', inputs);
          if (!outputs(asJson(result.value))) disagree('Ajv refuses the result', outputs);
          counts.accepted++;
        } else if (isExact) {
          if (inputs(input)) disagree('Ajv accepts invalid input', inputs);
          counts.refusedByBoth++;
        }
      }
    }
    // Both directions must have been put to the test.
    expect(counts.accepted).toBeGreaterThan((DTOS * INPUTS) / 5);
    expect(counts.refusedByBoth).toBeGreaterThan((DTOS * INPUTS) / 5);
  });
});
