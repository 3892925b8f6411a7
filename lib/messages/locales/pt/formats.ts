import type { LocaleMessages } from '../../languages';
import { counted } from '../forms';
import { CAPITALS, CHARACTERS, DIGITS, PLACES, SMALL_LETTERS, SYMBOLS } from './nouns';

/** Brazilian Portuguese for numbers, dates and text, model-translated. */
export const formats: LocaleMessages = {
  // Numbers
  numeric: ':attribute deve ser um número',
  positive: ':attribute deve ser um número maior que 0',
  negative: ':attribute deve ser um número menor que 0',
  multipleOf: ':attribute deve ser um múltiplo de :step',
  decimal: {
    default: counted(':attribute deve ser um número com :min a :max {unit}', PLACES),
    exact: counted(':attribute deve ser um número com :max {unit}', PLACES),
  },
  digits: counted(':attribute deve ter :digits {unit}', DIGITS),
  digitsBetween: counted(':attribute deve ter de :min a :max {unit}', DIGITS),
  minDigits: counted(':attribute deve ter pelo menos :min {unit}', DIGITS),
  maxDigits: counted(':attribute deve ter no máximo :max {unit}', DIGITS),
  latitude: ':attribute deve ser uma latitude entre -90 e 90',
  longitude: ':attribute deve ser uma longitude entre -180 e 180',
  port: ':attribute deve ser um número de porta entre 0 e 65535',

  // Dates and times
  date: {
    default: ':attribute deve ser uma data válida, como 2024-01-31',
    dayFirst: ':attribute deve ser uma data válida; o dia vem primeiro, como em 31/01/2024',
    monthFirst: ':attribute deve ser uma data válida; o mês vem primeiro, como em 01/31/2024',
    yearFirst: ':attribute deve começar pelo ano, como 2024-01-31, para não confundir o dia e o mês',
  },
  dateString: {
    default: ':attribute deve ser uma data válida, como 2024-01-31',
    dayFirst: ':attribute deve ser uma data válida; o dia vem primeiro, como em 31/01/2024',
    monthFirst: ':attribute deve ser uma data válida; o mês vem primeiro, como em 01/31/2024',
    yearFirst: ':attribute deve começar pelo ano, como 2024-01-31, para não confundir o dia e o mês',
  },
  dateFormat: {
    default: ':attribute deve ser uma data válida no formato :format',
    several: ':attribute deve ser uma data válida em um destes formatos: :format',
  },
  after: ':attribute deve ser uma data posterior a :date',
  afterOrEqual: ':attribute deve ser uma data igual ou posterior a :date',
  before: ':attribute deve ser uma data anterior a :date',
  beforeOrEqual: ':attribute deve ser uma data igual ou anterior a :date',
  dateEquals: ':attribute deve ser uma data igual a :date',
  time: {
    default: ':attribute deve ser um horário, como 14:30',
    seconds: ':attribute deve ser um horário com segundos, como 14:30:00',
    minutes: ':attribute deve ser um horário sem segundos, como 14:30',
  },
  duration: ':attribute deve ser uma duração ISO 8601, como P1DT12H',
  timezone: ':attribute deve ser um fuso horário, como America/Sao_Paulo',

  // Text
  alpha: {
    default: ':attribute só pode conter letras',
    ascii: ':attribute só pode conter letras de a a z',
  },
  alphaNumeric: {
    default: ':attribute só pode conter letras e dígitos',
    ascii: ':attribute só pode conter letras de a a z e dígitos',
  },
  alphaDash: {
    default: ':attribute só pode conter letras, dígitos, hifens e sublinhados',
    ascii: ':attribute só pode conter letras de a a z, dígitos, hifens e sublinhados',
  },
  ascii: ':attribute só pode conter caracteres ASCII',
  hex: ':attribute só pode conter dígitos hexadecimais',
  lowercase: ':attribute deve estar em minúsculas',
  uppercase: ':attribute deve estar em maiúsculas',
  contains: {
    default: ':attribute deve conter :values',
    several: ':attribute deve conter todos estes valores: :values',
  },
  containsAny: {
    default: ':attribute deve conter :values',
    several: ':attribute deve conter algum destes valores: :values',
  },
  notContains: {
    default: ':attribute não pode conter :values',
    several: ':attribute não pode conter nenhum destes valores: :values',
  },
  startsWith: {
    default: ':attribute deve começar com :values',
    several: ':attribute deve começar com um destes valores: :values',
  },
  endsWith: {
    default: ':attribute deve terminar com :values',
    several: ':attribute deve terminar com um destes valores: :values',
  },
  notStartsWith: {
    default: ':attribute não pode começar com :values',
    several: ':attribute não pode começar com nenhum destes valores: :values',
  },
  notEndsWith: {
    default: ':attribute não pode terminar com :values',
    several: ':attribute não pode terminar com nenhum destes valores: :values',
  },
  regex: ':attribute deve corresponder ao padrão :pattern',
  notRegex: ':attribute não pode corresponder ao padrão :pattern',
  password: {
    minLength: counted(':attribute deve ter pelo menos :minLength {unit}', CHARACTERS),
    maxLength: counted(':attribute deve ter no máximo :maxLength {unit}', CHARACTERS),
    upper: counted(':attribute deve conter pelo menos :upper {unit}', CAPITALS),
    lower: counted(':attribute deve conter pelo menos :lower {unit}', SMALL_LETTERS),
    digits: counted(':attribute deve conter pelo menos :digits {unit}', DIGITS),
    symbols: counted(':attribute deve conter pelo menos :symbols {unit}', SYMBOLS),
    symbolSet: ':attribute deve conter pelo menos :symbols destes símbolos: :symbolSet',
  },

  // Formats
  email: ':attribute deve ser um endereço de e-mail válido',
  url: {
    default: ':attribute deve ser uma URL válida que comece com um destes prefixos: :schemes',
    anyStart: ':attribute deve ser uma URL válida',
  },
  ip: {
    default: ':attribute deve ser um endereço IP',
    version: ':attribute deve ser um endereço IPv:version',
  },
  ipv4: ':attribute deve ser um endereço IPv4',
  ipv6: ':attribute deve ser um endereço IPv6',
  cidr: {
    default: ':attribute deve ser uma faixa de IP em notação CIDR',
    version: ':attribute deve ser uma faixa IPv:version em notação CIDR',
  },
  hostname: ':attribute deve ser um nome de host, como example.com',
  macAddress: ':attribute deve ser um endereço MAC, como 00:1a:2b:3c:4d:5e',
  phone: {
    default: ':attribute deve ser um número de telefone',
    international: ':attribute deve ser um número de telefone que comece com + e o código do país',
  },
  imei: ':attribute deve ser um IMEI válido',
  creditCard: ':attribute deve ser um número de cartão válido',
  iban: ':attribute deve ser um IBAN válido',
  bic: ':attribute deve ser um BIC válido',
  isbn: {
    default: ':attribute deve ser um ISBN válido',
    version: ':attribute deve ser um ISBN-:version válido',
  },
  ean: ':attribute deve ser um EAN válido',
  postalCode: {
    default: ':attribute deve ser um código postal',
    country: ':attribute deve ser um código postal de: :country',
  },
  countryCode: ':attribute deve ser um código de país de duas letras, como BR',
  currencyCode: ':attribute deve ser um código de moeda de três letras, como BRL',
  locale: ':attribute deve ser um código de idioma, como pt-BR',
  uuid: {
    default: ':attribute deve ser um UUID',
    version: ':attribute deve ser um UUID da versão :version',
  },
  ulid: ':attribute deve ser um ULID',
  mongoId: ':attribute deve ser um ObjectId de 24 dígitos hexadecimais',
  json: ':attribute deve ser um texto JSON válido',
  jwt: ':attribute deve ser um JSON Web Token',
  base64: {
    default: ':attribute deve ser um texto em base64',
    urlSafe: ':attribute deve ser um texto em base64url',
  },
  hexColor: ':attribute deve ser uma cor hexadecimal, como #1a2b3c',
  slug: ':attribute deve ser um slug, como meu-primeiro-artigo',
  semver: ':attribute deve ser uma versão semântica, como 1.4.2',
  mimeType: ':attribute deve ser um tipo de mídia, como image/png',
};
