import { defineRule, type RuleFactory } from '../model/declarations/define';
import type { Site } from '../model/definitions';
import { isBlank } from '../model/values/kinds';
import { unicodePattern } from '../model/values/unicode-pattern';
import { defineFormat, NEVER_BLANK, patternSchema, shapedCheck } from './support/format';
import { choicesOf, withMainSetting } from '../model/support/settings';
import { validatorCheck } from '../model/support/validator';
import { hasShortLabels, MAX_PLAIN_EMAIL, PLAIN_EMAIL, plainIp, plainUrl } from './support/plain-formats';
import { escapePattern } from './support/schema-pattern';
import { withFirstSetting } from './support/shorthands';

/** All that `validator` accepts has a name, and a dot in its domain. Most mistakes end here. */
const LEAST_EMAIL = /[^]@[^@.]+\.[^@]/;

/**
 * What `validator` lets into an address though it cannot be seen, and can end a line in a header or a log. The plain
 * space may stand in quotes, and some scripts and emoji have joiners and variation selectors after a character.
 */
const hidden = unicodePattern(
  String.raw`(?! |(?<=\P{ASCII})[\p{Join_Control}\p{Variation_Selector}])[\s\p{Cc}\p{Cs}\p{Default_Ignorable_Code_Point}]`,
);
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;

const MAX_URL_LENGTH = 8192;
const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const ADDRESS = /^[\dA-Fa-f:.]{2,45}$/;
const RANGE = /^[\dA-Fa-f:.]{2,45}\/\d{1,3}$/;

/** What `Url` takes. */
export interface UrlSettings {
  /** `http` and `https` if left out. */
  schemes: string | readonly string[];
  /** If false, `example.com/a` passes too. */
  requireScheme: boolean;
  /** If true, `http://localhost` fails. If left out, only a URL with no scheme needs a top-level domain. */
  requireTld: boolean | undefined;
}

const URL_DEFAULTS: UrlSettings = { schemes: ['http', 'https'], requireScheme: true, requireTld: undefined };

const BY_IP_VERSION = {
  ...withMainSetting({ version: undefined as 4 | 6 | undefined }, 'version'),
  accepts: ['string'] as const,
  variant(this: Site): string | undefined {
    return ipVersion(this) ? 'version' : undefined;
  },
  placeholders(this: Site): Record<string, unknown> {
    return { version: ipVersion(this) };
  },
};

/** Requires an e-mail address that the `validator` package accepts, with no control or invisible character. */
export const Email = defineRule({
  name: 'email',
  facts: NEVER_BLANK,
  accepts: ['string'],
  message: ':attribute must be a valid e-mail address',
  test() {
    // Most addresses are plain, so a process may never need this module.
    let check: ((text: string) => boolean) | undefined;
    const isEmail = (text: string): boolean => (check ??= validatorCheck(require('validator/lib/isEmail')))(text);
    // `validator` takes one quotation mark for both the first and the last.
    const isLoneQuote = (text: string): boolean => text.startsWith('"') && text.lastIndexOf('@') === 1;
    const isUnusual = (text: string): boolean =>
      LEAST_EMAIL.test(text) && isEmail(text) && !hidden().test(text) && !isLoneQuote(text);
    // Generated code can treat a local as a constant, but must read an import anew at each call.
    const [plain, longest] = [PLAIN_EMAIL, MAX_PLAIN_EMAIL];
    return (text) => (text.length <= longest && plain.test(text)) || isUnusual(text);
  },
  jsonSchema: () => ({ format: 'email' }),
});

