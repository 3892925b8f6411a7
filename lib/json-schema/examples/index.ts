import { isEqual } from '../../model/comparison/equality';
import type { JsonSchema } from '../../model/definitions';
import type { Shape } from '../../model/shapes';
import { Catalogue } from '../catalogue';
import { FOUND_EXAMPLE } from '../keywords';
import type { Illustrator, Job } from '../position';
import { ever } from '../presence';
import { writeValue } from '../value';
import { guessFor } from './guess';
import { isRecursive, Sampler } from './sampler';

/** Gives examples to the schemas of input for which Swagger UI would fill in something that fails. */
export function createIllustrator(): Illustrator {
  // The schemas that the sampler reads go into a catalogue of their own, and have no examples.
  const job: Job = { catalogue: new Catalogue(), io: 'input', unknownKeys: undefined, defaultUnknownKeys: 'strip' };
  const sampler = new Sampler((shape) => writeValue(shape, { job, partial: false }));

  const illustrated = (schema: JsonSchema, example: unknown): JsonSchema => {
    const { [FOUND_EXAMPLE]: earlier, ...plain } = schema;
    const isNeeded = example !== undefined && !('examples' in schema) && !isEqual(example, guessFor(plain));
    return isNeeded ? { ...plain, [FOUND_EXAMPLE]: example } : plain;
  };

  return {
    value(shape, schema) {
      // Swagger UI would send the word "string" as the first file of a list.
      if (shape.structure?.type === 'list' && shape.structure.items?.kind === 'file') return illustrated(schema, []);
      return needsExample(shape, schema) ? illustrated(schema, sampler.value(shape)) : schema;
    },

    object(holder, schema, isNested) {
      const properties = { ...(schema.properties as Record<string, JsonSchema>) };
      const sample = { ...sampler.object(holder) };
      const fields = holder.fields.filter(
        ({ key, shape, role }) => role !== 'inactive' && Object.hasOwn(properties, key) && shape.kind !== 'file',
      );
      // A form and a query are filled in field by field, so each field has the value that suits the others.
      for (const { key, shape, repeats } of fields) {
        const isFilledIn = isSingle(repeats?.shape ?? shape) || isChoiceOfChoices(properties[key]);
        if (isFilledIn && Object.hasOwn(sample, key)) properties[key] = illustrated(properties[key], sample[key]);
      }
      // The tag of a union has the values of its branch in this schema, whatever its field allows, if it has one.
      for (const [key, { enum: values, readOnly }] of Object.entries(properties)) {
        const isLeftOut = !Object.hasOwn(sample, key) && fields.some((field) => field.key === key);
        if (!Array.isArray(values) || readOnly || isLeftOut || values.includes(sample[key])) continue;
        properties[key] = illustrated(properties[key], undefined);
        sample[key] = values[0];
      }
      // Only an example of the whole can leave a field out.
      const leavesOut =
        isRecursive(holder) ||
        (isNested && holder.fields.some(({ shape }) => shape.kind === 'file')) ||
        fields.some(
          ({ key, shape }) =>
            !Object.hasOwn(sample, key) && (ever(shape, 'prohibited') || sampler.value(shape) !== undefined),
        );
      return { ...schema, properties, ...(leavesOut && { [FOUND_EXAMPLE]: sample }) };
    },
  };
}

/** An object and most lists are filled in from their contents. */
function needsExample(shape: Shape, schema: JsonSchema): boolean {
  const { structure } = shape;
  if (structure?.type !== 'list') return isSingle(shape) || isChoiceOfChoices(schema);
  return structure.positions.size > 0 || Number(schema.minItems) > 1;
}

function isSingle({ structure, kind }: Shape): boolean {
  return !structure && kind !== 'object' && kind !== 'array';
}

/** Swagger UI takes the first of a choice only once, and so gets nothing from a union that may also be null. */
function isChoiceOfChoices({ anyOf }: JsonSchema): boolean {
  const [first = {}] = (anyOf ?? []) as JsonSchema[];
  return 'anyOf' in first || 'oneOf' in first;
}
