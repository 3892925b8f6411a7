import { declarationsOf, isDtoClass } from '../model/classes/inheritance';
import { settingsOf, type DtoClass } from '../model/declarations';
import { className } from '../model/declarations/metadata';
import { refuse } from '../model/errors/definition-error';
import type { ClassShape, Field } from '../model/shapes';
import { childOf } from '../model/shapes/place';
import { isRecord, isThenable } from '../model/values/kinds';
import { mustBeSent, sentFields, tagOf, type StructureOf } from './contents';
import { Fault, MAX_DEPTH, MISSING, TOO_DEEP, within } from './fault';
import { fieldsWriter } from './fields';
import type { Builder, Form, Writer } from './writer';

const GIVES_AWAY = new Fault('mismatch', 'this branch would send a WriteOnly field of its own class');

/** Whether fields can be read from a value. Those of a promise would all seem absent. */
export function hasFields(value: unknown): value is object {
  return isRecord(value) && !isThenable(value);
}

/** As `hasFields`, but quicker for one place in a class, where nearly every value has the prototype of the one before. */
function fieldsTest(): Form['fits'] {
  let known: unknown;
  return (value) => {
    if (typeof value !== 'object' || value === null) return false;
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype === known) return !isThenable(value);
    if (!hasFields(value)) return false;
    known = prototype;
    return true;
  };
}

export function classForm(shape: ClassShape, builder: Builder): Form {
  return { name: 'an object', fits: fieldsTest(), write: classWriter(shape, builder) };
}

export function unionForm(union: StructureOf<'union'>, builder: Builder): Form {
  const { name, key } = tagOf(union);
  const branches = new Map(
    [...union.branches].map(([tag, shape]) => {
      const secret = shape.declared.find((field) => field.name === name && field.shape.settings.writeOnly);
      if (secret) refuse(secret.shape.where, 'the tag of a Union is always sent, so it cannot be WriteOnly');
      const writesTag = sentFields(shape).some((field) => field.key === key);
      return [tag, { write: classWriter(shape, builder), writesTag }];
    }),
  );
  const unknownTag = new Fault('mismatch', `it must be one of: ${[...branches.keys()].join(', ')}`);
  return {
    name: 'an object',
    fits: fieldsTest(),
    write(value, depth, trial) {
      const tag = childOf(value, name);
      const branch = ['string', 'number', 'boolean'].includes(typeof tag) ? branches.get(String(tag)) : undefined;
      if (!branch) throw within(tag === undefined ? MISSING : unknownTag, value as object, name);
      const json = branch.write(value, depth, trial);
      return branch.writesTag ? json : { [key]: tag, ...(json as object) };
    },
  };
}

function classWriter(shape: ClassShape, builder: Builder): Writer {
  const known = builder.classes.get(shape);
  if (known) return known;
  const fields = sentFields(shape);
  refuseSharedKeys(shape, fields);
  const doubtsAbout = judge(shape, fields);
  const write: Writer = (source, depth, trial) => {
    if (depth >= MAX_DEPTH) throw TOO_DEEP;
    if (!trial) return writeFields(source, depth + 1, undefined);
    // Doubts about its contents do not count, or a branch would gain by declaring less.
    const json = writeFields(source, depth + 1, { doubts: 0, outcomes: trial.outcomes });
    trial.doubts += doubtsAbout(source as object);
    return json;
  };
  builder.classes.set(shape, write);
  const writeFields = fieldsWriter(
    fields.map(({ name, key, shape: inner }) => ({ name, key, write: builder.writer(inner, mustBeSent(inner)) })),
  );
  return write;
}

/**
 * How doubtful it is that an object was meant for this branch of `AnyOf`. An instance of a DTO class belongs to that
 * class. Any other object is told as TypeScript tells it, by the fields whose values are listed, as in `In(['card'])`.
 * A branch that would send a `WriteOnly` field of the instance's own class is no candidate, even if no other fits.
 */
function judge({ target }: ClassShape, fields: readonly Field[]): (source: object) => number {
  const marks = fields.flatMap(({ name, shape }) =>
    shape.rules.flatMap(({ use, timing, test }) =>
      use.definition.facts?.fixesKind && timing === 'walk' && test ? { name, test } : [],
    ),
  );
  const verdicts = new WeakMap<DtoClass, boolean>();
  const givesAway = (own: DtoClass): boolean => {
    const verdict = verdicts.get(own) ?? hasWriteOnly(own, fields);
    verdicts.set(own, verdict);
    return verdict;
  };
  return (source) => {
    const own: unknown = Object.getPrototypeOf(source)?.constructor;
    if (own === target) return 0;
    if (isDtoClass(own) && givesAway(own)) throw GIVES_AWAY;
    if (source instanceof target) return 1;
    const contradictions = marks.filter(({ name, test }) => {
      const value = childOf(source, name);
      return value !== undefined && value !== null && test(value) !== true;
    });
    return (isDtoClass(own) ? 2 : 0) + contradictions.length;
  };
}

/** Whether a class marks one of these properties as `WriteOnly`. */
function hasWriteOnly(target: DtoClass, fields: readonly Field[]): boolean {
  const declared = declarationsOf(target).fields;
  return fields.some(({ name }) => settingsOf(declared.get(name) ?? []).writeOnly);
}

function refuseSharedKeys({ target }: ClassShape, fields: readonly Field[]): void {
  for (const field of fields) {
    const first = fields.find(({ key }) => key === field.key) as Field;
    if (first === field) continue;
    const problem = `${first.name} and ${field.name} would both be sent as "${field.key}"; make one of them WriteOnly`;
    refuse(className(target), problem);
  }
}
