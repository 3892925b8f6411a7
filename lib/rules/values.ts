import { defineRule } from '../model/declarations/define';
import { announceRedeclaration } from '../model/declarations/metadata';
import { refuse } from '../model/errors/definition-error';
import type { JsonSchema, Site } from '../model/definitions';
import { isEqual, oneOf } from '../model/comparison/equality';
import { copyData } from '../model/values/copy';
import { isDate, isEmpty, isRecord, kindOf, type Kind } from '../model/values/kinds';
import { didYouMean } from '../model/errors/suggest';
import { asList, asTexts, asWhole } from '../model/definitions/text-arguments';
import { valuesFor } from './support/conditions';
import { compareDecimals, toDecimal, type Decimal, type NumberLike } from './support/decimal';
import { withSettings } from '../model/support/settings';

/** A list of values, or an enum, of which the values count and not the names. */
export type ValueList = readonly unknown[] | Readonly<Record<string, string | number>>;

type ListSite = Site<{ ignoreCase: boolean }>;

const ABOUT_A_LIST = {
  ...withSettings({ ignoreCase: false }, asList),
  params: ['values'],
  assumes: (values: ValueList) => (isValueList(values) ? commonKind(enumValues(values)) : undefined),
  placeholders(this: Site, values: ValueList): Record<string, unknown> {
    return { values: shown(this, values) };
  },
};

const IN = {
  ...ABOUT_A_LIST,
  message: ':attribute must be one of: :values',
  test(this: Site, values: ValueList): (value: unknown) => boolean {
    if (listOf(this, values).length === 0) this.refuse('its list is empty, so nothing could pass');
    return oneOf(listOf(this, values));
  },
  convert(this: ListSite, values: ValueList): ((value: unknown) => unknown) | undefined {
    if (!this.settings.ignoreCase || (this.kind ?? 'string') !== 'string') return undefined;
    const texts = listOf(this, values).filter((value) => typeof value === 'string');
    const spellings = new Map(texts.toReversed().map((text) => [text.toLowerCase(), text]));
    const isListed = oneOf(texts);
    return (value) =>
      typeof value === 'string' && !isListed(value) ? (spellings.get(value.toLowerCase()) ?? value) : value;
  },
  jsonSchema(this: Site, values: ValueList): JsonSchema | undefined {
    return enumSchema(listOf(this, values));
  },
};

const enums = new Map<string, readonly unknown[]>();

/** Requires one of these values. With `ignoreCase`, text matches in any case, and takes the list's own spelling. */
export const In = defineRule({
  ...IN,
  name: 'in',
  facts: { fixesKind: true, refusesBlank: (site, [values]) => !listOf(site, values as ValueList).some(isEmpty) },
});

/** Requires one of the values that `defineEnum` gave this name. Only rule strings have it. */
export const NAMED_ENUM = defineRule({
  ...withSettings({ ignoreCase: false }, asTexts, { hasFlags: true }),
  name: 'enum',
  facts: { fixesKind: true },
  params: ['name'],
  message: IN.message,
  test: byEnumName(IN.test),
  convert: byEnumName(IN.convert),
  placeholders: byEnumName(IN.placeholders),
  jsonSchema: byEnumName(IN.jsonSchema),
});

/** Names a list of values or an enum, for `enum:name` in rule strings. A later call with that name replaces the values. */
export function defineEnum(name: string, values: ValueList): void {
  if (typeof name !== 'string' || name === '' || !isValueList(values) || enumValues(values).length === 0) {
    refuse('defineEnum', "it takes a name and at least one value: defineEnum('role', ['member', 'admin'])");
  }
  const [old, list] = [enums.get(name), copyData(enumValues(values))];
  enums.set(name, list);
  // What has been compiled holds the old values.
  if (old && !isEqual(old, list)) announceRedeclaration();
}

/**
 * Refuses these values. With `ignoreCase` it refuses them in any letter case. Beside `Numeric` it refuses a number
 * however it is written, so `'0.0'` counts as 0.
 */
