import fc from 'fast-check';
import isEmail from 'validator/lib/isEmail';
import { Cidr, Email, Hostname, Ip, Ipv4, Ipv6, MacAddress, Url } from 'dtogate';
import { classWith, failures } from '../support';
import { check } from '../support/properties';
import { textTable } from './outline';

textTable('Email', [
  {
    example: { 'email?: string': Email() },
    valid: [{ email: 'ann@example.com' }],
    invalid: [{ email: 'ann@example' }],
  },
  {
    use: Email(),
    text: 'email',
    valid: ['a@example.com', "o'hara+x@mail.example.co.uk"],
    loose: ['żółć@przykład.pl', '"a b"@example.com', '"@"@example.com', 'می\u200cخواهم@example.com'],
    invalid: [
      'a',
      '',
      'a@b',
      'a..b@example.com',
      'a@example.com\n',
      'A <a@example.com>',
      '\ud800@example.com',
      '"@example.com',
      '"a\r\nb"@example.com',
      '"a\\\rb"@example.com',
      '"a\tb"@example.com',
      '"a\x7fb"@example.com',
      'a\u2028b@example.com',
      'a\u3000b@example.com',
      '\u200ba@example.com',
      '\u200d@example.com',
      'a@x\u200d.com',
      'a@example.com\u200b',
      'a@exam\u00adple.com',
      'a\u202eb@example.com',
      `${'a'.repeat(65)}@example.com`,
    ],
    message: 'field must be a valid e-mail address',
  },
]);

test('Email gives the verdict of validator, by its fast pattern too, but for line breaks and a lone quotation mark', () => {
  const Dto = classWith(Email());
  const part = (units: string[], maxLength: number) =>
    fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength });
  const long = 'a'.repeat(29);
  const address = fc.tuple(
    part([...'aZ09_+-.', long], 4),
    part([...'abZ09-._', long], 4),
    part([...'abcZ1-', 'xn--'], 3),
  );
  const loose = part(['a', 'co', '@', '.', '"', '\n', 'ż', '@a.co'], 7);
  const verdicts = new Set<boolean>();
  check(
    fc.property(
      fc.oneof(
        address.map(([local, domain, top]) => `${local}@${domain}.${top}`),
        loose,
      ),
      (field) => {
        verdicts.add(isEmail(field));
        const isRight = isEmail(field) && !/\n|^"@[^@]*$/.test(field);
        return (failures(Dto, { field }).length === 0) === isRight;
      },
    ),
    10_000,
  );
  expect(verdicts.size).toBe(2);
});

textTable(
  'Url',
  [
    {
      example: { 'website?: string': Url() },
      valid: [{ website: 'https://example.com/shop' }],
      invalid: [{ website: 'example.com/shop' }],
    },
    {
      use: Url(),
      text: 'url',
      valid: [
        'https://example.com/a?b=1#c',
        'HTTP://localhost:3000',
        'https://example.com/a%20b?c=%C3%a9%ff',
        'http://[::1]/',
        'http://u:p@a_b.example.com',
        `https://example.com/${'a'.repeat(4000)}`,
      ],
      loose: ['https://przykład.pl/żółć'],
      invalid: [
        'example.com',
        '',
        'ftp://example.com',
        'https://example.com/%',
        'https://example.com/%2',
        'https://example.com/%20%zz',
        'https://example.com/?off=100%',
        'https://example.com#%',
        'https://a%@example.com',
        'https://exam\u200bple.com',
        'https://example.com/\u202egpj.exe',
        'javascript:alert(1)',
        'javascript://example.com/%0aalert(1)',
        'http:example.com',
        '//example.com',
        'http://',
        'http://a b.com',
        'http://example.com:99999',
        'http://a.com\\@b.com',
        'http://example.com/\0',
        `https://example.com/${'a'.repeat(8192)}`,
      ],
      message: 'field must be a valid URL that starts with one of: http://, https://',
    },
    {
      use: Url({ schemes: ['http', 'FTP'] }),
      text: 'url:http,FTP',
      valid: ['ftp://example.com'],
      invalid: ['https://example.com'],
    },
    {
      use: Url({ requireTld: true }),
      text: 'url:requireTld',
      valid: ['http://example.com'],
      invalid: ['http://localhost'],
    },
    {
      use: Url({ requireScheme: false }),
      text: 'url:requireScheme=false',
      valid: ['example.com/a?b=http://c', 'example.com:8080', 'https://example.com'],
      invalid: ['word', 'a@example.com', 'javascript:a@example.com', 'http:example.com', 'ftp://example.com'],
      message: 'field must be a valid URL',
    },
  ],
  [
    [Url({ schemes: ['https:'] }), /with no colon/],
    [Url({ schemes: [] }), /its schemes must be names/],
  ],
);

