import { REFERENCES } from '../features/references';
import { defineRule } from '../model/declarations/define';
import type { Site } from '../model/definitions';
import { isEqual } from '../model/comparison/equality';
import { onFields, type ContextTest } from '../model/definitions/field-test';
import { asTexts } from '../model/definitions/text-arguments';
import { Identities } from '../model/comparison/identities';
import { remembering } from './support/other-value';
import { withSettings } from '../model/support/settings';

const ABOUT_A_FIELD = {
  needs: [REFERENCES],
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
  facts: { fixesKind: true, equalsField: true },
  message: ':attribute must match :other',
  test(field: string) {
    return sameTest(this, field, true);
  },
});

/**
 * Requires a value that differs from another field's, compared strictly and deeply. It passes if the other is absent.
 */
export const Different = defineRule({
  ...ABOUT_A_FIELD,
  ...SPELLING,
  name: 'different',
  repeatable: true,
  message: ':attribute must differ from :other',
  test(field: string) {
    return sameTest(this, field, false);
  },
});

/**
 * Requires the value to be sent twice. For a field `pin`, the copy is read from `pin_confirmation`, `pinConfirmation`
 * or the given key. You need not declare that key.
 */
export const Confirmed = defineRule({
  name: 'confirmed',
  needs: [REFERENCES],
  params: ['key?'],
  parse: asTexts,
  message: ':attribute must match its confirmation',
  companions: confirmationKeys,
  test(key?: string) {
    if (key !== undefined && (typeof key !== 'string' || key === '' || key === '__proto__')) {
      this.refuse('it takes the key of the confirmation, or nothing');
    }
    const repeats = this.repeats((own) => confirmationKeys(own, key));
    if (!repeats)
      return (_value) => this.refuse('it belongs on a field of an object; for the items of a list use Same');
    return onFields(repeats, (value, _payload, ...sent) => {
      let isConfirmed = false;
      for (const repeated of sent) {
        if (repeated === undefined) continue;
        if (!isEqual(value, repeated)) return false;
        isConfirmed = true;
      }
      return isConfirmed;
    });
  },
  placeholders: () => ({}),
});

/** Requires one of the values of another field: a list, or a path with `*` such as `'lines.*.sku'`. */
export const InArray = defineRule({
  ...ABOUT_A_FIELD,
  name: 'inArray',
  facts: { fixesKind: true },
  message: ':attribute must be one of the values of :other',
  test(field: string) {
    const other = this.reference(field, { all: true });
    if (!field.includes('*') && (other.kind ?? 'array') !== 'array') {
      this.refuse(`"${field}" is not a list; name a list, or a path with * such as "lines.*.sku"`);
    }
    const testFor = remembering((values) => memberTest(values as unknown[]));
    return onFields<unknown>([other], (value, payload, values) => testFor(values, payload)(value));
  },
});

function confirmationKeys(own: string, key?: string): string[] {
  return key === undefined ? [`${own}_confirmation`, `${own}Confirmation`] : [key];
}

/** The test that asking whether the value is the same as the field's gives `answer`. */
function sameTest(site: Site<{ bySpelling: boolean }>, field: string, answer: boolean): ContextTest {
  const testFor = remembering((value) => memberTest([value]));
  const { bySpelling } = site.settings;
  return onFields([site.reference(field)], (value, payload, theirs) => {
    if (typeof value === 'object') return testFor(theirs, payload)(value) === answer;
    return (bySpelling ? spell(value) === spell(theirs) : value === theirs) === answer;
  });
}

function spell(value: unknown): unknown {
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : value;
}

function memberTest(values: readonly unknown[]): (value: unknown) => boolean {
  const identities = new Identities();
  const members = new Set(values.map((value) => identities.of(value)));
  return (value) => members.has(identities.of(value));
}
