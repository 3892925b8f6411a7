import {
  Between,
  Decimal,
  GreaterThan,
  Ip,
  IsString,
  Isbn,
  Max,
  Optional,
  Phone,
  Positive,
  PostalCode,
  RequiredWith,
  StartsWith,
  Time,
  Uuid,
} from 'dtogate';
import { classWith, failures } from '../support';

test.each([
  [Uuid(4), 'f47ac10b-58cc-4372-a567-0e02b2c3d479', 'f47ac10b-58cc-1372-a567-0e02b2c3d479'],
  [Ip(6, { code: 1 }), '::1', '10.0.0.1'],
  [Isbn(13), '9780306406157', '0306406152'],
  [PostalCode('US'), '10001', 'SW1A 1AA'],
  [Phone('en-GB'), '07400123456', '+33612345678'],
  [StartsWith('a', 'b'), 'bc', 'cb'],
])('a first setting or a list can be written out: %#', (rule, good, bad) => {
  expect([good, bad].map((field) => failures(classWith(rule), { field }).length)).toEqual([0, 1]);
});

test('the fields of RequiredWith can be written out', () => {
  class Dto {
    @RequiredWith('a', 'b') c?: string;
    @Optional() a?: string;
    @Optional() b?: string;
  }
  expect([{}, { b: 'x' }].map((data) => failures(Dto, data))).toEqual([[], ['c:requiredWith']]);
});

test.each([Uuid, StartsWith, RequiredWith])('such a rule must still be called', (rule) => {
  expect(() => classWith(rule)).toThrow('must be called');
});

test.each([
  [[Decimal(2), GreaterThan(0)], '0.01', '-9.00'],
  [[Decimal(0, 2), Max(100)], '100.00', '99999.99'],
  [[Positive(), Between(10, 100)], '19.99', '5000000000'],
])('an amount in text is measured by its value: %#', (rules, good, bad) => {
  expect([good, bad].map((field) => failures(classWith(IsString(), ...rules), { field }).length)).toEqual([0, 1]);
});

test('a time is not compared by its length', () => {
  expect(() => failures(classWith(Time(), GreaterThan('field')), {})).toThrow("use DateFormat('HH:mm') with After");
});
