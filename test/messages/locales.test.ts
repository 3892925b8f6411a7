import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  Custom,
  Decimal,
  defineSchema,
  DigitsBetween,
  Email,
  FileSize,
  GreaterThan,
  IsArray,
  IsString,
  MaxLength,
  MinLength,
  Required,
  Size,
  tryValidateClass,
  tryValidateValueSync,
} from 'dtogate';
import { validate } from 'dtogate/express';
import 'dtogate/locales/de';
import 'dtogate/locales/en';
import 'dtogate/locales/es';
import 'dtogate/locales/fr';
import 'dtogate/locales/ja';
import 'dtogate/locales/pt';
import 'dtogate/locales/ru';
import 'dtogate/locales/zh';
import express from 'express';
import { REQUEST_MESSAGES } from '../../lib/http/exchange/problem';
import { findLocale } from '../../lib/messages/languages';
import { KIND_RULES, WALK_MESSAGES } from '../../lib/model/definitions/core-rules';
import { UPLOAD_MESSAGES } from '../../lib/model/values/upload';
import { isWording, type MessageDetails, type Wording, type Wordings } from '../../lib/model/errors/message';
import { listDefinitions } from '../../lib/model/declarations/registry';
import { CHECK } from '../../lib/rules/own';
import { serve } from '../http/support';
import { classWith, messages } from '../support';

const CODES = readdirSync(join(__dirname, '../../lib/entries/locales'))
  .map((file) => file.replace('.ts', ''))
  .filter((code) => code !== 'en');

const DEFINITIONS: { name: string; message?: Wordings }[] = [
  ...listDefinitions('rule').map(({ definition }) => definition),
  ...Object.values(KIND_RULES),
  CHECK,
];

const ENGLISH = byVariant([
  ...DEFINITIONS.flatMap(({ name, message }) => (message ? [[name, message] as const] : [])),
  ...Object.entries(WALK_MESSAGES),
  ...Object.entries(UPLOAD_MESSAGES),
  ...Object.entries(REQUEST_MESSAGES),
  [
    'attribute',
    { default: 'value', body: 'body', query: 'query', params: 'params', headers: 'headers', cookies: 'cookies' },
  ],
]);

/** Each wording under `rule.variant`. */
function byVariant(rules: (readonly [string, Wordings])[]): Map<string, Wording> {
  const variantsOf = (wordings: Wordings) => Object.entries(isWording(wordings) ? { default: wordings } : wordings);
  return new Map(rules.flatMap(([rule, all]) => variantsOf(all).map(([variant, one]) => [`${rule}.${variant}`, one])));
}

/** A wording's templates. A function that is given no parameters leaves its placeholders standing. */
function templatesOf(wording: Wording): string[] {
  if (typeof wording === 'string') return [wording];
  if (typeof wording === 'function') return [wording({ attribute: ':attribute', params: {} } as MessageDetails)];
  return Object.entries(wording).flatMap(([key, template]) => (key === 'count' ? [] : [template]));
}

function placeholdersOf(template: string): string {
  return [...new Set(template.match(/:[a-z][a-z\d]*/gi))].sort().join(' ');
}

function say(locale: string, value: unknown, ...decorators: unknown[]): string {
  return messages(classWith(...decorators), { field: value }, { locale }).join('\n');
}

