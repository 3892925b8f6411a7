import type { LocaleMessages } from '../../languages';
import { counted } from '../forms';
import { OF_CAPITALS, OF_CHARACTERS, OF_DIGITS, OF_PLACES, OF_SMALL_LETTERS, OF_SYMBOLS, WITH_PLACES } from './nouns';

/** Russian for numbers, dates and text, model-translated. */
export const formats: LocaleMessages = {
  // Numbers
  numeric: ':attribute: ожидается число',
  positive: ':attribute: ожидается число больше 0',
  negative: ':attribute: ожидается число меньше 0',
  multipleOf: ':attribute: ожидается число, кратное :step',
  decimal: {
    default: counted(':attribute: ожидается число, содержащее от :min до :max {unit} после запятой', OF_PLACES),
    exact: counted(':attribute: ожидается число с :max {unit} после запятой', WITH_PLACES),
  },
  digits: counted(':attribute: значение должно состоять из :digits {unit}', OF_DIGITS),
  digitsBetween: counted(':attribute: должно быть от :min до :max {unit}', OF_DIGITS),
  minDigits: counted(':attribute: должно быть не менее :min {unit}', OF_DIGITS),
  maxDigits: counted(':attribute: должно быть не более :max {unit}', OF_DIGITS),
  latitude: ':attribute: ожидается широта от -90 до 90',
  longitude: ':attribute: ожидается долгота от -180 до 180',
  port: ':attribute: ожидается номер порта от 0 до 65535',

  // Dates and times
  date: {
    default: ':attribute: ожидается существующая дата, например 2024-01-31',
    dayFirst: ':attribute: ожидается существующая дата; сначала указывается день, например 31/01/2024',
    monthFirst: ':attribute: ожидается существующая дата; сначала указывается месяц, например 01/31/2024',
    yearFirst: ':attribute: дата должна начинаться с года, например 2024-01-31, чтобы не перепутать день и месяц',
  },
  dateString: {
    default: ':attribute: ожидается существующая дата, например 2024-01-31',
    dayFirst: ':attribute: ожидается существующая дата; сначала указывается день, например 31/01/2024',
    monthFirst: ':attribute: ожидается существующая дата; сначала указывается месяц, например 01/31/2024',
    yearFirst: ':attribute: дата должна начинаться с года, например 2024-01-31, чтобы не перепутать день и месяц',
  },
  dateFormat: {
    default: ':attribute: ожидается существующая дата в формате :format',
    several: ':attribute: ожидается существующая дата в одном из форматов: :format',
  },
  after: ':attribute: дата должна быть позже, чем :date',
  afterOrEqual: ':attribute: дата должна быть не раньше, чем :date',
  before: ':attribute: дата должна быть раньше, чем :date',
  beforeOrEqual: ':attribute: дата должна быть не позже, чем :date',
  dateEquals: ':attribute: ожидается та же дата, что и :date',
  time: {
    default: ':attribute: ожидается время суток, например 14:30',
    seconds: ':attribute: ожидается время с секундами, например 14:30:00',
    minutes: ':attribute: ожидается время без секунд, например 14:30',
  },
  duration: ':attribute: ожидается длительность в формате ISO 8601, например P1DT12H',
  timezone: ':attribute: ожидается часовой пояс, например Europe/Moscow',

  // Text
  alpha: {
    default: ':attribute: допускаются только буквы',
    ascii: ':attribute: допускаются только латинские буквы от a до z',
  },
  alphaNumeric: {
    default: ':attribute: допускаются только буквы и цифры',
    ascii: ':attribute: допускаются только латинские буквы от a до z и цифры',
  },
  alphaDash: {
    default: ':attribute: допускаются только буквы, цифры, дефисы и знаки подчёркивания',
    ascii: ':attribute: допускаются только латинские буквы от a до z, цифры, дефисы и знаки подчёркивания',
  },
  ascii: ':attribute: допускаются только символы ASCII',
  hex: ':attribute: допускаются только шестнадцатеричные цифры',
  lowercase: ':attribute: ожидается текст в нижнем регистре',
  uppercase: ':attribute: ожидается текст в верхнем регистре',
  contains: {
    default: ':attribute: значение должно содержать :values',
    several: ':attribute: значение должно содержать всё перечисленное: :values',
  },
  containsAny: {
    default: ':attribute: значение должно содержать :values',
    several: ':attribute: значение должно содержать хотя бы одно из перечисленного: :values',
  },
  notContains: {
    default: ':attribute: значение не должно содержать :values',
    several: ':attribute: значение не должно содержать ничего из перечисленного: :values',
  },
  startsWith: {
    default: ':attribute: значение должно начинаться с :values',
    several: ':attribute: значение должно начинаться с одной из строк: :values',
  },
  endsWith: {
    default: ':attribute: значение должно заканчиваться на :values',
    several: ':attribute: значение должно заканчиваться одной из строк: :values',
  },
  notStartsWith: {
    default: ':attribute: значение не должно начинаться с :values',
    several: ':attribute: значение не должно начинаться ни с одной из строк: :values',
  },
  notEndsWith: {
    default: ':attribute: значение не должно заканчиваться на :values',
    several: ':attribute: значение не должно заканчиваться ни одной из строк: :values',
  },
  regex: ':attribute: значение должно соответствовать шаблону :pattern',
  notRegex: ':attribute: значение не должно соответствовать шаблону :pattern',
  password: {
    minLength: counted(':attribute: должно быть не менее :minLength {unit}', OF_CHARACTERS),
    maxLength: counted(':attribute: должно быть не более :maxLength {unit}', OF_CHARACTERS),
    upper: counted(':attribute: должно быть не менее :upper {unit}', OF_CAPITALS),
    lower: counted(':attribute: должно быть не менее :lower {unit}', OF_SMALL_LETTERS),
    digits: counted(':attribute: должно быть не менее :digits {unit}', OF_DIGITS),
    symbols: counted(':attribute: должно быть не менее :symbols {unit}', OF_SYMBOLS),
    symbolSet: counted(':attribute: должно быть не менее :symbols {unit} из набора :symbolSet', OF_SYMBOLS),
  },

  // Formats
  email: ':attribute: ожидается корректный адрес электронной почты',
  url: {
    default: ':attribute: ожидается корректный URL с одним из префиксов: :schemes',
    anyStart: ':attribute: ожидается корректный URL',
  },
  ip: {
    default: ':attribute: ожидается IP-адрес',
    version: ':attribute: ожидается адрес IPv:version',
  },
  ipv4: ':attribute: ожидается адрес IPv4',
  ipv6: ':attribute: ожидается адрес IPv6',
  cidr: {
    default: ':attribute: ожидается диапазон IP-адресов в нотации CIDR',
    version: ':attribute: ожидается диапазон адресов IPv:version в нотации CIDR',
  },
  hostname: ':attribute: ожидается имя хоста, например example.com',
  macAddress: ':attribute: ожидается MAC-адрес, например 00:1a:2b:3c:4d:5e',
  phone: {
    default: ':attribute: ожидается номер телефона',
    international: ':attribute: ожидается номер телефона, начинающийся с + и кода страны',
  },
  imei: ':attribute: ожидается корректный IMEI',
  creditCard: ':attribute: ожидается корректный номер карты',
  iban: ':attribute: ожидается корректный IBAN',
  bic: ':attribute: ожидается корректный код BIC',
  isbn: {
    default: ':attribute: ожидается корректный ISBN',
    version: ':attribute: ожидается корректный ISBN-:version',
  },
  ean: ':attribute: ожидается корректный код EAN',
  postalCode: {
    default: ':attribute: ожидается почтовый индекс',
    country: ':attribute: ожидается почтовый индекс одной из стран: :country',
  },
  countryCode: ':attribute: ожидается двухбуквенный код страны, например RU',
  currencyCode: ':attribute: ожидается трёхбуквенный код валюты, например RUB',
  locale: ':attribute: ожидается код языка, например ru-RU',
  uuid: {
    default: ':attribute: ожидается UUID',
    version: ':attribute: ожидается UUID версии :version',
  },
  ulid: ':attribute: ожидается ULID',
  mongoId: ':attribute: ожидается ObjectId из 24 шестнадцатеричных цифр',
  json: ':attribute: ожидается корректный текст в формате JSON',
  jwt: ':attribute: ожидается токен JWT',
  base64: {
    default: ':attribute: ожидается текст в кодировке base64',
    urlSafe: ':attribute: ожидается текст в кодировке base64url',
  },
  hexColor: ':attribute: ожидается шестнадцатеричный код цвета, например #1a2b3c',
  slug: ':attribute: ожидается слаг, например moya-pervaya-statya',
  semver: ':attribute: ожидается семантическая версия, например 1.4.2',
  mimeType: ':attribute: ожидается MIME-тип, например image/png',
};
