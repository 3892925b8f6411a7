import type { LocaleMessages } from '../../languages';
import { counted } from '../forms';
import { CAPITALS, CHARACTERS, DIGITS, PLACES, SMALL_LETTERS, SYMBOLS } from './nouns';

/** Spanish for numbers, dates and text, model-translated. */
export const formats: LocaleMessages = {
  // Numbers
  numeric: ':attribute debe ser un número',
  positive: ':attribute debe ser un número mayor que 0',
  negative: ':attribute debe ser un número menor que 0',
  multipleOf: ':attribute debe ser un múltiplo de :step',
  decimal: {
    default: counted(':attribute debe ser un número que tenga entre :min y :max {unit}', PLACES),
    exact: counted(':attribute debe ser un número con :max {unit}', PLACES),
  },
  digits: counted(':attribute debe tener :digits {unit}', DIGITS),
  digitsBetween: counted(':attribute debe tener entre :min y :max {unit}', DIGITS),
  minDigits: counted(':attribute debe tener al menos :min {unit}', DIGITS),
  maxDigits: counted(':attribute debe tener como máximo :max {unit}', DIGITS),
  latitude: ':attribute debe ser una latitud entre -90 y 90',
  longitude: ':attribute debe ser una longitud entre -180 y 180',
  port: ':attribute debe ser un número de puerto entre 0 y 65535',

  // Dates and times
  date: {
    default: ':attribute debe ser una fecha válida, como 2024-01-31',
    dayFirst: ':attribute debe ser una fecha válida; el día va primero, como en 31/01/2024',
    monthFirst: ':attribute debe ser una fecha válida; el mes va primero, como en 01/31/2024',
    yearFirst: ':attribute debe empezar por el año, como 2024-01-31, para no confundir el día y el mes',
  },
  dateString: {
    default: ':attribute debe ser una fecha válida, como 2024-01-31',
    dayFirst: ':attribute debe ser una fecha válida; el día va primero, como en 31/01/2024',
    monthFirst: ':attribute debe ser una fecha válida; el mes va primero, como en 01/31/2024',
    yearFirst: ':attribute debe empezar por el año, como 2024-01-31, para no confundir el día y el mes',
  },
  dateFormat: {
    default: ':attribute debe ser una fecha válida con el formato :format',
    several: ':attribute debe ser una fecha válida con uno de estos formatos: :format',
  },
  after: ':attribute debe ser una fecha posterior a :date',
  afterOrEqual: ':attribute debe ser una fecha igual o posterior a :date',
  before: ':attribute debe ser una fecha anterior a :date',
  beforeOrEqual: ':attribute debe ser una fecha igual o anterior a :date',
  dateEquals: ':attribute debe ser una fecha igual a :date',
  time: {
    default: ':attribute debe ser una hora, como 14:30',
    seconds: ':attribute debe ser una hora con segundos, como 14:30:00',
    minutes: ':attribute debe ser una hora sin segundos, como 14:30',
  },
  duration: ':attribute debe ser una duración ISO 8601, como P1DT12H',
  timezone: ':attribute debe ser una zona horaria, como Europe/Madrid',

  // Text
  alpha: {
    default: ':attribute solo puede contener letras',
    ascii: ':attribute solo puede contener letras de la a a la z',
  },
  alphaNumeric: {
    default: ':attribute solo puede contener letras y dígitos',
    ascii: ':attribute solo puede contener letras de la a a la z y dígitos',
  },
  alphaDash: {
    default: ':attribute solo puede contener letras, dígitos, guiones y guiones bajos',
    ascii: ':attribute solo puede contener letras de la a a la z, dígitos, guiones y guiones bajos',
  },
  ascii: ':attribute solo puede contener caracteres ASCII',
  hex: ':attribute solo puede contener dígitos hexadecimales',
  lowercase: ':attribute debe estar en minúsculas',
  uppercase: ':attribute debe estar en mayúsculas',
  contains: {
    default: ':attribute debe contener :values',
    several: ':attribute debe contener todos estos valores: :values',
  },
  containsAny: {
    default: ':attribute debe contener :values',
    several: ':attribute debe contener alguno de estos valores: :values',
  },
  notContains: {
    default: ':attribute no puede contener :values',
    several: ':attribute no puede contener ninguno de estos valores: :values',
  },
  startsWith: {
    default: ':attribute debe empezar por :values',
    several: ':attribute debe empezar por uno de estos valores: :values',
  },
  endsWith: {
    default: ':attribute debe terminar en :values',
    several: ':attribute debe terminar en uno de estos valores: :values',
  },
  notStartsWith: {
    default: ':attribute no puede empezar por :values',
    several: ':attribute no puede empezar por ninguno de estos valores: :values',
  },
  notEndsWith: {
    default: ':attribute no puede terminar en :values',
    several: ':attribute no puede terminar en ninguno de estos valores: :values',
  },
  regex: ':attribute debe ajustarse al patrón :pattern',
  notRegex: ':attribute no puede ajustarse al patrón :pattern',
  password: {
    minLength: counted(':attribute debe tener al menos :minLength {unit}', CHARACTERS),
    maxLength: counted(':attribute debe tener como máximo :maxLength {unit}', CHARACTERS),
    upper: counted(':attribute debe contener al menos :upper {unit}', CAPITALS),
    lower: counted(':attribute debe contener al menos :lower {unit}', SMALL_LETTERS),
    digits: counted(':attribute debe contener al menos :digits {unit}', DIGITS),
    symbols: counted(':attribute debe contener al menos :symbols {unit}', SYMBOLS),
    symbolSet: ':attribute debe contener al menos :symbols de estos símbolos: :symbolSet',
  },

  // Formats
  email: ':attribute debe ser una dirección de correo electrónico válida',
  url: {
    default: ':attribute debe ser una URL válida que empiece por uno de estos prefijos: :schemes',
    anyStart: ':attribute debe ser una URL válida',
  },
  ip: {
    default: ':attribute debe ser una dirección IP',
    version: ':attribute debe ser una dirección IPv:version',
  },
  ipv4: ':attribute debe ser una dirección IPv4',
  ipv6: ':attribute debe ser una dirección IPv6',
  cidr: {
    default: ':attribute debe ser un rango de IP en notación CIDR',
    version: ':attribute debe ser un rango IPv:version en notación CIDR',
  },
  hostname: ':attribute debe ser un nombre de host, como example.com',
  macAddress: ':attribute debe ser una dirección MAC, como 00:1a:2b:3c:4d:5e',
  phone: {
    default: ':attribute debe ser un número de teléfono',
    international: ':attribute debe ser un número de teléfono que empiece por + y el prefijo del país',
  },
  imei: ':attribute debe ser un IMEI válido',
  creditCard: ':attribute debe ser un número de tarjeta válido',
  iban: ':attribute debe ser un IBAN válido',
  bic: ':attribute debe ser un BIC válido',
  isbn: {
    default: ':attribute debe ser un ISBN válido',
    version: ':attribute debe ser un ISBN-:version válido',
  },
  ean: ':attribute debe ser un EAN válido',
  postalCode: {
    default: ':attribute debe ser un código postal',
    country: ':attribute debe ser un código postal de: :country',
  },
  countryCode: ':attribute debe ser un código de país de dos letras, como ES',
  currencyCode: ':attribute debe ser un código de moneda de tres letras, como EUR',
  locale: ':attribute debe ser una etiqueta de idioma, como es-MX',
  uuid: {
    default: ':attribute debe ser un UUID',
    version: ':attribute debe ser un UUID de la versión :version',
  },
  ulid: ':attribute debe ser un ULID',
  mongoId: ':attribute debe ser un ObjectId de 24 dígitos hexadecimales',
  json: ':attribute debe ser un texto JSON válido',
  jwt: ':attribute debe ser un JSON Web Token',
  base64: {
    default: ':attribute debe ser un texto en base64',
    urlSafe: ':attribute debe ser un texto en base64url',
  },
  hexColor: ':attribute debe ser un color hexadecimal, como #1a2b3c',
  slug: ':attribute debe ser un slug, como mi-primera-entrada',
  semver: ':attribute debe ser una versión semántica, como 1.4.2',
  mimeType: ':attribute debe ser un tipo de medio, como image/png',
};
