import { Custom, Transform, tryValidateValueSync, type FieldRules, type RuleOptions } from '../../index';
import { attributesOf, bound, bySpelling, type Attributes } from '../support/attributes';
import { entriesOf, own, refuse } from '../support/mistakes';
import { checkOf, OPTIONS } from './options';

/** The field that the requirements stand on. */
interface Site {
  readonly field: string;
  readonly where: string;
  readonly isInBody: boolean;
}

const ERROR = ['errorMessage', 'errorCode'];

/** The rules for a field's requirements. */
export function rulesOf(requirements: Attributes, site: Site): FieldRules {
  const active = Object.entries(requirements).filter(([, written]) => written !== false);
  const rules = active.map(([name, written]) => ruleOf(name, written, { ...site, where: `${site.where}.${name}` }));
  // `required` asks only for the key, so null fails only where something more is asked.
  return ['any', active.every(([name]) => name === 'required') ? 'nullable' : '', rules];
}

function ruleOf(name: string, written: unknown, site: Site): FieldRules {
  const settings = attributesOf(written === true ? {} : written, [...componentsOf(name), ...ERROR], site.where);
  const options = optionsOf(name, settings, site);
  if (name === 'required') return { present: options };
  if (name === 'notEmpty') return [{ filled: options }, Custom((value) => !isEmptyJsonList(value), options)];
  if (name === 'isArray') return [fromJson(site), { array: options }, listRules(settings, site)];
  const others = Object.entries(settings).filter(([key]) => !ERROR.includes(key));
  const args = '_parameter' in settings ? [settings._parameter] : others.length > 0 ? [Object.fromEntries(others)] : [];
  return bySpelling(checkOf(name, args), options, site.where);
}

function componentsOf(name: string): readonly string[] {
  if (name === 'isArray') return ['notEmpty', 'content'];
  return name === 'required' || name === 'notEmpty' ? [] : ['_parameter', ...(own(OPTIONS, name)?.split(' ') ?? [])];
}

function listRules({ notEmpty, content }: Attributes, site: Site): FieldRules {
  const ofItem = content && Object.fromEntries(entriesOf(content, site.where, '"content"'));
  return [
    notEmpty ? { rules: ruleOf('notEmpty', notEmpty, site), when: (value: unknown) => Array.isArray(value) } : '',
    ofItem ? { each: rulesOf(ofItem as Attributes, { ...site, where: `${site.where}.content`, isInBody: false }) } : '',
  ];
}

function isEmptyJsonList(value: unknown): boolean {
  return typeof value === 'string' && /^\s*\[\s*\]\s*$/.test(value);
}

/** Reads a list that comes as JSON text. The clean body replaces the request's, so there the text is put back. */
function fromJson({ isInBody }: Site): FieldRules {
  const texts = new WeakMap<object, unknown>();
  const parse = Transform((value: unknown, { parent }) => {
    const read = typeof value === 'string' && tryValidateValueSync(value, 'any|parseJson');
    if (!read || !read.valid || !Array.isArray(read.value)) return value;
    texts.set(parent, value);
    return read.value;
  });
  return [parse, isInBody ? Transform((list, { parent }) => texts.get(parent) ?? list, { stage: 'after' }) : ''];
}

/** A null takes back what the requirement inherited. */
function optionsOf(name: string, { errorMessage, errorCode }: Attributes, { field, where }: Site): RuleOptions {
  const text = errorMessage ?? (name === 'required' ? 'missing_%@_parameter' : 'bad_request');
  if (typeof text !== 'string') refuse(where, '"errorMessage" must be text');
  // A function, so that a colon in the text starts no placeholder.
  return { name, message: () => text.split('%@').join(field), status: bound(errorCode ?? 400) as number };
}
