import type { LocaleMessages } from '../../languages';
import { counted, measured } from '../forms';
import { ENTRIES, FIELD_SIZES, ITEMS, LENGTHS, LEVELS, SIZES } from './nouns';

/** German for presence, kinds, sizes and values, model-translated. */
export const fields: LocaleMessages = {
  attribute: {
    default: 'der Wert',
    body: 'der Anfrageinhalt',
    query: 'der Query-String',
    params: 'die Liste der Pfadparameter',
    headers: 'die Liste der Header',
    cookies: 'die Liste der Cookies',
  },

  // Presence
  required: ':attribute ist erforderlich',
  notNull: ':attribute darf nicht null sein',
  present: ':attribute muss vorhanden sein',
  presentIf: {
    default: ':attribute muss vorhanden sein, wenn :other den Wert :values hat',
    predicate: ':attribute muss in diesem Fall vorhanden sein',
  },
  presentUnless: {
    default: ':attribute muss vorhanden sein, außer wenn :other den Wert :values hat',
    predicate: ':attribute muss in diesem Fall vorhanden sein',
  },
  presentWith: ':attribute muss vorhanden sein, wenn eines dieser Felder vorhanden ist: :others',
  presentWithAll: ':attribute muss vorhanden sein, wenn alle diese Felder vorhanden sind: :others',
  missing: ':attribute darf nicht vorhanden sein',
  missingIf: {
    default: ':attribute darf nicht vorhanden sein, wenn :other den Wert :values hat',
    predicate: ':attribute darf in diesem Fall nicht vorhanden sein',
  },
  missingUnless: {
    default: ':attribute darf nicht vorhanden sein, außer wenn :other den Wert :values hat',
    predicate: ':attribute darf in diesem Fall nicht vorhanden sein',
  },
  missingWith: ':attribute darf nicht vorhanden sein, wenn eines dieser Felder vorhanden ist: :others',
  missingWithAll: ':attribute darf nicht vorhanden sein, wenn alle diese Felder vorhanden sind: :others',
  filled: ':attribute darf nicht leer sein',
  requiredIf: {
    default: ':attribute ist erforderlich, wenn :other den Wert :values hat',
    predicate: ':attribute ist in diesem Fall erforderlich',
  },
  requiredUnless: {
    default: ':attribute ist erforderlich, außer wenn :other den Wert :values hat',
    predicate: ':attribute ist in diesem Fall erforderlich',
  },
  requiredWith: ':attribute ist zusammen mit :others erforderlich',
  requiredWithAll: ':attribute ist erforderlich, wenn alle diese Felder angegeben sind: :others',
  requiredWithout: ':attribute ist erforderlich, wenn eines dieser Felder fehlt: :others',
  requiredWithoutAll: ':attribute ist erforderlich, wenn keines dieser Felder angegeben ist: :others',
  requiredIfAccepted: ':attribute ist erforderlich, wenn :other akzeptiert wird',
  requiredIfDeclined: ':attribute ist erforderlich, wenn :other abgelehnt wird',
  prohibited: ':attribute darf nicht angegeben werden',
  prohibitedIf: {
    default: ':attribute darf nicht angegeben werden, wenn :other den Wert :values hat',
    predicate: ':attribute darf in diesem Fall nicht angegeben werden',
  },
  prohibitedUnless: {
    default: ':attribute darf nur angegeben werden, wenn :other den Wert :values hat',
    predicate: ':attribute darf in diesem Fall nicht angegeben werden',
  },
  prohibitedIfAccepted: ':attribute darf nicht angegeben werden, wenn :other akzeptiert wird',
  prohibitedIfDeclined: ':attribute darf nicht angegeben werden, wenn :other abgelehnt wird',
  prohibits: ':attribute darf nicht zusammen mit :others angegeben werden',
  accepted: ':attribute muss akzeptiert werden',
  declined: ':attribute muss abgelehnt werden',
  acceptedIf: {
    default: ':attribute muss akzeptiert werden, wenn :other den Wert :values hat',
    predicate: ':attribute muss in diesem Fall akzeptiert werden',
  },
  declinedIf: {
    default: ':attribute muss abgelehnt werden, wenn :other den Wert :values hat',
    predicate: ':attribute muss in diesem Fall abgelehnt werden',
  },

  // Kinds and structures
  string: ':attribute muss eine Zeichenkette sein',
  number: ':attribute muss eine Zahl sein',
  integer: ':attribute muss eine ganze Zahl sein',
  bigint: ':attribute muss eine ganze Zahl sein; große Zahlen sind als Zeichenkette aus Ziffern anzugeben',
  boolean: ':attribute muss true oder false sein',
  array: {
    default: ':attribute muss eine Liste sein',
    keys: ':attribute muss ein Objekt sein, das nur diese Schlüssel haben darf: :keys',
  },
  list: ':attribute muss eine Liste sein',
  object: ':attribute muss ein Objekt sein',
  scalar: ':attribute muss eine Zeichenkette, eine Zahl oder ein Wahrheitswert sein',
  tuple: {
    default: counted(':attribute muss genau :max {unit} haben', ITEMS),
    range: counted(':attribute muss :min bis :max {unit} haben', ITEMS),
  },
  union: ':attribute muss einer dieser Werte sein: :values',
  anyOf: ':attribute muss eine der erlaubten Formen haben',
  distinct: {
    default: ':attribute darf keine Duplikate enthalten',
    key: ':attribute darf keine zwei Elemente mit demselben Wert für :key enthalten',
  },
  requiredArrayKeys: ':attribute muss alle diese Schlüssel haben: :keys',
  inArrayKeys: ':attribute muss mindestens einen dieser Schlüssel haben: :keys',
  unknownKey: ':attribute ist kein bekanntes Feld',
  reservedKey: ':attribute ist ein reservierter Name; bitte einen anderen Schlüssel verwenden',
  maxDepth: counted(':attribute ist zu tief verschachtelt; die Grenze liegt bei :max {unit}', LEVELS),
  maxNodes: ':attribute ist zu groß; die Gesamtzahl der Objekte und Listenelemente ist auf :max begrenzt',
  maxErrors: counted('es gibt weitere Fehler; die Liste endet nach :max {unit}', ENTRIES),

  // Sizes and comparisons
  min: {
    number: ':attribute muss mindestens :min sein',
    ...measured(':attribute muss mindestens :min {unit} haben', SIZES),
  },
  max: {
    number: ':attribute darf höchstens :max sein',
    ...measured(':attribute darf höchstens :max {unit} haben', SIZES),
  },
  between: {
    number: ':attribute muss zwischen :min und :max liegen',
    ...measured(':attribute muss :min bis :max {unit} haben', SIZES),
  },
  size: {
    number: ':attribute muss :size sein',
    ...measured(':attribute muss genau :size {unit} haben', SIZES),
  },
  minLength: measured(':attribute muss mindestens :min {unit} haben', LENGTHS),
  maxLength: measured(':attribute darf höchstens :max {unit} haben', LENGTHS),
  greaterThan: {
    number: ':attribute muss größer als :other sein',
    date: ':attribute muss nach :other liegen',
    ...measured(':attribute muss mehr als :other {unit} haben', SIZES),
    ...measured(':attribute muss mehr {unit} haben als :other', FIELD_SIZES),
  },
  greaterThanOrEqual: {
    number: ':attribute darf nicht kleiner als :other sein',
    date: ':attribute darf nicht vor :other liegen',
    ...measured(':attribute muss mindestens :other {unit} haben', SIZES),
    ...measured(':attribute muss mindestens so viele {unit} haben wie :other', FIELD_SIZES),
  },
  lessThan: {
    number: ':attribute muss kleiner als :other sein',
    date: ':attribute muss vor :other liegen',
    ...measured(':attribute muss weniger als :other {unit} haben', SIZES),
    ...measured(':attribute muss weniger {unit} haben als :other', FIELD_SIZES),
  },
  lessThanOrEqual: {
    number: ':attribute darf nicht größer als :other sein',
    date: ':attribute darf nicht nach :other liegen',
    ...measured(':attribute darf höchstens :other {unit} haben', SIZES),
    ...measured(':attribute darf höchstens so viele {unit} haben wie :other', FIELD_SIZES),
  },

  // Values and other fields
  in: ':attribute muss einer dieser Werte sein: :values',
  enum: ':attribute muss einer dieser Werte sein: :values',
  notIn: ':attribute darf keiner dieser Werte sein: :values',
  equals: ':attribute muss :expected sein',
  notEquals: ':attribute darf nicht :refused sein',
  same: ':attribute muss mit :other übereinstimmen',
  different: ':attribute muss sich von :other unterscheiden',
  confirmed: ':attribute muss mit der Bestätigung übereinstimmen',
  inArray: ':attribute muss einer der Werte von :other sein',
  unique: ':attribute ist bereits vergeben',
  exists: ':attribute muss auf einen vorhandenen Datensatz verweisen',
  custom: ':attribute ist ungültig',
  check: ':attribute ist ungültig',
  satisfies: ':attribute muss die Prüfung :check bestehen',
};