export const NotIn = defineRule({
  ...ABOUT_A_LIST,
  name: 'notIn',
  message: ':attribute must not be one of: :values',
  test(values: ValueList) {
    const fold = (value: unknown): unknown =>
      this.settings.ignoreCase && typeof value === 'string' ? value.toLowerCase() : value;
    const isListed = oneOf(listOf(this, values).map(fold));
    if (!this.textMeans('number')) return (value) => !isListed(fold(value));
    const numbers = listOf(this, values).flatMap((value) => decimalOf(value) ?? []);
    return (value) => {
      const number = decimalOf(value);
      return !isListed(fold(value)) && !numbers.some((listed) => compareDecimals(listed, number) === 0);
    };
  },
  jsonSchema(values) {
    return negate(enumSchema(listOf(this, values)));
  },
});

/** Requires this value, compared strictly and deeply. */
export const Equals = defineRule({
  name: 'equals',
  facts: { fixesKind: true, takesAnyValue: true },
  params: ['expected'],
  parse: asWhole,
  message: ':attribute must be :expected',
  test(expected: unknown) {
    return oneOf(listOf(this, [expected]));
  },
  assumes: (expected) => commonKind([expected]),
  placeholders(expected) {
    return { expected: shown(this, [expected])[0] };
  },
  jsonSchema(expected) {
    return enumSchema(listOf(this, [expected]));
  },
});

/** Refuses this value, compared strictly and deeply. */
export const NotEquals = defineRule({
  name: 'notEquals',
  facts: { takesAnyValue: true },
  params: ['refused'],
  parse: asWhole,
  message: ':attribute must not be :refused',
  test(refused: unknown) {
    const isRefused = oneOf(listOf(this, [refused]));
    return (value) => !isRefused(value);
  },
  assumes: (refused) => commonKind([refused]),
  placeholders(refused) {
    return { refused: shown(this, [refused])[0] };
  },
  jsonSchema(refused) {
    return negate(enumSchema(listOf(this, [refused])));
  },
});

/** The values that a list stands for on this field. If none is of the field's kind, the rule would check nothing. */
function listOf(site: Site, values: ValueList): unknown[] {
  if (!isValueList(values)) site.refuse('it takes a list or an enum');
  const list = valuesFor(site, enumValues(values), site.kind);
  if (site.kind && list.length > 0 && !list.some((value) => value === null || kindOf(value) === site.kind)) {
    site.refuse(
      `it compares strictly, and none of its values is of the field's kind, ${site.kind}; for a list's items use Each(...)`,
    );
  }
  return list;
}

/** TypeScript maps the values of a numeric enum back to their names, and those entries are left out. */
function enumValues(values: ValueList): readonly unknown[] {
  if (Array.isArray(values)) return values;
  const byName = values as Readonly<Record<string, unknown>>;
  const isReverse = ([key, value]: [string, unknown]): boolean =>
    typeof value === 'string' && typeof byName[value] === 'number' && String(byName[value]) === key;
  return Object.entries(byName)
    .filter((entry) => !isReverse(entry))
    .map(([, value]) => value);
}

function decimalOf(value: unknown): Decimal | undefined {
  return ['string', 'number', 'bigint'].includes(typeof value) ? toDecimal(value as NumberLike) : undefined;
}

function commonKind(values: readonly unknown[]): Kind | undefined {
  const kinds = new Set(values.filter((value) => value !== null).map(kindOf));
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

function isValueList(values: unknown): values is ValueList {
  return Array.isArray(values) || isRecord(values);
}

/** A function of `In` as one of `enum`. */
function byEnumName<Result>(
  hook: (this: ListSite, values: ValueList) => Result,
): (this: ListSite, name: string) => Result {
  return function (name) {
    const values = enums.get(name);
    if (values) return hook.call(this, values);
    return this.refuse(`no enum is named "${name}"; call defineEnum first${didYouMean(name, [...enums.keys()])}`);
  };
}

/** On a field of no known kind a spelling stands for several values, and is shown once. */
function shown(site: Site, values: ValueList): readonly unknown[] {
  return site.kind ? listOf(site, values) : enumValues(values);
}

/** Dates and bigints have many spellings in JSON, so they cannot be listed. */
function enumSchema(values: readonly unknown[]): JsonSchema | undefined {
  return values.length === 0 || values.some((value) => isDate(value) || typeof value === 'bigint')
    ? undefined
    : { enum: values };
}

function negate(schema: JsonSchema | undefined): JsonSchema | undefined {
  return schema && { not: schema };
}
