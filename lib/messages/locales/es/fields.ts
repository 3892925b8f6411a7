import type { LocaleMessages } from '../../languages';
import { counted, measured } from '../forms';
import { FIELD_SIZES, ITEMS, LENGTHS, LEVELS, SIZES } from './nouns';

/** Spanish for presence, kinds, sizes and values, model-translated. */
export const fields: LocaleMessages = {
  attribute: {
    default: 'el valor',
    body: 'el cuerpo de la solicitud',
    query: 'la cadena de consulta',
    params: 'la lista de parámetros de ruta',
    headers: 'la lista de cabeceras',
    cookies: 'la lista de cookies',
  },

  // Presence
  required: 'se requiere :attribute',
  notNull: ':attribute no puede ser null',
  present: ':attribute debe estar presente',
  presentIf: {
    default: ':attribute debe estar presente cuando :other es :values',
    predicate: ':attribute debe estar presente en este caso',
  },
  presentUnless: {
    default: ':attribute debe estar presente salvo cuando :other es :values',
    predicate: ':attribute debe estar presente en este caso',
  },
  presentWith: ':attribute debe estar presente junto con :others',
  presentWithAll: ':attribute debe estar presente cuando lo están todos estos campos: :others',
  missing: ':attribute no debe estar presente',
  missingIf: {
    default: ':attribute no debe estar presente cuando :other es :values',
    predicate: ':attribute no debe estar presente en este caso',
  },
  missingUnless: {
    default: ':attribute no debe estar presente salvo cuando :other es :values',
    predicate: ':attribute no debe estar presente en este caso',
  },
  missingWith: ':attribute no debe estar presente junto con :others',
  missingWithAll: ':attribute no debe estar presente cuando lo están todos estos campos: :others',
  filled: ':attribute no puede quedar en blanco',
  requiredIf: {
    default: 'se requiere :attribute cuando :other es :values',
    predicate: 'se requiere :attribute en este caso',
  },
  requiredUnless: {
    default: 'se requiere :attribute salvo cuando :other es :values',
    predicate: 'se requiere :attribute en este caso',
  },
  requiredWith: 'se requiere :attribute junto con :others',
  requiredWithAll: 'se requiere :attribute cuando se indican todos estos campos: :others',
  requiredWithout: 'se requiere :attribute cuando falta alguno de estos campos: :others',
  requiredWithoutAll: 'se requiere :attribute cuando no se indica ninguno de estos campos: :others',
  requiredIfAccepted: 'se requiere :attribute cuando se acepta :other',
  requiredIfDeclined: 'se requiere :attribute cuando se rechaza :other',
  prohibited: ':attribute debe omitirse',
  prohibitedIf: {
    default: ':attribute debe omitirse cuando :other es :values',
    predicate: ':attribute debe omitirse en este caso',
  },
  prohibitedUnless: {
    default: ':attribute debe omitirse salvo cuando :other es :values',
    predicate: ':attribute debe omitirse en este caso',
  },
  prohibitedIfAccepted: ':attribute debe omitirse cuando se acepta :other',
  prohibitedIfDeclined: ':attribute debe omitirse cuando se rechaza :other',
  prohibits: ':attribute no puede indicarse junto con :others',
  accepted: 'es necesario aceptar :attribute',
  declined: 'es necesario rechazar :attribute',
  acceptedIf: {
    default: 'es necesario aceptar :attribute cuando :other es :values',
    predicate: 'es necesario aceptar :attribute en este caso',
  },
  declinedIf: {
    default: 'es necesario rechazar :attribute cuando :other es :values',
    predicate: 'es necesario rechazar :attribute en este caso',
  },

  // Kinds and structures
  string: ':attribute debe ser una cadena de texto',
  number: ':attribute debe ser un número',
  integer: ':attribute debe ser un número entero',
  bigint: ':attribute debe ser un número entero, escrito como cadena de dígitos si es grande',
  boolean: ':attribute debe ser true o false',
  array: {
    default: ':attribute debe ser una lista',
    keys: ':attribute debe ser un objeto sin más claves que estas: :keys',
  },
  list: ':attribute debe ser una lista',
  object: ':attribute debe ser un objeto',
  scalar: ':attribute debe ser una cadena de texto, un número o un booleano',
  tuple: {
    default: counted(':attribute debe tener exactamente :max {unit}', ITEMS),
    range: counted(':attribute debe tener entre :min y :max {unit}', ITEMS),
  },
  union: ':attribute debe ser uno de estos valores: :values',
  anyOf: ':attribute debe tener una de las formas permitidas',
  distinct: {
    default: ':attribute no puede contener duplicados',
    key: ':attribute no puede contener dos elementos con el mismo valor de :key',
  },
  requiredArrayKeys: ':attribute debe tener todas estas claves: :keys',
  inArrayKeys: ':attribute debe tener al menos una de estas claves: :keys',
  unknownKey: ':attribute no es un campo conocido',
  reservedKey: ':attribute es un nombre reservado; use otra clave',
  maxDepth: counted(':attribute tiene demasiada anidación; el límite es de :max {unit}', LEVELS),
  maxNodes: ':attribute es demasiado grande; el total de objetos y elementos de lista no puede superar :max',
  maxErrors: 'hay más errores; la lista se limita a :max',

  // Sizes and comparisons
  min: {
    number: ':attribute debe ser como mínimo :min',
    ...measured(':attribute debe tener al menos :min {unit}', SIZES),
  },
  max: {
    number: ':attribute debe ser como máximo :max',
    ...measured(':attribute debe tener como máximo :max {unit}', SIZES),
  },
  between: {
    number: ':attribute debe estar entre :min y :max',
    ...measured(':attribute debe tener entre :min y :max {unit}', SIZES),
  },
  size: {
    number: ':attribute debe ser :size',
    ...measured(':attribute debe tener exactamente :size {unit}', SIZES),
  },
  minLength: measured(':attribute debe tener al menos :min {unit}', LENGTHS),
  maxLength: measured(':attribute debe tener como máximo :max {unit}', LENGTHS),
  greaterThan: {
    number: ':attribute debe ser mayor que :other',
    date: ':attribute debe ser una fecha posterior a :other',
    ...measured(':attribute debe tener más de :other {unit}', SIZES),
    ...measured(':attribute debe tener más {unit} que :other', FIELD_SIZES),
  },
  greaterThanOrEqual: {
    number: ':attribute debe ser mayor o igual que :other',
    date: ':attribute debe ser una fecha igual o posterior a :other',
    ...measured(':attribute debe tener al menos :other {unit}', SIZES),
    ...measured(':attribute debe tener al menos tantos {unit} como :other', FIELD_SIZES),
  },
  lessThan: {
    number: ':attribute debe ser menor que :other',
    date: ':attribute debe ser una fecha anterior a :other',
    ...measured(':attribute debe tener menos de :other {unit}', SIZES),
    ...measured(':attribute debe tener menos {unit} que :other', FIELD_SIZES),
  },
  lessThanOrEqual: {
    number: ':attribute debe ser menor o igual que :other',
    date: ':attribute debe ser una fecha igual o anterior a :other',
    ...measured(':attribute debe tener como máximo :other {unit}', SIZES),
    ...measured(':attribute no puede tener más {unit} que :other', FIELD_SIZES),
  },

  // Values and other fields
  in: ':attribute debe ser uno de estos valores: :values',
  enum: ':attribute debe ser uno de estos valores: :values',
  notIn: ':attribute no puede ser ninguno de estos valores: :values',
  equals: ':attribute debe ser :expected',
  notEquals: ':attribute no puede ser :refused',
  same: ':attribute debe coincidir con :other',
  different: ':attribute debe ser diferente de :other',
  confirmed: ':attribute debe coincidir con su confirmación',
  inArray: ':attribute debe ser uno de los valores de :other',
  unique: ':attribute ya está en uso',
  exists: ':attribute debe hacer referencia a un registro existente',
  custom: ':attribute no es un dato válido',
  check: ':attribute no es un dato válido',
  satisfies: ':attribute debe superar la comprobación :check',
};
