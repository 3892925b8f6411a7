import { limitError } from '../../messages/failure';
import { expandBrackets, TOO_MANY_NODES } from '../../model/conversion/brackets';
import { isRecord } from '../../model/values/kinds';
import { classesIn, type Shape } from '../../model/shapes';
import type { FieldError, RequestSource } from '../../model/errors/validation-error';
import { inspect } from '../../validate/execute';
import { validatorFor } from '../../validate/validators';
import { all, then, type Eventual } from './eventual';
import type { Inputs } from './inputs';
import { failedBy, settingsOfPart, shapeOf, type Checked, type Part } from './part';
import { Problem } from '../exchange/problem';
import { distinct } from '../respond/errors';

/** Of a field that several parts hold, the result has the first. The URL's own params come before all else. */
const SOURCES = ['params', 'body', 'query', 'headers'] as const;

interface Copy {
  readonly source: RequestSource;
  readonly value: unknown;
}

/**
 * Checks each field in every part that holds it. The fields are checked together, so that rules can refer to each
 * other: first the first copy of each, then again with the second copies, and so on.
 */
export function checkAnywhere(part: Part, inputs: Inputs): Eventual<Checked> {
  const settings = settingsOfPart(part, true, inputs);
  const validator = validatorFor(part.target, settings);
  const keys = keysOf(validator.shape);
  const copies = new Map<string, Copy[]>();
  for (const source of SOURCES) {
    const input = inputs.read(source, validator.shape);
    if (input instanceof Problem) return failedBy(input, { ...settings, source });
    const held = inputs.isText(source) ? expandBrackets(input, keys, settings.limits.maxNodes) : input;
    if (held === TOO_MANY_NODES)
      return { settings, inspection: { errors: [limitError('maxNodes', [], { ...settings, source })] } };
    if (!isRecord(held)) continue;
    for (const key of keys) {
      const name = source === 'headers' ? key.toLowerCase() : key;
      if (!Object.hasOwn(held, name) || held[name] === undefined) continue;
      copies.set(key, [...(copies.get(key) ?? []), { source, value: held[name] }]);
    }
  }

  const count = Math.max(1, ...Array.from(copies.values(), ({ length }) => length));
  const rounds = Array.from(
    { length: count },
    (_, round) => new Map(Array.from(copies, ([key, some]) => [key, some[round] ?? some[0]])),
  );
  const inspecting = all(rounds, (chosen) =>
    inspect(validator, Object.fromEntries(Array.from(chosen, ([key, { value }]) => [key, value])), settings),
  );
  return then(inspecting, (inspections) => {
    const errors = inspections.flatMap(({ errors = [] }, round) => errors.map((one) => locate(one, rounds[round])));
    return { settings, inspection: errors.length > 0 ? { errors: distinct(errors) } : inspections[0] };
  });
}

/** Keeps a part that rejects unknown keys from rejecting those that `anywhere` declares. */
export function besideAnywhere(part: Part, anywhere: Part): Part {
  const shape = shapeOf(part);
  const own = keysOf(shape);
  const foreign = [...keysOf(shapeOf(anywhere))].filter((key) => !own.has(key));
  const isForeign = (sent: string): boolean => foreign.some((key) => sent === key || sent.startsWith(`${key}[`));
  const policy = classesIn(shape.structure)[0]?.settings.unknownKeys;
  return {
    ...part,
    narrow: (input, { unknownKeys, defaultUnknownKeys }) =>
      isRecord(input) && (unknownKeys ?? policy ?? defaultUnknownKeys) === 'reject'
        ? Object.fromEntries(Object.entries(input).filter(([key]) => !isForeign(key)))
        : input,
  };
}

/** The keys of the input that a class reads. */
export function keysOf({ structure }: Shape): Set<string> {
  return new Set(classesIn(structure).flatMap(({ fields }) => fields.map(({ key }) => key)));
}

/** An error names the part that its value came from; that of an absent field names none. */
function locate(error: FieldError, chosen: ReadonlyMap<string, Copy>): FieldError {
  const source = chosen.get(String(error.path[0]))?.source;
  return source ? Object.assign(error, { source }) : error;
}
