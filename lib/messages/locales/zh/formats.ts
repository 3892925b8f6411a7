import type { LocaleMessages } from '../../languages';

/** Simplified Chinese for numbers, dates and text, model-translated. */
export const formats: LocaleMessages = {
  // Numbers
  numeric: ':attribute必须是数字',
  positive: ':attribute必须是大于0的数字',
  negative: ':attribute必须是小于0的数字',
  multipleOf: ':attribute必须是:step的倍数',
  decimal: {
    default: ':attribute必须是带:min到:max位小数的数字',
    exact: ':attribute必须是带:max位小数的数字',
  },
  digits: ':attribute必须是:digits位数字',
  digitsBetween: ':attribute必须是:min到:max位数字',
  minDigits: ':attribute必须是至少:min位的数字',
  maxDigits: ':attribute必须是不超过:max位的数字',
  latitude: ':attribute必须是-90到90之间的纬度',
  longitude: ':attribute必须是-180到180之间的经度',
  port: ':attribute必须是0到65535之间的端口号',

  // Dates and times
  date: {
    default: ':attribute必须是有效的日期，例如2024-01-31',
    dayFirst: ':attribute必须是有效的日期，且日在月之前，例如31/01/2024',
    monthFirst: ':attribute必须是有效的日期，且月在日之前，例如01/31/2024',
    yearFirst: ':attribute必须以年份开头，例如2024-01-31，以免混淆月和日',
  },
  dateString: {
    default: ':attribute必须是有效的日期，例如2024-01-31',
    dayFirst: ':attribute必须是有效的日期，且日在月之前，例如31/01/2024',
    monthFirst: ':attribute必须是有效的日期，且月在日之前，例如01/31/2024',
    yearFirst: ':attribute必须以年份开头，例如2024-01-31，以免混淆月和日',
  },
  dateFormat: {
    default: ':attribute必须是:format格式的有效日期',
    several: ':attribute必须是以下格式之一的有效日期：:format',
  },
  after: ':attribute必须晚于:date',
  afterOrEqual: ':attribute不能早于:date',
  before: ':attribute必须早于:date',
  beforeOrEqual: ':attribute不能晚于:date',
  dateEquals: ':attribute必须是与:date相同的日期',
  time: {
    default: ':attribute必须是时间，例如14:30',
    seconds: ':attribute必须是带秒的时间，例如14:30:00',
    minutes: ':attribute必须是不带秒的时间，例如14:30',
  },
  duration: ':attribute必须是ISO 8601时长，例如P1DT12H',
  timezone: ':attribute必须是时区，例如Asia/Shanghai',

  // Text
  alpha: {
    default: ':attribute只能包含字母或文字',
    ascii: ':attribute只能包含英文字母',
  },
  alphaNumeric: {
    default: ':attribute只能包含字母、文字和数字',
    ascii: ':attribute只能包含英文字母和数字',
  },
  alphaDash: {
    default: ':attribute只能包含字母、文字、数字、连字符和下划线',
    ascii: ':attribute只能包含英文字母、数字、连字符和下划线',
  },
  ascii: ':attribute只能包含ASCII字符',
  hex: ':attribute只能包含十六进制数字',
  lowercase: ':attribute必须为小写',
  uppercase: ':attribute必须为大写',
  contains: {
    default: ':attribute必须包含:values',
    several: ':attribute必须包含以下全部内容：:values',
  },
  containsAny: {
    default: ':attribute必须包含:values',
    several: ':attribute必须包含以下内容之一：:values',
  },
  notContains: {
    default: ':attribute不能包含:values',
    several: ':attribute不能包含以下任何内容：:values',
  },
  startsWith: {
    default: ':attribute必须以:values开头',
    several: ':attribute必须以下列内容之一开头：:values',
  },
  endsWith: {
    default: ':attribute必须以:values结尾',
    several: ':attribute必须以下列内容之一结尾：:values',
  },
  notStartsWith: {
    default: ':attribute不能以:values开头',
    several: ':attribute不能以下列任何内容开头：:values',
  },
  notEndsWith: {
    default: ':attribute不能以:values结尾',
    several: ':attribute不能以下列任何内容结尾：:values',
  },
  regex: ':attribute必须匹配正则表达式:pattern',
  notRegex: ':attribute不能匹配正则表达式:pattern',
  password: {
    minLength: ':attribute至少需要:minLength个字符',
    maxLength: ':attribute不能超过:maxLength个字符',
    upper: ':attribute必须至少包含:upper个大写字母',
    lower: ':attribute必须至少包含:lower个小写字母',
    digits: ':attribute必须至少包含:digits个数字',
    symbols: ':attribute必须至少包含:symbols个符号',
    symbolSet: ':attribute必须至少包含:symbols个以下符号：:symbolSet',
  },

  // Formats
  email: ':attribute必须是有效的电子邮件地址',
  url: {
    default: ':attribute必须是以下列前缀之一开头的有效URL：:schemes',
    anyStart: ':attribute必须是有效的URL',
  },
  ip: {
    default: ':attribute必须是IP地址',
    version: ':attribute必须是IPv:version地址',
  },
  ipv4: ':attribute必须是IPv4地址',
  ipv6: ':attribute必须是IPv6地址',
  cidr: {
    default: ':attribute必须是CIDR格式的IP地址段',
    version: ':attribute必须是CIDR格式的IPv:version地址段',
  },
  hostname: ':attribute必须是主机名，例如example.com',
  macAddress: ':attribute必须是MAC地址，例如00:1a:2b:3c:4d:5e',
  phone: {
    default: ':attribute必须是电话号码',
    international: ':attribute必须是以+和国家或地区代码开头的电话号码',
  },
  imei: ':attribute必须是有效的IMEI',
  creditCard: ':attribute必须是有效的银行卡号',
  iban: ':attribute必须是有效的IBAN',
  bic: ':attribute必须是有效的BIC',
  isbn: {
    default: ':attribute必须是有效的ISBN',
    version: ':attribute必须是有效的ISBN-:version',
  },
  ean: ':attribute必须是有效的EAN条码',
  postalCode: {
    default: ':attribute必须是邮政编码',
    country: ':attribute必须是以下国家或地区的邮政编码：:country',
  },
  countryCode: ':attribute必须是两个字母的国家或地区代码，例如CN',
  currencyCode: ':attribute必须是三个字母的货币代码，例如CNY',
  locale: ':attribute必须是语言标签，例如zh-CN',
  uuid: {
    default: ':attribute必须是UUID',
    version: ':attribute必须是版本:version的UUID',
  },
  ulid: ':attribute必须是ULID',
  mongoId: ':attribute必须是由24位十六进制数字组成的ObjectId',
  json: ':attribute必须是有效的JSON文本',
  jwt: ':attribute必须是JSON Web Token',
  base64: {
    default: ':attribute必须是Base64编码的文本',
    urlSafe: ':attribute必须是Base64url编码的文本',
  },
  hexColor: ':attribute必须是十六进制颜色值，例如#1a2b3c',
  slug: ':attribute必须是URL别名，例如my-first-post',
  semver: ':attribute必须是语义化版本号，例如1.4.2',
  mimeType: ':attribute必须是媒体类型，例如image/png',
};
