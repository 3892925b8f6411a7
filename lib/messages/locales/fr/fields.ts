import type { LocaleMessages } from '../../languages';
import { counted, measured } from '../forms';
import { FIELD_SIZES, ITEMS, LENGTHS, LEVELS, SIZES } from './nouns';

/** French for presence, kinds, sizes and values, model-translated. */
export const fields: LocaleMessages = {
  attribute: {
    default: 'la valeur',
    body: 'le corps de la requête',
    query: 'la chaîne de requête',
    params: 'la liste des paramètres du chemin',
    headers: 'la liste des en-têtes',
    cookies: 'la liste des cookies',
  },

  // Presence
  required: ':attribute est obligatoire',
  notNull: ':attribute ne doit pas valoir null',
  present: ':attribute doit figurer dans les données',
  presentIf: {
    default: ':attribute doit figurer dans les données quand :other vaut :values',
    predicate: ':attribute doit figurer dans les données dans ce cas',
  },
  presentUnless: {
    default: ':attribute doit figurer dans les données sauf si :other vaut :values',
    predicate: ':attribute doit figurer dans les données dans ce cas',
  },
  presentWith: ':attribute doit figurer dans les données avec :others',
  presentWithAll: ':attribute doit figurer dans les données quand tous ces champs y figurent : :others',
  missing: ':attribute ne doit pas figurer dans les données',
  missingIf: {
    default: ':attribute ne doit pas figurer dans les données quand :other vaut :values',
    predicate: ':attribute ne doit pas figurer dans les données dans ce cas',
  },
  missingUnless: {
    default: ':attribute ne doit pas figurer dans les données sauf si :other vaut :values',
    predicate: ':attribute ne doit pas figurer dans les données dans ce cas',
  },
  missingWith: ':attribute ne doit pas figurer dans les données avec :others',
  missingWithAll: ':attribute ne doit pas figurer dans les données quand tous ces champs y figurent : :others',
  filled: ':attribute ne doit pas être vide',
  requiredIf: {
    default: ':attribute est obligatoire quand :other vaut :values',
    predicate: ':attribute est obligatoire dans ce cas',
  },
  requiredUnless: {
    default: ':attribute est obligatoire sauf si :other vaut :values',
    predicate: ':attribute est obligatoire dans ce cas',
  },
  requiredWith: ':attribute est obligatoire avec :others',
  requiredWithAll: ':attribute est obligatoire quand tous ces champs sont fournis : :others',
  requiredWithout: ':attribute est obligatoire s’il manque l’un de ces champs : :others',
  requiredWithoutAll: ':attribute est obligatoire quand aucun de ces champs n’est fourni : :others',
  requiredIfAccepted: ':attribute est obligatoire en cas d’acceptation de :other',
  requiredIfDeclined: ':attribute est obligatoire en cas de refus de :other',
  prohibited: ':attribute ne doit pas figurer dans les données',
  prohibitedIf: {
    default: 'il faut omettre :attribute quand :other vaut :values',
    predicate: 'il faut omettre :attribute dans ce cas',
  },
  prohibitedUnless: {
    default: 'il faut omettre :attribute sauf si :other vaut :values',
    predicate: 'il faut omettre :attribute dans ce cas',
  },
  prohibitedIfAccepted: 'il faut omettre :attribute en cas d’acceptation de :other',
  prohibitedIfDeclined: 'il faut omettre :attribute en cas de refus de :other',
  prohibits: 'il est interdit de fournir :attribute avec :others',
  accepted: 'il faut accepter :attribute',
  declined: 'il faut refuser :attribute',
  acceptedIf: {
    default: 'il faut accepter :attribute quand :other vaut :values',
    predicate: 'il faut accepter :attribute dans ce cas',
  },
  declinedIf: {
    default: 'il faut refuser :attribute quand :other vaut :values',
    predicate: 'il faut refuser :attribute dans ce cas',
  },

  // Kinds and structures
  string: ':attribute doit être une chaîne de caractères',
  number: ':attribute doit être un nombre',
  integer: ':attribute doit être un nombre entier',
  bigint: ':attribute doit être un nombre entier, écrit comme une chaîne de chiffres s’il est grand',
  boolean: ':attribute doit être true ou false',
  array: {
    default: ':attribute doit être une liste',
    keys: ':attribute doit être un objet sans autres clés que celles-ci : :keys',
  },
  list: ':attribute doit être une liste',
  object: ':attribute doit être un objet',
  scalar: ':attribute doit être une chaîne de caractères, un nombre ou un booléen',
  tuple: {
    default: counted(':attribute doit compter exactement :max {unit}', ITEMS),
    range: counted(':attribute doit compter entre :min et :max {unit}', ITEMS),
  },
  union: ':attribute doit être l’une de ces valeurs : :values',
  anyOf: ':attribute doit avoir l’une des formes autorisées',
  distinct: {
    default: ':attribute ne doit pas contenir de doublons',
    key: ':attribute ne doit pas contenir deux éléments ayant la même valeur pour :key',
  },
  requiredArrayKeys: ':attribute doit avoir toutes ces clés : :keys',
  inArrayKeys: ':attribute doit avoir au moins une de ces clés : :keys',
  unknownKey: ':attribute n’est pas un champ connu',
  reservedKey: ':attribute est un nom réservé ; utilisez une autre clé',
  maxDepth: counted(':attribute présente une imbrication trop profonde ; la limite est de :max {unit}', LEVELS),
  maxNodes: ':attribute contient trop de données ; le total des objets et des éléments de liste est limité à :max',
  maxErrors: 'il y a d’autres erreurs ; la liste est limitée à :max',

  // Sizes and comparisons
  min: {
    number: ':attribute doit valoir au moins :min',
    ...measured(':attribute doit compter au moins :min {unit}', SIZES),
  },
  max: {
    number: ':attribute doit valoir au plus :max',
    ...measured(':attribute doit compter au plus :max {unit}', SIZES),
  },
  between: {
    number: ':attribute doit se situer entre :min et :max',
    ...measured(':attribute doit compter entre :min et :max {unit}', SIZES),
  },
  size: {
    number: ':attribute doit valoir :size',
    ...measured(':attribute doit compter exactement :size {unit}', SIZES),
  },
  minLength: measured(':attribute doit compter au moins :min {unit}', LENGTHS),
  maxLength: measured(':attribute doit compter au plus :max {unit}', LENGTHS),
  greaterThan: {
    number: ':attribute doit être un nombre supérieur à :other',
    date: ':attribute doit être une date postérieure à :other',
    ...measured(':attribute doit compter plus de :other {unit}', SIZES),
    ...measured(':attribute doit compter plus {unit} que le champ :other', FIELD_SIZES),
  },
  greaterThanOrEqual: {
    number: ':attribute doit être un nombre supérieur ou égal à :other',
    date: ':attribute doit être une date postérieure ou égale à :other',
    ...measured(':attribute doit compter au moins :other {unit}', SIZES),
    ...measured(':attribute doit compter au moins autant {unit} que le champ :other', FIELD_SIZES),
  },
  lessThan: {
    number: ':attribute doit être un nombre inférieur à :other',
    date: ':attribute doit être une date antérieure à :other',
    ...measured(':attribute doit compter moins de :other {unit}', SIZES),
    ...measured(':attribute doit compter moins {unit} que le champ :other', FIELD_SIZES),
  },
  lessThanOrEqual: {
    number: ':attribute doit être un nombre inférieur ou égal à :other',
    date: ':attribute doit être une date antérieure ou égale à :other',
    ...measured(':attribute doit compter au plus :other {unit}', SIZES),
    ...measured(':attribute ne doit pas compter plus {unit} que le champ :other', FIELD_SIZES),
  },

  // Values and other fields
  in: ':attribute doit être l’une de ces valeurs : :values',
  enum: ':attribute doit être l’une de ces valeurs : :values',
  notIn: ':attribute ne doit être aucune de ces valeurs : :values',
  equals: ':attribute doit valoir :expected',
  notEquals: ':attribute ne doit pas valoir :refused',
  same: ':attribute doit être identique au champ :other',
  different: ':attribute doit différer du champ :other',
  confirmed: ':attribute doit être identique à sa confirmation',
  inArray: ':attribute doit être l’une des valeurs du champ :other',
  unique: ':attribute existe déjà',
  exists: ':attribute doit désigner un enregistrement existant',
  custom: ':attribute n’est pas valide',
  check: ':attribute n’est pas valide',
  satisfies: ':attribute doit passer le contrôle :check',
};