/** Requires an http or https URL, or one of other `schemes`, of up to 8,192 characters. It may name any host. */
export const Url = defineRule({
  ...withMainSetting(URL_DEFAULTS, 'schemes'),
  name: 'url',
  facts: NEVER_BLANK,
  accepts: ['string'],
  message: {
    default: ':attribute must be a valid URL that starts with one of: :schemes',
    anyStart: ':attribute must be a valid URL',
  },
  test() {
    const { requireScheme, requireTld } = this.settings;
    const isURL: unknown = require('validator/lib/isURL');
    const options = { protocols: schemesOf(this), allow_underscores: true, validate_length: false };
    const isWhole = validatorCheck(isURL, { ...options, require_protocol: true, require_tld: requireTld ?? false });
    // With credentials, "javascript:x@example.com" would be a URL that has no scheme.
    const isBare = validatorCheck(isURL, {
      ...options,
      protocols: [],
      disallow_auth: true,
      require_tld: requireTld ?? true,
    });
    const isUnusual = (text: string): boolean => {
      // Parsers disagree on where the host ends if there is a backslash or a control character.
      if (hidden().test(text) || /^[^?#]*\\/.test(text)) return false;
      if (BROKEN_ESCAPE.test(text) || isBlank(text)) return false;
      return /^[^:/?#]+:\/\//.test(text) ? isWhole(text) : !requireScheme && isBare(text);
    };
    const plain = plainUrl(options.protocols);
    return (text) => text.length <= MAX_URL_LENGTH && ((plain.test(text) && hasShortLabels(text)) || isUnusual(text));
  },
  variant() {
    return this.settings.requireScheme ? undefined : 'anyStart';
  },
  placeholders() {
    return { schemes: schemesOf(this).map((scheme) => `${scheme}://`) };
  },
  jsonSchema() {
    // The format takes any scheme, and a pattern in a schema has no flag for letter case.
    const inAnyCase = (scheme: string): string =>
      escapePattern(scheme).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
    const pattern = `^(?:${schemesOf(this).map(inAnyCase).join('|')})://`;
    return { maxLength: MAX_URL_LENGTH, ...(this.settings.requireScheme && { format: 'uri', pattern }) };
  },
});

/** Requires an IPv4 or IPv6 address, or only one of the given `version`. A zone, such as `%eth0`, fails. */
export const Ip = withFirstSetting<4 | 6>('version')(
  defineRule({
    ...BY_IP_VERSION,
    name: 'ip',
    facts: NEVER_BLANK,
    message: { default: ':attribute must be an IP address', version: ':attribute must be an IPv:version address' },
    test() {
      return ipTest(ipVersion(this));
    },
    jsonSchema() {
      const version = ipVersion(this);
      return version
        ? { format: `ipv${version}` }
        : { anyOf: [4, 6].map((one) => ({ type: 'string', format: `ipv${one}` })) };
    },
  }),
);

/** As `Ip(4)`. */
export const Ipv4 = defineIp(4);

/** As `Ip(6)`. */
export const Ipv6 = defineIp(6);

/** Requires an IP address and a prefix length, such as `10.0.0.0/8`, of either `version` unless one is given. */
export const Cidr = withFirstSetting<4 | 6>('version')(
  defineRule({
    ...BY_IP_VERSION,
    name: 'cidr',
    message: {
      default: ':attribute must be an IP range in CIDR notation',
      version: ':attribute must be an IPv:version range in CIDR notation',
    },
    test() {
      return shapedCheck(RANGE, require('validator/lib/isIPRange'), ipVersion(this));
    },
    jsonSchema: () => patternSchema(RANGE),
  }),
);

/** Requires a host name in ASCII. With `requireTld`, a single label such as `localhost` fails. */
export const Hostname = defineRule({
  settings: { requireTld: false },
  name: 'hostname',
  accepts: ['string'],
  message: ':attribute must be a host name, such as example.com',
  test() {
    const options = { require_tld: this.settings.requireTld };
    return shapedCheck(/^[A-Za-z\d.-]{1,253}$/, require('validator/lib/isFQDN'), options);
  },
  jsonSchema: () => ({ format: 'hostname' }),
});

/** Requires a MAC address of 48 or 64 bits, in pairs with `:` or `-`, or in fours with `.`. */
export const MacAddress = defineFormat({
  name: 'macAddress',
  message: ':attribute must be a MAC address, such as 00:1a:2b:3c:4d:5e',
  pattern: /^[\dA-Fa-f:.-]{14,23}$/,
  load: () => require('validator/lib/isMACAddress'),
});

function defineIp(version: 4 | 6): RuleFactory<[], string> {
  return defineRule({
    name: `ipv${version}`,
    facts: NEVER_BLANK,
    accepts: ['string'],
    message: `:attribute must be an IPv${version} address`,
    test: () => ipTest(version),
    jsonSchema: () => ({ format: `ipv${version}` }),
  });
}

function ipTest(version: number | undefined): (text: string) => boolean {
  const plain = plainIp(version);
  const isUnusual = shapedCheck(ADDRESS, require('validator/lib/isIP'), version);
  return (text) => plain.test(text) || isUnusual(text);
}

function ipVersion(site: Site): number | undefined {
  const versions = choicesOf(site, 'version', [4, 6]);
  return versions?.length === 1 ? versions[0] : undefined;
}

function schemesOf(site: Site<UrlSettings>): string[] {
  const schemes = [site.settings.schemes].flat();
  if (schemes.length === 0 || !schemes.every((scheme) => typeof scheme === 'string' && SCHEME.test(scheme))) {
    site.refuse(`its schemes must be names such as "https", with no colon, not "${schemes.join(', ')}"`);
  }
  return schemes.map((scheme) => scheme.toLowerCase());
}