describe.each(CODES)('%s', (code) => {
  const shipped = byVariant(Object.entries(findLocale(code)?.shipped ?? {}));
  const pairs = [...shipped].map(([key, wording]) => ({ key, wording, english: ENGLISH.get(key) ?? '' }));

  test('has every message and variant of English, and no other', () => {
    expect([...shipped.keys()].sort()).toEqual([...ENGLISH.keys()].sort());
  });

  test('has the placeholders of English in every form, and no other', () => {
    const wrong = pairs.flatMap(({ wording, english }) => {
      const expected = placeholdersOf(templatesOf(english).join(' '));
      return templatesOf(wording).filter((template) => placeholdersOf(template) !== expected);
    });
    expect(wrong).toEqual([]);
  });

  test('has a form for each of its plural categories, chosen by a number in the sentence', () => {
    const categories = new Intl.PluralRules(code).resolvedOptions().pluralCategories.toSorted();
    for (const { key, wording, english } of pairs) {
      if (typeof wording !== 'object' && typeof english !== 'object') continue;
      const { count, ...forms } = typeof wording === 'object' ? wording : { count: undefined, other: wording };
      expect([key, Object.keys(forms).sort()]).toEqual([key, categories]);
      if (count === undefined) continue;
      expect(forms.other).toContain(`:${count}`);
      if (typeof english === 'object') expect([key, count]).toEqual([key, english.count]);
    }
  });

  test('leaves no sentence in English and no noun unfilled', () => {
    const unfinished = pairs.flatMap(({ wording, english }) =>
      templatesOf(wording).filter((template) => templatesOf(english).includes(template) || /[{}]/.test(template)),
    );
    expect(unfinished).toEqual([]);
  });
});

describe('sentences', () => {
  test.each([
    ['de', 'field muss mindestens 2 Zeichen haben', 'der Wert muss eine gültige E-Mail-Adresse sein'],
    ['en', 'field must have at least 2 characters', 'value must be a valid e-mail address'],
    ['es', 'field debe tener al menos 2 caracteres', 'el valor debe ser una dirección de correo electrónico válida'],
    ['fr', 'field doit compter au moins 2 caractères', 'la valeur doit être une adresse e-mail valide'],
    ['ja', 'fieldは2文字以上にしてください', '値には有効なメールアドレスを指定してください'],
    ['pt-BR', 'field deve ter pelo menos 2 caracteres', 'o valor deve ser um endereço de e-mail válido'],
    ['ru', 'field: должно быть не менее 2 символов', 'значение: ожидается корректный адрес электронной почты'],
    ['zh-CN', 'field至少需要2个字符', '该值必须是有效的电子邮件地址'],
  ])('%s words a field and a bare value', (locale, ofField, ofValue) => {
    expect(say(locale, 'x', MinLength(2))).toBe(ofField);
    expect(tryValidateValueSync('x', 'email', { locale })).toMatchObject({ errors: [{ message: ofValue }] });
  });

  test.each([
    [1, 'символ', 'символа', 'цифры', 'знаком'],
    [2, 'символа', 'символов', 'цифр', 'знаками'],
    [5, 'символов', 'символов', 'цифр', 'знаками'],
    [11, 'символов', 'символов', 'цифр', 'знаками'],
    [21, 'символ', 'символа', 'цифры', 'знаком'],
    [22, 'символа', 'символов', 'цифр', 'знаками'],
  ])('Russian puts the noun after %i in the case that the sentence governs', (n, exactly, atLeast, upTo, having) => {
    expect(say('ru', '', IsString(), Size(n))).toBe(`field: значение должно содержать ровно ${n} ${exactly}`);
    expect(say('ru', '', MinLength(n))).toBe(`field: должно быть не менее ${n} ${atLeast}`);
    expect(say('ru', 'x', DigitsBetween(1, n))).toBe(`field: должно быть от 1 до ${n} ${upTo}`);
    expect(say('ru', 'x', IsString(), Decimal(n))).toBe(`field: ожидается число с ${n} ${having} после запятой`);
  });

  test('0 takes the singular in French, and the plural in Spanish and German', () => {
    expect(['fr', 'es', 'de'].map((locale) => say(locale, [1], IsArray(), MaxLength(0)))).toEqual([
      'field doit compter au plus 0 élément',
      'field debe tener como máximo 0 elementos',
      'field darf höchstens 0 Elemente haben',
    ]);
  });

  test('a million takes "de" in French, Spanish and Portuguese', () => {
    expect(['fr', 'es', 'pt'].map((locale) => say(locale, [1], IsArray(), MinLength(1e6)))).toEqual([
      'field doit compter au moins 1000000 d’éléments',
      'field debe tener al menos 1000000 de elementos',
      'field deve ter pelo menos 1000000 de itens',
    ]);
  });

  test('a comparison with another field names it, and counts nothing', () => {
    const schema = defineSchema({ short: 'string', long: [IsString(), GreaterThan('short')] });
    expect(messages(schema, { short: 'ab', long: 'a' }, { locale: 'ru' })).toEqual([
      'long: символов должно быть больше, чем в поле short',
    ]);
  });

  test.each([
    ['de', 'field muss eine Datei von 1,5 KB bis 2 MB sein'],
    ['fr', 'field doit être un fichier de 1,5 Ko à 2 Mo'],
    ['ru', 'field: ожидается файл размером от 1,5 КБ до 2 МБ'],
    ['zh', 'field必须是大小在1.5 KB到2 MB之间的文件'],
  ])('%s writes a file size its own way, and leaves the params alone', async (locale, message) => {
    const Dto = classWith(FileSize({ min: '1.5kb', max: '2mb' }));
    expect(await tryValidateClass(Dto, { field: new File(['x'], 'x.txt') }, { locale })).toMatchObject({
      errors: [{ message, params: { min: '1.5 KB', max: '2 MB' } }],
    });
  });

  test("a request's own faults are in the language that it asks for", async () => {
    const send = await serve(express().post('/', express.json(), validate({ body: classWith(Required()) })));
    const headers = { 'accept-language': 'nl, fr-CA;q=0.8, en;q=0.5' };
    const replies = [
      await send('POST /', { json: [], headers }),
      await send('POST /', { body: 'x', type: 'text/csv', headers }),
    ];
    expect(replies.map(({ body }) => body.errors[0].message)).toEqual([
      'le corps de la requête doit être un objet',
      'un corps de type text/csv n’est pas accepté ici',
    ]);
  });
});

