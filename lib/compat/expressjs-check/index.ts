import { types } from 'node:util';
import { Default, Present, type FieldRules } from '../../index';
import { declareSettings } from '../../model/declarations/metadata';
import { given, type Attributes } from '../support/attributes';
import { Draft, keyOf, type ReadSchema } from '../support/draft';
import { entriesOf, isTable, known, refuse } from '../support/mistakes';
import { parseCondition } from './condition';

/** An expressjs-check pattern: the attributes of each field, by its name. */
export type ExpressjsCheckPattern = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

/** A type's own attributes, and its rules. */
interface Type {
  readonly attributes: readonly string[];
  rules(field: Attributes, where: string): FieldRules;
}

const COMMON = ['type', 'required', 'requiredIf', 'allowNull', 'default', 'replaceNull', 'possibleValues'];
const LENGTHS = ['minLength', 'maxLength', 'fixedLength'];

const TYPES: Readonly<Record<string, Type>> = {
  object: { attributes: ['pattern'], rules: () => 'object' },
  array: {
    attributes: ['pattern', ...LENGTHS, 'noDuplicates', 'removeDuplicates'],
    rules: (field) => [
      'array|any',
      lengths(field),
      given({ removeDuplicates: field.removeDuplicates, distinct: field.noDuplicates }),
      // Items that differ as they are sent may be equal once converted.
      given({ removeDuplicates: field.removeDuplicates === true ? { stage: 'after' } : undefined }),
    ],
  },
  string: {
    attributes: [...LENGTHS, 'regex', 'regexFlags'],
    rules: (field, where) => ['string', lengths(field), field.regex === undefined ? '' : wholeMatch(field, where)],
  },
  boolean: { attributes: [], rules: () => 'boolean' },
  date: {
    attributes: ['min', 'max', 'allowTimestamp'],
    rules: ({ min, max, allowTimestamp }) =>
      given({ date: { allowTimestamp }, afterOrEqual: asDate(min), beforeOrEqual: asDate(max) }),
  },
  number: numberType('toNumber'),
  integer: numberType('toInteger'),
};

const UNTYPED: Type = { attributes: [], rules: () => 'any' };

/** Reads an expressjs-check pattern as a class. */
export function fromExpressjsCheck(pattern: ExpressjsCheckPattern): ReadSchema {
  const draft = new Draft();
  readPattern(pattern, undefined, draft);
  const schema = draft.build({ name: 'fromExpressjsCheck', unknownKeys: 'keep' });
  declareSettings(schema, { nullIsEmpty: true });
  return schema;
}

function readPattern(pattern: unknown, parent: string | undefined, draft: Draft): void {
  for (const [name, field] of entriesOf(pattern, whereOf(parent), 'a pattern'))
    readField(field, keyOf(name, parent), draft);
}

function readField(field: unknown, key: string, draft: Draft): void {
  const where = whereOf(key);
  if (!isTable(field)) refuse(where, "its attributes must be an object, such as { type: 'string' }");
  const type = field.type === undefined ? UNTYPED : known(TYPES, String(field.type), where, 'type');
  const attributes = [...COMMON, ...type.attributes];
  const stranger = Object.keys(field).find((name) => !attributes.includes(name));
  if (stranger !== undefined) refuse(where, `its type has no attribute "${stranger}"; use: ${attributes.join(', ')}`);

  const { possibleValues, pattern } = field;
  const values =
    type === TYPES.date && Array.isArray(possibleValues) ? possibleValues.map(asListedDate) : possibleValues;
  draft.add(key, presence(field, where), type.rules(field, where), given({ in: values }));
  if (pattern === undefined) return;
  if (type === TYPES.object) readPattern(pattern, key, draft);
  else readField(namesFields(pattern) ? { type: 'object', pattern } : pattern, `${key}.*`, draft);
}

/** A list's pattern is either the attributes of an item, or the pattern of items that are objects. */
function namesFields(pattern: unknown): boolean {
  return isTable(pattern) && Object.keys(pattern).length > 0 && Object.values(pattern).every(isTable);
}

/** Here `''` and `[]` satisfy `required`, which is what `Present` means. */
function presence(field: Attributes, where: string): FieldRules {
  const { required, requiredIf, allowNull, replaceNull } = field;
  const options = { name: 'required', message: ':attribute is required' };
  if (requiredIf !== undefined && typeof requiredIf !== 'string') refuse(where, 'its requiredIf must be a string');
  const holds = requiredIf === undefined ? undefined : parseCondition(requiredIf, where);
  return [
    required ? Present(options) : holds ? Present({ ...options, when: (_value, { root }) => holds(root) }) : 'optional',
    allowNull ? 'nullable' : '',
    field.default === undefined || required ? '' : Default(field.default, { replaceNull: Boolean(replaceNull) }),
  ];
}

function numberType(filter: string): Type {
  return {
    attributes: ['min', 'max', 'precision'],
    rules: ({ min, max, precision }) => [
      filter,
      given({ min, max, decimal: precision === undefined ? undefined : [0, precision] }),
    ],
  };
}

function lengths({ minLength, maxLength, fixedLength }: Attributes): FieldRules {
  return given(fixedLength === undefined ? { minLength, maxLength } : { size: fixedLength });
}

function wholeMatch({ regex, regexFlags = '' }: Attributes, where: string): FieldRules {
  if (typeof regex !== 'string' && !types.isRegExp(regex)) refuse(where, 'its regex must be a string');
  try {
    // Compiled alone first, so that a stray parenthesis cannot close the group around it.
    const { source, flags, multiline } = new RegExp(regex, String(regexFlags) || undefined);
    return new RegExp(multiline ? `(?<![^])(?:${source})(?![^])` : `^(?:${source})$`, flags);
  } catch (error) {
    return refuse(where, (error as Error).message);
  }
}

function asDate(bound: unknown): unknown {
  return typeof bound === 'number' ? new Date(bound) : bound;
}

function asListedDate(value: unknown): unknown {
  return typeof value === 'string' ? new Date(value) : asDate(value);
}

function whereOf(key: string | undefined): string {
  return key === undefined ? 'fromExpressjsCheck' : `fromExpressjsCheck.${key}`;
}