textTable(
  'Ip',
  [
    {
      example: { 'address?: string': Ip() },
      valid: [{ address: '192.0.2.1' }, { address: '2001:db8::1' }],
      invalid: [{ address: '192.0.2.256' }],
    },
    {
      use: Ip(),
      text: 'ip',
      valid: ['192.0.2.1', '::', '2001:db8::1', '::ffff:192.0.2.1'],
      invalid: ['256.0.0.1', '1.2.3', '01.2.3.4', 'fe80::1%eth0', '1::2::3', ''],
      message: 'field must be an IP address',
    },
    {
      use: Ip({ version: 4 }),
      text: 'ip:4',
      valid: ['192.0.2.1'],
      invalid: ['::1'],
      message: 'field must be an IPv4 address',
    },
    { use: Ip({ version: 6 }), text: 'ip:6', valid: ['::1'], invalid: ['192.0.2.1'] },
  ],
  [['ip:5', /version "5" is not known; use one of: 4, 6/]],
);

textTable('Cidr', [
  {
    example: { 'network?: string': Cidr() },
    valid: [{ network: '192.0.2.0/24' }],
    invalid: [{ network: '192.0.2.0' }],
  },
  {
    use: Cidr(),
    text: 'cidr',
    valid: ['10.0.0.0/8', '0.0.0.0/0', '2001:db8::/128'],
    invalid: ['10.0.0.0', '10.0.0.0/33', '10.0.0.0/08', '::/129'],
    message: 'field must be an IP range in CIDR notation',
  },
  {
    use: Cidr({ version: 6 }),
    text: 'cidr:6',
    valid: ['::/0'],
    invalid: ['10.0.0.0/8'],
    message: 'field must be an IPv6 range in CIDR notation',
  },
]);

textTable('Hostname', [
  {
    example: { 'host?: string': Hostname() },
    valid: [{ host: 'api.example.com' }],
    invalid: [{ host: 'https://example.com' }],
  },
  {
    use: Hostname(),
    text: 'hostname',
    valid: ['example.com', 'localhost', 'xn--bcher-kva.example'],
    invalid: [
      '-a.com',
      'a..com',
      'a_b.com',
      '192.0.2.1',
      'bücher.example',
      '',
      `${'a'.repeat(64)}.com`,
      `${'a.'.repeat(126)}com`,
    ],
    message: 'field must be a host name, such as example.com',
  },
  { use: Hostname({ requireTld: true }), text: 'hostname:requireTld', valid: ['example.com'], invalid: ['localhost'] },
]);

textTable('MacAddress', [
  {
    example: { 'mac?: string': MacAddress() },
    valid: [{ mac: '00:1b:63:84:45:e6' }],
    invalid: [{ mac: '00:1b:63:84:45' }],
  },
  {
    use: MacAddress(),
    text: 'mac_address',
    valid: ['00:1a:2B:3c:4d:5e', '00-1a-2b-3c-4d-5e-6f-70', '001a.2b3c.4d5e'],
    invalid: ['00:1a:2b:3c:4d', '00:1a-2b:3c:4d:5e', '00\n1a\n2b\n3c\n4d\n5e', ''],
    message: 'field must be a MAC address, such as 00:1a:2b:3c:4d:5e',
  },
]);

textTable('Ipv4', [
  { example: { 'address?: string': Ipv4() }, valid: [{ address: '192.0.2.1' }], invalid: [{ address: '2001:db8::1' }] },
  {
    use: Ipv4(),
    text: 'ipv4',
    valid: ['10.0.0.1'],
    invalid: ['::1', '01.2.3.4', '256.0.0.1', ''],
    message: 'field must be an IPv4 address',
  },
]);

textTable('Ipv6', [
  { example: { 'address?: string': Ipv6() }, valid: [{ address: '2001:db8::1' }], invalid: [{ address: '192.0.2.1' }] },
  {
    use: Ipv6(),
    text: 'ipv6',
    valid: ['::1', '::ffff:1.2.3.4'],
    invalid: ['10.0.0.1', 'fe80::1%eth0', '1::2::3'],
    message: 'field must be an IPv6 address',
  },
]);