test('overlapping async calls each keep their own language and context', async () => {
  const events: string[] = [];
  const isFree = async (name: string, { context }: { context: { taken: string; turns: number } }) => {
    events.push(`start ${context.taken}`);
    for (let turn = 0; turn < context.turns; turn++) await nextTurn();
    events.push(`end ${context.taken}`);
    return name !== context.taken;
  };
  const Names = defineSchema({ email: Email(), 'names.*': [IsString(), Custom(isFree, { async: true })] });
  const data = { email: 'x', names: ['a', 'b'] };
  const results = await Promise.all([
    tryValidateClass(Names, data, { locale: 'de', context: { taken: 'a', turns: 3 } }),
    tryValidateClass(Names, data, { locale: 'ja', context: { taken: 'b', turns: 1 } }),
  ]);
  expect([...new Set(events)]).toEqual(['start a', 'start b', 'end b', 'end a']);
  expect(results.map((result) => result.valid || result.errors.map(({ message }) => message))).toEqual([
    ['email muss eine gültige E-Mail-Adresse sein', 'names.0 ist ungültig'],
    ['emailには有効なメールアドレスを指定してください', 'names.1が正しくありません'],
  ]);
});

describe.each([
  ['before', ['dtogate/locales/de', 'dtogate']],
  ['after', ['dtogate', 'dtogate/locales/de']],
])('a language imported %s the package', (_, imports) => {
  let fresh: typeof import('dtogate');
  const inLanguage = (locale: string, rules: string): unknown => {
    const result = fresh.tryValidateValueSync('!', rules, { locale });
    return result.valid || result.errors.map(({ message }) => message);
  };

  beforeAll(() => {
    jest.isolateModules(() => {
      for (const name of imports) require(name);
      fresh = require('dtogate');
    });
  });

  test('translates the built-in rules, and brings no other language', () => {
    expect(inLanguage('de', 'ulid')).toEqual(['der Wert muss eine ULID sein']);
    expect(inLanguage('fr', 'ulid')).toEqual(['value must be a ULID']);
  });

  test("leaves a user's rule with a built-in's name its own message, until the user translates it", () => {
    fresh.defineRule({ name: 'slug', accepts: ['string'], message: 'not one of our slugs', test: () => () => false });
    expect(inLanguage('de', 'slug')).toEqual(['not one of our slugs']);
    fresh.registerLocale('de', { slug: 'keiner unserer Slugs' });
    expect(inLanguage('de', 'slug|ulid')).toEqual(['keiner unserer Slugs', 'der Wert muss eine ULID sein']);
  });
});
