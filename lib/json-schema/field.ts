import type { JsonSchema } from '../model/definitions';
import { isDate, isEmpty } from '../model/values/kinds';
import type { ClassShape, Field } from '../model/shapes';
import { mustBeSent } from '../responses/contents';
import { atKey, either, negate, NULL, orNull } from './combine';
import { conditionOf, filledAt, type Scope } from './conditions';
import { fallbackOf, type Fallback } from './defaults';
import { isObscured } from './filters';
import { FOUND_EXAMPLE, toJson } from './keywords';
import { below, type Position, type WriteValue } from './position';
import { always, emptyForms, emptySchema, ever, isNeeded, keepsNull } from './presence';

/** What a field adds to the schema of its class. */
export interface Property {
  readonly key: string;
  readonly schema: JsonSchema;
  readonly isRequired: boolean;
  /** Schemas for the whole object. */
  readonly conditions: readonly JsonSchema[];
}

/** A field, and what happens if it is absent: under `partial` nothing, else it takes its default if it has one. */
interface Subject extends Field {
  readonly isPartial: boolean;
  readonly fallback: Fallback | undefined;
}

/** `undefined` for a field that is not in the input, or not in the result. */
export function writeField(
  field: Field,
  holder: ClassShape,
  position: Position,
  writeValue: WriteValue,
): Property | undefined {
  const { shape, role } = field;
  const { io } = position.job;
  const { readOnly, writeOnly } = shape.settings;
  const isInput = io === 'input';
  if (role === 'companion' && !isInput) return undefined;
  if (io === 'response' || (isInput && readOnly)) return asSent(field, holder, position, writeValue);
  const lacksDefault = position.partial !== false || shape.settings.partial === true;
  const fallback = lacksDefault ? undefined : fallbackOf(holder, field);
  const subject = { ...field, isPartial: lacksDefault || (!!shape.settings.partial && !fallback), fallback };
  const schema = writeValue(shape, below(position, field.key, position.partial === 'deep' && 'deep'));
  const property = isInput ? asInput(subject, schema, { ...position, holder }) : asOutput(subject, schema);
  if (!property || !(readOnly || writeOnly)) return property;
  return { ...property, schema: { ...property.schema, ...(readOnly ? { readOnly } : { writeOnly }) } };
}

/** A field as a response has it. The input shows a `ReadOnly` field so too, though a client is not to send it. */
function asSent(
  { key, shape }: Field,
  holder: ClassShape,
  position: Position,
  writeValue: WriteValue,
): Property | undefined {
  const isInput = position.job.io === 'input';
  if (isInput && holder.fields.some((other) => other.key === key && other.role !== 'inactive')) return undefined;
  const job = { ...position.job, io: 'response', illustrator: undefined } as const;
  const value = writeValue(shape, below({ ...position, job }, key, false));
  const schema = {
    ...value,
    ...(shape.settings.readOnly && { readOnly: true }),
    ...(isInput && position.unknownKeys === 'reject' && { not: {} }),
  };
  return { key, schema, isRequired: !isInput && mustBeSent(shape), conditions: [] };
}

function asOutput({ name, shape, isPartial, fallback }: Subject, schema: JsonSchema): Property | undefined {
  if (always(shape, 'excluded') || (always(shape, 'prohibited') && !fallback)) return undefined;
  const isThere = !isPartial && (fallback !== undefined || (!shape.settings.readOnly && isNeeded(shape, undefined)));
  // A default of null is kept even where the client may not send null.
  const isNull = !keepsNull(shape) && (fallback ?? shape.settings.default)?.value === null;
  return {
    key: name,
    schema: isNull ? orNull(schema) : schema,
    isRequired: isThere && !ever(shape, 'excluded', 'prohibited'),
    conditions: [],
  };
}

