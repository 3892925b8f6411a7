import { asText, type Settings } from './options';
import type { Compiled } from './validators';

type Entries = Iterable<[key: string, value: string | { name: string; size: number }]>;

/** How each of the web's own containers is read. They are known by their tag, which parsed data cannot have. */
const READINGS = new Map<string, Pick<Settings, 'isForm' | 'carrier'>>([
  ['[object FormData]', { isForm: true, carrier: undefined }],
  ['[object URLSearchParams]', { isForm: false, carrier: undefined }],
  ['[object Headers]', { isForm: false, carrier: 'headers' }],
]);

/**
 * For `FormData`, `URLSearchParams` and `Headers`: the call that checks their entries as text input. A bare value whose
 * rules describe no fields, or that has a filter, is given the container itself.
 */
export function asTextCall(
  validator: Compiled,
  input: unknown,
  settings: Settings,
): [validator: Compiled, input: unknown, settings: Settings] | undefined {
  const reading = READINGS.get(Object.prototype.toString.call(input));
  const { structure, filters } = validator.shape;
  if (reading === undefined || structure === undefined || filters.before.length > 0) return undefined;
  const wanted = asText(settings, reading);
  return [validator.variants.for(wanted), fieldsOf(input as Entries), wanted];
}

/** A key that is repeated gives a list. Brackets are read later, within the limits. */
function fieldsOf(entries: Entries): Record<string, unknown> {
  const fields = Object.create(null) as Record<string, unknown>;
  for (const [key, value] of entries) {
    // A browser sends this for a file input that was left empty.
    if (typeof value !== 'string' && value.name === '' && value.size === 0) continue;
    const known = fields[key];
    if (Array.isArray(known)) known.push(value);
    else fields[key] = known === undefined ? value : [known, value];
  }
  return fields;
}
