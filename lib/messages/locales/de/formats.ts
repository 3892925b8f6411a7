import type { LocaleMessages } from '../../languages';
import { counted } from '../forms';
import { CAPITALS, CHARACTERS, DIGITS, PLACES, SMALL_LETTERS, SYMBOLS } from './nouns';

/** German for numbers, dates and text, model-translated. */
export const formats: LocaleMessages = {
  // Numbers
  numeric: ':attribute muss eine Zahl sein',
  positive: ':attribute muss eine Zahl größer als 0 sein',
  negative: ':attribute muss eine Zahl kleiner als 0 sein',
  multipleOf: ':attribute muss ein Vielfaches von :step sein',
  decimal: {
    default: counted(':attribute muss eine Zahl mit :min bis :max {unit} sein', PLACES),
    exact: counted(':attribute muss eine Zahl mit :max {unit} sein', PLACES),
  },
  digits: counted(':attribute muss :digits {unit} haben', DIGITS),
  digitsBetween: counted(':attribute muss :min bis :max {unit} haben', DIGITS),
  minDigits: counted(':attribute muss mindestens :min {unit} haben', DIGITS),
  maxDigits: counted(':attribute darf höchstens :max {unit} haben', DIGITS),
  latitude: ':attribute muss ein Breitengrad von -90 bis 90 sein',
  longitude: ':attribute muss ein Längengrad von -180 bis 180 sein',
  port: ':attribute muss eine Portnummer von 0 bis 65535 sein',

  // Dates and times
  date: {
    default: ':attribute muss ein gültiges Datum wie 2024-01-31 sein',
    dayFirst: ':attribute muss ein gültiges Datum sein; der Tag steht zuerst, wie in 31/01/2024',
    monthFirst: ':attribute muss ein gültiges Datum sein; der Monat steht zuerst, wie in 01/31/2024',
    yearFirst: ':attribute muss mit dem Jahr beginnen, wie 2024-01-31, damit Tag und Monat nicht verwechselt werden',
  },
  dateString: {
    default: ':attribute muss ein gültiges Datum wie 2024-01-31 sein',
    dayFirst: ':attribute muss ein gültiges Datum sein; der Tag steht zuerst, wie in 31/01/2024',
    monthFirst: ':attribute muss ein gültiges Datum sein; der Monat steht zuerst, wie in 01/31/2024',
    yearFirst: ':attribute muss mit dem Jahr beginnen, wie 2024-01-31, damit Tag und Monat nicht verwechselt werden',
  },
  dateFormat: {
    default: ':attribute muss ein gültiges Datum im Format :format sein',
    several: ':attribute muss ein gültiges Datum in einem dieser Formate sein: :format',
  },
  after: ':attribute muss nach :date liegen',
  afterOrEqual: ':attribute darf nicht vor :date liegen',
  before: ':attribute muss vor :date liegen',
  beforeOrEqual: ':attribute darf nicht nach :date liegen',
  dateEquals: ':attribute muss dasselbe Datum wie :date sein',
  time: {
    default: ':attribute muss eine Uhrzeit wie 14:30 sein',
    seconds: ':attribute muss eine Uhrzeit mit Sekunden wie 14:30:00 sein',
    minutes: ':attribute muss eine Uhrzeit ohne Sekunden wie 14:30 sein',
  },
  duration: ':attribute muss eine Dauer nach ISO 8601 wie P1DT12H sein',
  timezone: ':attribute muss eine Zeitzone wie Europe/Berlin sein',

  // Text
  alpha: {
    default: ':attribute darf nur Buchstaben enthalten',
    ascii: ':attribute darf nur die Buchstaben a bis z enthalten',
  },
  alphaNumeric: {
    default: ':attribute darf nur Buchstaben und Ziffern enthalten',
    ascii: ':attribute darf nur die Buchstaben a bis z und Ziffern enthalten',
  },
  alphaDash: {
    default: ':attribute darf nur Buchstaben, Ziffern, Bindestriche und Unterstriche enthalten',
    ascii: ':attribute darf nur die Buchstaben a bis z, Ziffern, Bindestriche und Unterstriche enthalten',
  },
  ascii: ':attribute darf nur ASCII-Zeichen enthalten',
  hex: ':attribute darf nur Hexadezimalziffern enthalten',
  lowercase: ':attribute muss in Kleinbuchstaben geschrieben sein',
  uppercase: ':attribute muss in Großbuchstaben geschrieben sein',
  contains: {
    default: ':attribute muss :values enthalten',
    several: ':attribute muss alle diese Werte enthalten: :values',
  },
  containsAny: {
    default: ':attribute muss :values enthalten',
    several: ':attribute muss einen dieser Werte enthalten: :values',
  },
  notContains: {
    default: ':attribute darf :values nicht enthalten',
    several: ':attribute darf keinen dieser Werte enthalten: :values',
  },
  startsWith: {
    default: ':attribute muss mit :values beginnen',
    several: ':attribute muss mit einem dieser Werte beginnen: :values',
  },
  endsWith: {
    default: ':attribute muss auf :values enden',
    several: ':attribute muss auf einen dieser Werte enden: :values',
  },
  notStartsWith: {
    default: ':attribute darf nicht mit :values beginnen',
    several: ':attribute darf mit keinem dieser Werte beginnen: :values',
  },
  notEndsWith: {
    default: ':attribute darf nicht auf :values enden',
    several: ':attribute darf auf keinen dieser Werte enden: :values',
  },
  regex: ':attribute muss dem Muster :pattern entsprechen',
  notRegex: ':attribute darf dem Muster :pattern nicht entsprechen',
  password: {
    minLength: counted(':attribute muss mindestens :minLength {unit} haben', CHARACTERS),
    maxLength: counted(':attribute darf höchstens :maxLength {unit} haben', CHARACTERS),
    upper: counted(':attribute muss mindestens :upper {unit} enthalten', CAPITALS),
    lower: counted(':attribute muss mindestens :lower {unit} enthalten', SMALL_LETTERS),
    digits: counted(':attribute muss mindestens :digits {unit} enthalten', DIGITS),
    symbols: counted(':attribute muss mindestens :symbols {unit} enthalten', SYMBOLS),
    symbolSet: ':attribute muss mindestens :symbols dieser Sonderzeichen enthalten: :symbolSet',
  },

  // Formats
  email: ':attribute muss eine gültige E-Mail-Adresse sein',
  url: {
    default: ':attribute muss eine gültige URL mit einem dieser Anfänge sein: :schemes',
    anyStart: ':attribute muss eine gültige URL sein',
  },
  ip: {
    default: ':attribute muss eine IP-Adresse sein',
    version: ':attribute muss eine IPv:version-Adresse sein',
  },
  ipv4: ':attribute muss eine IPv4-Adresse sein',
  ipv6: ':attribute muss eine IPv6-Adresse sein',
  cidr: {
    default: ':attribute muss ein IP-Bereich in CIDR-Notation sein',
    version: ':attribute muss ein IPv:version-Bereich in CIDR-Notation sein',
  },
  hostname: ':attribute muss ein Hostname wie example.com sein',
  macAddress: ':attribute muss eine MAC-Adresse wie 00:1a:2b:3c:4d:5e sein',
  phone: {
    default: ':attribute muss eine Telefonnummer sein',
    international: ':attribute muss eine Telefonnummer sein, die mit + und der Ländervorwahl beginnt',
  },
  imei: ':attribute muss eine gültige IMEI sein',
  creditCard: ':attribute muss eine gültige Kartennummer sein',
  iban: ':attribute muss eine gültige IBAN sein',
  bic: ':attribute muss ein gültiger BIC sein',
  isbn: {
    default: ':attribute muss eine gültige ISBN sein',
    version: ':attribute muss eine gültige ISBN-:version sein',
  },
  ean: ':attribute muss eine gültige EAN sein',
  postalCode: {
    default: ':attribute muss eine Postleitzahl sein',
    country: ':attribute muss eine Postleitzahl aus :country sein',
  },
  countryCode: ':attribute muss ein zweibuchstabiger Ländercode wie DE sein',
  currencyCode: ':attribute muss ein dreibuchstabiger Währungscode wie EUR sein',
  locale: ':attribute muss ein Sprachcode wie de-AT sein',
  uuid: {
    default: ':attribute muss eine UUID sein',
    version: ':attribute muss eine UUID der Version :version sein',
  },
  ulid: ':attribute muss eine ULID sein',
  mongoId: ':attribute muss eine ObjectId aus 24 Hexadezimalziffern sein',
  json: ':attribute muss gültiger JSON-Text sein',
  jwt: ':attribute muss ein JSON Web Token sein',
  base64: {
    default: ':attribute muss Base64-kodierter Text sein',
    urlSafe: ':attribute muss Base64url-kodierter Text sein',
  },
  hexColor: ':attribute muss ein hexadezimaler Farbwert wie #1a2b3c sein',
  slug: ':attribute muss ein Slug wie mein-erster-beitrag sein',
  semver: ':attribute muss eine semantische Versionsnummer wie 1.4.2 sein',
  mimeType: ':attribute muss ein Medientyp wie image/png sein',
};