function asInput(subject: Subject, value: JsonSchema, scope: Scope): Property {
  const { key, shape, isPartial, fallback } = subject;
  const isRequired = !isPartial && isNeeded(shape, fallback);
  const isShown = fallback?.isFixed && !isRequired && !isObscured(shape, 'input') && !always(shape, 'prohibited');
  // A client could not send these: null where it is refused, and an ISO date where `DateFormat` wants another.
  const isUnsendable = fallback?.value === null ? !shape.nullable : isDate(fallback?.value) && 'pattern' in value;
  const shown = isShown && !isUnsendable ? toJson(fallback.value) : undefined;
  const schema = shown === undefined ? value : { ...value, default: shown };
  const conditions = conditionsOf(subject, scope);
  const exclusions = shape.presence.filter(({ demand }) => demand === 'excluded');
  if (exclusions.length === 0) return { key, schema, isRequired, conditions };

  // An excluded field may hold anything, so its schema binds only where no exclusion holds.
  const tests = exclusions.map((rule) => conditionOf(rule.use.definition.facts?.condition, rule, scope));
  const whole = { ...atKey(key, value, isRequired), ...(conditions.length > 0 && { allOf: conditions }) };
  const { description, examples, deprecated, default: initial, [FOUND_EXAMPLE]: found, ...form } = schema;
  return {
    key,
    schema: toJson({
      anyOf: [form, {}],
      description,
      examples,
      deprecated,
      default: initial,
      [FOUND_EXAMPLE]: found,
    }) as JsonSchema,
    isRequired: false,
    conditions: tests.every((test) => test !== undefined) ? [{ if: negate(either(tests)), then: whole }] : [],
  };
}

function conditionsOf(subject: Subject, scope: Scope): JsonSchema[] {
  const { key, shape, isPartial, fallback } = subject;
  const when = (condition: JsonSchema | undefined, then: JsonSchema | undefined): JsonSchema[] =>
    condition && then && Object.keys(then).length > 0 ? [{ if: condition, then }] : [];
  const isReadable = !isObscured(shape, 'input');

  const byPresence = shape.presence.flatMap((rule) => {
    const { use, demand, applies } = rule;
    if (!applies || demand === 'excluded') return [];
    const refusal = use.definition.facts?.forbidsKey
      ? negate(atKey(key, undefined, true))
      : atKey(key, emptySchema(shape), false);
    const prohibition = isReadable ? refusal : undefined;
    const condition = conditionOf(use.definition.facts?.condition, rule, scope);
    if (demand === 'present') return when(condition, atKey(key, undefined, !isPartial && !fallback));
    return when(condition, demand === 'required' ? requirement(subject) : prohibition);
  });
  const byRules = shape.rules.flatMap((rule) => {
    const { use } = rule;
    const { consent, whenFilled } = use.definition.facts ?? {};
    const values = consent?.values.filter((value) => shape.kind === undefined || typeof value === shape.kind) ?? [];
    if (values.length > 0 && isReadable && !shape.settings.default?.replaceNull) {
      const isAbsenceFine = isPartial || (fallback && (!fallback.isFixed || values.includes(fallback.value)));
      return when(conditionOf(consent?.condition, rule, scope), atKey(key, { enum: values }, !isAbsenceFine));
    }
    const confirmations = use.options.when ? undefined : use.definition.companions?.(key, ...use.args);
    if (confirmations) {
      const sent = scope.holder.fields.filter(
        (one) => confirmations.includes(one.key) || confirmations.includes(one.name),
      );
      // A declared confirmation may have a default.
      const isNeverSupplied = sent.every((one) => !fallbackOf(scope.holder, one));
      return isNeverSupplied
        ? when(filledAt([subject], scope), either(sent.map((one) => atKey(one.key, undefined, true))))
        : [];
    }
    const ofOthers = conditionOf(whenFilled, rule, scope);
    return ofOthers ? when(filledAt([subject], scope), ofOthers) : [];
  });
  return [...byPresence, ...byRules];
}

/** What a conditional `Required` adds to the field. It refuses null, even on a nullable one. */
function requirement({ key, shape, isPartial, fallback }: Subject): JsonSchema {
  const isUseless = fallback?.isFixed && (isEmpty(fallback.value) || fallback.value === null);
  const refused = [
    ...(shape.nullable && !shape.settings.default?.replaceNull ? [NULL] : []),
    ...(isObscured(shape, 'input') ? [] : emptyForms(shape)),
  ];
  return atKey(key, refused.length > 0 ? negate(either(refused)) : undefined, !isPartial && (!fallback || !!isUseless));
}
