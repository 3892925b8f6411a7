import type { Demand, JsonSchema } from '../model/definitions';
import { isEmpty, kindOf } from '../model/values/kinds';
import { classesIn, type Shape } from '../model/shapes';
import { kindsOf } from '../model/shapes/kinds';
import { either, NULL } from './combine';
import { declaredFallback, fallbackOf, type Fallback } from './defaults';
import { isTrimmed } from './filters';
import { typesOf } from './keywords';

const BLANK: JsonSchema = { type: 'string', pattern: '^\\s*$' };
const NO_ITEMS: JsonSchema = { type: 'array', maxItems: 0 };
const BLANKS = Array.from({ length: 32 }, (_, index) => ' '.repeat(index + 1));

/** Whether one of these is always asked of the value. */
export function always(shape: Shape, ...demands: Demand[]): boolean {
  return shape.presence.some(({ demand, applies }) => !applies && demands.includes(demand));
}

/** Whether one of these is asked of the value, always or under a condition. */
export function ever(shape: Shape, ...demands: Demand[]): boolean {
  return shape.presence.some(({ demand }) => demands.includes(demand));
}

/** Whether the value is refused if absent: for lack of a default, or since the default breaks its own rules. */
export function isNeeded(shape: Shape, fallback: Fallback | undefined): boolean {
  if (fallback) return fallback.isFixed && refuses(shape, fallback.value);
  if (shape.settings.partial) return false;
  return always(shape, 'required', 'present') || refuses(shape, undefined) || hasNeededContents(shape);
}

/** Whether null passes, as it is. */
export function keepsNull(shape: Shape): boolean {
  return shape.nullable && !refuses(shape, null);
}

/** The ways in which the value can be sent empty, but for null. */
export function emptyForms(shape: Shape): JsonSchema[] {
  const kinds = kindsOf(shape);
  return [...(kinds.includes('string') ? [BLANK] : []), ...(kinds.includes('array') ? [NO_ITEMS] : [])];
}

/** What a prohibited field may still be. */
export function emptySchema(shape: Shape): JsonSchema {
  const isMissing = shape.presence.some(({ use, applies }) => !applies && use.definition.facts?.forbidsKey);
  return either(isMissing ? [] : [NULL, ...emptyForms(shape)]);
}

/** What must be added to a value's schema so that it refuses blank text and `[]`. */
export function filledSchema(shape: Shape, schema: JsonSchema): JsonSchema | undefined {
  const forms = emptyForms(shape);
  const { format, pattern, enum: values } = schema;
  if (forms.length === 0 || (format !== undefined && format !== 'password')) return undefined;
  if (Array.isArray(values)) return { enum: values.filter((value) => !isEmpty(value)) };
  if (!typesOf(schema)) return { not: either(forms) };
  const matches = (text: string): boolean => typeof pattern !== 'string' || new RegExp(pattern, 'u').test(text);
  return {
    ...(forms.includes(BLANK) && matches('') && { minLength: 1 }),
    ...(forms.includes(BLANK) && !isTrimmed(shape) && BLANKS.some(matches) && { pattern: '\\S' }),
    ...(forms.includes(NO_ITEMS) && { minItems: 1 }),
  };
}

/** An object or a list that a schema only implies is judged by its contents when it is absent. */
function hasNeededContents({ settings, structure }: Shape): boolean {
  if (!settings.implied) return false;
  if (structure?.type === 'list')
    return [...structure.positions.values()].some((item) => isNeeded(item, declaredFallback(item)));
  return classesIn(structure).some((holder) =>
    holder.fields.some((field) => !ever(field.shape, 'excluded') && isNeeded(field.shape, fallbackOf(holder, field))),
  );
}

/** Whether a value is sure to be refused, going by the rules that need nothing else to tell. */
function refuses(shape: Shape, value: unknown): boolean {
  if (value === null && (always(shape, 'filled') || (always(shape, 'required') && !shape.nullable))) return true;
  if (isEmpty(value) && always(shape, 'required', 'filled')) return true;
  const kind = kindOf(value);
  const isMissing = value === undefined || value === null;
  if (!isMissing && (shape.structure || !kind || !kindsOf(shape).includes(kind))) return false;
  return shape.rules.some(({ use: { definition }, timing, test, convert }) => {
    const isJudged = isMissing ? definition.implicit : !convert && (definition.accepts?.includes(kind!) ?? true);
    return isJudged && timing === 'walk' && test !== undefined && test(value) !== true;
  });
}
