import type { LocaleMessages } from '../../languages';

/** Japanese for numbers, dates and text, model-translated. */
export const formats: LocaleMessages = {
  // Numbers
  numeric: ':attributeには数値を指定してください',
  positive: ':attributeには0より大きい数値を指定してください',
  negative: ':attributeには0より小さい数値を指定してください',
  multipleOf: ':attributeには:stepの倍数を指定してください',
  decimal: {
    default: ':attributeには小数点以下が:min～:max桁の数値を指定してください',
    exact: ':attributeには小数点以下が:max桁の数値を指定してください',
  },
  digits: ':attributeは:digits桁の数字にしてください',
  digitsBetween: ':attributeは:min～:max桁の数字にしてください',
  minDigits: ':attributeは:min桁以上の数字にしてください',
  maxDigits: ':attributeは:max桁以内の数字にしてください',
  latitude: ':attributeには-90から90までの緯度を指定してください',
  longitude: ':attributeには-180から180までの経度を指定してください',
  port: ':attributeには0から65535までのポート番号を指定してください',

  // Dates and times
  date: {
    default: ':attributeには2024-01-31のような有効な日付を指定してください',
    dayFirst: ':attributeには有効な日付を指定してください（31/01/2024のように日が先です）',
    monthFirst: ':attributeには有効な日付を指定してください（01/31/2024のように月が先です）',
    yearFirst: ':attributeは、月と日を取り違えないよう2024-01-31のように年から指定してください',
  },
  dateString: {
    default: ':attributeには2024-01-31のような有効な日付を指定してください',
    dayFirst: ':attributeには有効な日付を指定してください（31/01/2024のように日が先です）',
    monthFirst: ':attributeには有効な日付を指定してください（01/31/2024のように月が先です）',
    yearFirst: ':attributeは、月と日を取り違えないよう2024-01-31のように年から指定してください',
  },
  dateFormat: {
    default: ':attributeには:format形式の有効な日付を指定してください',
    several: ':attributeには次のいずれかの形式で有効な日付を指定してください：:format',
  },
  after: ':attributeには:dateより後の日付を指定してください',
  afterOrEqual: ':attributeには:date以降の日付を指定してください',
  before: ':attributeには:dateより前の日付を指定してください',
  beforeOrEqual: ':attributeには:date以前の日付を指定してください',
  dateEquals: ':attributeには:dateと同じ日付を指定してください',
  time: {
    default: ':attributeには14:30のような時刻を指定してください',
    seconds: ':attributeには14:30:00のような秒を含む時刻を指定してください',
    minutes: ':attributeには14:30のような秒を含まない時刻を指定してください',
  },
  duration: ':attributeにはP1DT12HのようなISO 8601形式の期間を指定してください',
  timezone: ':attributeにはAsia/Tokyoのようなタイムゾーンを指定してください',

  // Text
  alpha: {
    default: ':attributeに使用できるのは文字（数字・記号を除く）のみです',
    ascii: ':attributeに使用できるのは半角英字のみです',
  },
  alphaNumeric: {
    default: ':attributeに使用できるのは文字と数字のみです',
    ascii: ':attributeに使用できるのは半角英数字のみです',
  },
  alphaDash: {
    default: ':attributeに使用できるのは文字、数字、ハイフン、アンダースコアのみです',
    ascii: ':attributeに使用できるのは半角英数字、ハイフン、アンダースコアのみです',
  },
  ascii: ':attributeに使用できるのはASCII文字のみです',
  hex: ':attributeに使用できるのは16進数の数字のみです',
  lowercase: ':attributeは小文字で指定してください',
  uppercase: ':attributeは大文字で指定してください',
  contains: {
    default: ':attributeには:valuesを含めてください',
    several: ':attributeには次のすべてを含めてください：:values',
  },
  containsAny: {
    default: ':attributeには:valuesを含めてください',
    several: ':attributeには次のいずれかを含めてください：:values',
  },
  notContains: {
    default: ':attributeに:valuesを含めることはできません',
    several: ':attributeには次のいずれも含めることはできません：:values',
  },
  startsWith: {
    default: ':attributeは:valuesで始まる値にしてください',
    several: ':attributeは次のいずれかで始まる値にしてください：:values',
  },
  endsWith: {
    default: ':attributeは:valuesで終わる値にしてください',
    several: ':attributeは次のいずれかで終わる値にしてください：:values',
  },
  notStartsWith: {
    default: ':attributeに:valuesで始まる値は指定できません',
    several: ':attributeに次のいずれかで始まる値は指定できません：:values',
  },
  notEndsWith: {
    default: ':attributeに:valuesで終わる値は指定できません',
    several: ':attributeに次のいずれかで終わる値は指定できません：:values',
  },
  regex: ':attributeにはパターン:patternに一致する値を指定してください',
  notRegex: ':attributeにパターン:patternに一致する値は指定できません',
  password: {
    minLength: ':attributeは:minLength文字以上にしてください',
    maxLength: ':attributeは:maxLength文字以内にしてください',
    upper: ':attributeには大文字を:upper文字以上含めてください',
    lower: ':attributeには小文字を:lower文字以上含めてください',
    digits: ':attributeには数字を:digits文字以上含めてください',
    symbols: ':attributeには記号を:symbols文字以上含めてください',
    symbolSet: ':attributeには次の記号を:symbols文字以上含めてください：:symbolSet',
  },

  // Formats
  email: ':attributeには有効なメールアドレスを指定してください',
  url: {
    default: ':attributeには次のいずれかで始まる有効なURLを指定してください：:schemes',
    anyStart: ':attributeには有効なURLを指定してください',
  },
  ip: {
    default: ':attributeにはIPアドレスを指定してください',
    version: ':attributeにはIPv:versionアドレスを指定してください',
  },
  ipv4: ':attributeにはIPv4アドレスを指定してください',
  ipv6: ':attributeにはIPv6アドレスを指定してください',
  cidr: {
    default: ':attributeにはCIDR表記のIPアドレス範囲を指定してください',
    version: ':attributeにはCIDR表記のIPv:versionアドレス範囲を指定してください',
  },
  hostname: ':attributeにはexample.comのようなホスト名を指定してください',
  macAddress: ':attributeには00:1a:2b:3c:4d:5eのようなMACアドレスを指定してください',
  phone: {
    default: ':attributeには電話番号を指定してください',
    international: ':attributeには+と国番号で始まる電話番号を指定してください',
  },
  imei: ':attributeには有効なIMEIを指定してください',
  creditCard: ':attributeには有効なカード番号を指定してください',
  iban: ':attributeには有効なIBANを指定してください',
  bic: ':attributeには有効なBICを指定してください',
  isbn: {
    default: ':attributeには有効なISBNを指定してください',
    version: ':attributeには有効なISBN-:versionを指定してください',
  },
  ean: ':attributeには有効なEANコードを指定してください',
  postalCode: {
    default: ':attributeには郵便番号を指定してください',
    country: ':attributeには:countryの郵便番号を指定してください',
  },
  countryCode: ':attributeにはJPのような2文字の国コードを指定してください',
  currencyCode: ':attributeにはJPYのような3文字の通貨コードを指定してください',
  locale: ':attributeにはja-JPのような言語タグを指定してください',
  uuid: {
    default: ':attributeにはUUIDを指定してください',
    version: ':attributeにはバージョン:versionのUUIDを指定してください',
  },
  ulid: ':attributeにはULIDを指定してください',
  mongoId: ':attributeには16進数24桁のObjectIdを指定してください',
  json: ':attributeには有効なJSON文字列を指定してください',
  jwt: ':attributeにはJSON Web Tokenを指定してください',
  base64: {
    default: ':attributeにはBase64形式の文字列を指定してください',
    urlSafe: ':attributeにはBase64url形式の文字列を指定してください',
  },
  hexColor: ':attributeには#1a2b3cのような16進数のカラーコードを指定してください',
  slug: ':attributeにはmy-first-postのようなスラッグを指定してください',
  semver: ':attributeには1.4.2のようなセマンティックバージョンを指定してください',
  mimeType: ':attributeにはimage/pngのようなメディアタイプを指定してください',
};
