import type { RuleDefinition, Site } from '.';

/** A type rule for each kind. A field whose kind is only implied is checked by these too. */
export const KIND_RULES = {
  string: {
    name: 'string',
    accepts: ['string'],
    checksKind: true,
    message: ':attribute must be a string',
  },
  number: {
    name: 'number',
    accepts: ['number'],
    checksKind: true,
    message: ':attribute must be a number',
  },
  integer: {
    name: 'integer',
    aliases: ['int'],
    accepts: ['number'],
    checksKind: true,
    message: ':attribute must be an integer',
    test: () => Number.isSafeInteger,
    jsonSchema: () => ({ type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }),
  },
  bigint: {
    name: 'bigint',
    accepts: ['bigint'],
    checksKind: true,
    message: ':attribute must be an integer, written as a string of digits if it is large',
  },
  boolean: {
    name: 'boolean',
    aliases: ['bool'],
    accepts: ['boolean'],
    checksKind: true,
    message: ':attribute must be true or false',
  },
  date: {
    name: 'date',
    accepts: ['date'],
    checksKind: true,
    message: {
      default: ':attribute must be a valid date, such as 2024-01-31',
      dayFirst: ':attribute must be a valid date; dates are day-first, such as 31/01/2024',
      monthFirst: ':attribute must be a valid date; dates are month-first, such as 01/31/2024',
      yearFirst: ':attribute must be written year first, such as 2024-01-31, so that day and month cannot be confused',
    },
    variant(this: Site) {
      return this.dates.variantFor;
    },
  },
  array: {
    name: 'array',
    accepts: ['array'],
    checksKind: true,
    message: {
      default: ':attribute must be a list',
      keys: ':attribute must be an object with no other keys than: :keys',
    },
  },
  object: {
    name: 'object',
    accepts: ['object'],
    checksKind: true,
    message: ':attribute must be an object',
  },
  file: {
    name: 'file',
    accepts: ['file'],
    checksKind: true,
    message: ':attribute must be an uploaded file',
  },
} as const satisfies Record<string, RuleDefinition<[]>>;

/** The errors that the walk itself reports, with their English messages. */
export const WALK_MESSAGES = {
  required: ':attribute is required',
  notNull: ':attribute must not be null',
  scalar: ':attribute must be a string, a number or a boolean',
  tuple: {
    default: {
      count: 'max',
      one: ':attribute must have exactly :max item',
      other: ':attribute must have exactly :max items',
    },
    range: ':attribute must have between :min and :max items',
  },
  union: ':attribute must be one of: :values',
  anyOf: ':attribute must have one of the allowed forms',
  unknownKey: ':attribute is not a known field',
  reservedKey: ':attribute is a reserved name; use another key',
  maxDepth: ':attribute is nested too deeply; the limit is :max levels',
  maxNodes: ':attribute is too large; the limit is :max objects and list items in all',
  maxErrors: 'there are more errors; the list stops after :max',
} as const;

export type WalkRule = keyof typeof WALK_MESSAGES;
