import type { RuleContext } from '../model/definitions/context';
import { defineRule } from '../model/declarations/define';
import type { Site } from '../model/definitions';
import { isEqual } from '../model/comparison/equality';
import { PlacedContext } from '../model/shapes/place';
import { asTexts } from '../model/definitions/text-arguments';
import { Identities } from '../model/comparison/identities';
import { readThrough } from './support/other-value';
import { withSettings } from '../model/support/settings';

const ABOUT_A_FIELD = {
  params: ['other'],
  parse: asTexts,
  placeholders(this: Site, field: string): Record<string, unknown> {
    return { other: this.reference(field).label };
  },
};

const SPELLING = withSettings({ bySpelling: false }, asTexts);

/** Requires the same value as another field, strictly and deeply; with `bySpelling`, 5 is `'5'`. It fails if the other is absent. */
export const Same = defineRule({
  ...ABOUT_A_FIELD,
  ...SPELLING,
  name: 'same',
  message: ':attribute must match :other',
  test(field: string) {
    return sameTest(this, field);
  },
});

/** Requires another value than another field's, compared strictly and deeply. It passes if the other is absent. */
export const Different = defineRule({
  ...ABOUT_A_FIELD,
  ...SPELLING,
  name: 'different',
  repeatable: true,
  message: ':attribute must differ from :other',
  test(field: string) {
    const isSame = sameTest(this, field);
    return (value, context) => !isSame(value, context);
  },
});

/** Requires the same value again under `x_confirmation`, `xConfirmation` or the given key, declared or not. */
export const Confirmed = defineRule({
  name: 'confirmed',
  params: ['key?'],
  parse: asTexts,
  message: ':attribute must match its confirmation',
  companions: confirmationKeys,
  test(key?: string) {
    if (key !== undefined && (typeof key !== 'string' || key === '' || key === '__proto__')) {
      this.refuse('it takes the key of the confirmation, or nothing');
    }
    return (value, context) => {
      const { shape, aside, value: parent } = PlacedContext.placeOf(context);
      if (!shape) return this.refuse('it belongs on a field of an object; for the items of a list use Same');
      const keys = confirmationKeys(String(context.path.at(-1)), key);
      const sent = shape.fields
        .filter((field) => keys.includes(field.key) || keys.includes(field.name))
        .map((field) =>
          aside?.has(field.key) || field.role === 'companion' ? aside?.get(field.key) : parent[field.name],
        )
        .filter((repeated) => repeated !== undefined);
      return sent.length > 0 && sent.every((repeated) => isEqual(value, repeated));
    };
  },
  placeholders: () => ({}),
});

/** Requires one of the values of another field: a list, or a path with `*` such as `'lines.*.sku'`. */
export const InArray = defineRule({
  ...ABOUT_A_FIELD,
  name: 'inArray',
  message: ':attribute must be one of the values of :other',
  test(field: string) {
    const other = this.reference(field, { all: true });
    if (!field.includes('*') && (other.kind ?? 'array') !== 'array') {
      this.refuse(`"${field}" is not a list; name a list, or a path with * such as "lines.*.sku"`);
    }
    const isListed = readThrough(other, (values) => memberTest(values as unknown[]));
    return (value, context) => isListed(context)(value);
  },
});

function confirmationKeys(own: string, key?: string): string[] {
  return key === undefined ? [`${own}_confirmation`, `${own}Confirmation`] : [key];
}

function sameTest(
  site: Site<{ bySpelling: boolean }>,
  field: string,
): (value: unknown, context: RuleContext) => boolean {
  const other = site.reference(field);
  const isOther = readThrough(other, (value) => memberTest([value]));
  const spell = (value: unknown): unknown =>
    site.settings.bySpelling && ['number', 'boolean'].includes(typeof value) ? String(value) : value;
  return (value, context) =>
    typeof value === 'object' ? isOther(context)(value) : spell(value) === spell(other.read(context));
}

function memberTest(values: readonly unknown[]): (value: unknown) => boolean {
  const identities = new Identities();
  const members = new Set(values.map((value) => identities.of(value)));
  return (value) => members.has(identities.of(value));
}
