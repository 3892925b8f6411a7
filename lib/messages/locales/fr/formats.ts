import type { LocaleMessages } from '../../languages';
import { counted } from '../forms';
import { CAPITALS, CHARACTERS, DIGITS, PLACES, SMALL_LETTERS, SYMBOLS } from './nouns';

/** French for numbers, dates and text, model-translated. */
export const formats: LocaleMessages = {
  // Numbers
  numeric: ':attribute doit être un nombre',
  positive: ':attribute doit être un nombre supérieur à 0',
  negative: ':attribute doit être un nombre inférieur à 0',
  multipleOf: ':attribute doit être un multiple de :step',
  decimal: {
    default: counted(':attribute doit être un nombre ayant entre :min et :max {unit}', PLACES),
    exact: counted(':attribute doit être un nombre à :max {unit}', PLACES),
  },
  digits: counted(':attribute doit compter :digits {unit}', DIGITS),
  digitsBetween: counted(':attribute doit compter entre :min et :max {unit}', DIGITS),
  minDigits: counted(':attribute doit compter au moins :min {unit}', DIGITS),
  maxDigits: counted(':attribute doit compter au plus :max {unit}', DIGITS),
  latitude: ':attribute doit être une latitude comprise entre -90 et 90',
  longitude: ':attribute doit être une longitude comprise entre -180 et 180',
  port: ':attribute doit être un numéro de port compris entre 0 et 65535',

  // Dates and times
  date: {
    default: ':attribute doit être une date valide, comme 2024-01-31',
    dayFirst: ':attribute doit être une date valide ; le jour vient en premier, comme dans 31/01/2024',
    monthFirst: ':attribute doit être une date valide ; le mois vient en premier, comme dans 01/31/2024',
    yearFirst: ':attribute doit commencer par l’année, comme 2024-01-31, pour ne pas confondre le jour et le mois',
  },
  dateString: {
    default: ':attribute doit être une date valide, comme 2024-01-31',
    dayFirst: ':attribute doit être une date valide ; le jour vient en premier, comme dans 31/01/2024',
    monthFirst: ':attribute doit être une date valide ; le mois vient en premier, comme dans 01/31/2024',
    yearFirst: ':attribute doit commencer par l’année, comme 2024-01-31, pour ne pas confondre le jour et le mois',
  },
  dateFormat: {
    default: ':attribute doit être une date valide au format :format',
    several: ':attribute doit être une date valide dans l’un de ces formats : :format',
  },
  after: ':attribute doit être une date postérieure à :date',
  afterOrEqual: ':attribute doit être une date postérieure ou égale à :date',
  before: ':attribute doit être une date antérieure à :date',
  beforeOrEqual: ':attribute doit être une date antérieure ou égale à :date',
  dateEquals: ':attribute doit être une date égale à :date',
  time: {
    default: ':attribute doit être une heure, comme 14:30',
    seconds: ':attribute doit être une heure avec les secondes, comme 14:30:00',
    minutes: ':attribute doit être une heure sans les secondes, comme 14:30',
  },
  duration: ':attribute doit être une durée ISO 8601, comme P1DT12H',
  timezone: ':attribute doit être un fuseau horaire, comme Europe/Paris',

  // Text
  alpha: {
    default: ':attribute ne doit contenir que des lettres',
    ascii: ':attribute ne doit contenir que les lettres de a à z',
  },
  alphaNumeric: {
    default: ':attribute ne doit contenir que des lettres et des chiffres',
    ascii: ':attribute ne doit contenir que les lettres de a à z et des chiffres',
  },
  alphaDash: {
    default: ':attribute ne doit contenir que des lettres, des chiffres, des tirets et des tirets bas',
    ascii: ':attribute ne doit contenir que les lettres de a à z, des chiffres, des tirets et des tirets bas',
  },
  ascii: ':attribute ne doit contenir que des caractères ASCII',
  hex: ':attribute ne doit contenir que des chiffres hexadécimaux',
  lowercase: ':attribute doit être en minuscules',
  uppercase: ':attribute doit être en majuscules',
  contains: {
    default: ':attribute doit contenir :values',
    several: ':attribute doit contenir toutes ces valeurs : :values',
  },
  containsAny: {
    default: ':attribute doit contenir :values',
    several: ':attribute doit contenir l’une de ces valeurs : :values',
  },
  notContains: {
    default: ':attribute ne doit pas contenir :values',
    several: ':attribute ne doit contenir aucune de ces valeurs : :values',
  },
  startsWith: {
    default: ':attribute doit commencer par :values',
    several: ':attribute doit commencer par l’une de ces valeurs : :values',
  },
  endsWith: {
    default: ':attribute doit se terminer par :values',
    several: ':attribute doit se terminer par l’une de ces valeurs : :values',
  },
  notStartsWith: {
    default: ':attribute ne doit pas commencer par :values',
    several: ':attribute ne doit commencer par aucune de ces valeurs : :values',
  },
  notEndsWith: {
    default: ':attribute ne doit pas se terminer par :values',
    several: ':attribute ne doit se terminer par aucune de ces valeurs : :values',
  },
  regex: ':attribute doit correspondre au motif :pattern',
  notRegex: ':attribute ne doit pas correspondre au motif :pattern',
  password: {
    minLength: counted(':attribute doit compter au moins :minLength {unit}', CHARACTERS),
    maxLength: counted(':attribute doit compter au plus :maxLength {unit}', CHARACTERS),
    upper: counted(':attribute doit contenir au moins :upper {unit}', CAPITALS),
    lower: counted(':attribute doit contenir au moins :lower {unit}', SMALL_LETTERS),
    digits: counted(':attribute doit contenir au moins :digits {unit}', DIGITS),
    symbols: counted(':attribute doit contenir au moins :symbols {unit}', SYMBOLS),
    symbolSet: ':attribute doit contenir au moins :symbols de ces symboles : :symbolSet',
  },

  // Formats
  email: ':attribute doit être une adresse e-mail valide',
  url: {
    default: ':attribute doit être une URL valide commençant par l’un de ces préfixes : :schemes',
    anyStart: ':attribute doit être une URL valide',
  },
  ip: {
    default: ':attribute doit être une adresse IP',
    version: ':attribute doit être une adresse IPv:version',
  },
  ipv4: ':attribute doit être une adresse IPv4',
  ipv6: ':attribute doit être une adresse IPv6',
  cidr: {
    default: ':attribute doit être une plage IP en notation CIDR',
    version: ':attribute doit être une plage IPv:version en notation CIDR',
  },
  hostname: ':attribute doit être un nom d’hôte, comme example.com',
  macAddress: ':attribute doit être une adresse MAC, comme 00:1a:2b:3c:4d:5e',
  phone: {
    default: ':attribute doit être un numéro de téléphone',
    international: ':attribute doit être un numéro de téléphone commençant par + et l’indicatif du pays',
  },
  imei: ':attribute doit être un IMEI valide',
  creditCard: ':attribute doit être un numéro de carte valide',
  iban: ':attribute doit être un IBAN valide',
  bic: ':attribute doit être un BIC valide',
  isbn: {
    default: ':attribute doit être un ISBN valide',
    version: ':attribute doit être un ISBN-:version valide',
  },
  ean: ':attribute doit être un EAN valide',
  postalCode: {
    default: ':attribute doit être un code postal',
    country: ':attribute doit être un code postal valide pour : :country',
  },
  countryCode: ':attribute doit être un code de pays à deux lettres, comme FR',
  currencyCode: ':attribute doit être un code de devise à trois lettres, comme EUR',
  locale: ':attribute doit être une étiquette de langue, comme fr-CA',
  uuid: {
    default: ':attribute doit être un UUID',
    version: ':attribute doit être un UUID de version :version',
  },
  ulid: ':attribute doit être un ULID',
  mongoId: ':attribute doit être un ObjectId de 24 chiffres hexadécimaux',
  json: ':attribute doit être un texte JSON valide',
  jwt: ':attribute doit être un jeton JWT',
  base64: {
    default: ':attribute doit être un texte en base64',
    urlSafe: ':attribute doit être un texte en base64url',
  },
  hexColor: ':attribute doit être une couleur hexadécimale, comme #1a2b3c',
  slug: ':attribute doit être un slug, comme mon-premier-article',
  semver: ':attribute doit être une version sémantique, comme 1.4.2',
  mimeType: ':attribute doit être un type de média, comme image/png',
};
