import { defineRule } from '../model/define';
import type { Site } from '../model/definitions';
import { isEqual } from '../model/equality';
import { asTexts } from '../model/text-arguments';

/** Requires the same value as another field, compared strictly and deeply. */
export const Same = defineRule({
  name: 'same',
  params: ['other'],
  parse: asTexts,
  message: ':attribute must match :other',
  test(field: string) {
    const other = this.reference(field);
    return (value, context) => isEqual(value, other.read(context));
  },
  placeholders,
});

function placeholders(this: Site, field: string): Record<string, unknown> {
  return { other: this.reference(field).label };
}
