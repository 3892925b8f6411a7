import { validateClassSync } from 'dtogate';
import { fromConfirmJson, type ConfirmJsonOptions } from 'dtogate/compat';
import { failures, messages } from '../support';
import { testCases } from './cases';

const enums = { Size: 'Small, Extra Large', colour: ['Red'] };

testCases<string>(
  (line) => fromConfirmJson([`field,${line}`], { enums }),
  [
    ['string,required', ['a'], [undefined, ''], 'required'],
    ['string,optional,,2,3', [undefined, 'ab'], ['a'], 'min'],
    ['string,,,,3', ['a'], ['abcd'], 'max'],
    ['email,required,,1,13', ['a@example.com'], ['ab@example.com'], 'max'],
    ['email', ['a@example.com'], ['a'], 'email'],
    ['integer,required,,-1,5', [-1, '5'], [6, '6'], 'max'],
    ['integer', [1], [1.5, '1.5', '1x'], 'integer'],
    ['float,optional,,0.5', ['0.5'], [0.4], 'min'],
    ['boolean', [true, 'false', 'YES', 0], ['maybe'], 'boolean'],
    ['date,optional,,', ['2022-02-28'], ['28/02/2022', '2022-02-30'], 'dateFormat'],
    [
      'time',
      ['07:05', '23:59:59', '4:15 PM', '12:00:30am'],
      ['24:01', '13:15 PM', '0:15 AM', '4:60 PM', '4 PM'],
      'time',
    ],
    ['regex,required,,^(a|b){1,2}, c$', ['ab, c'], ['ab,c'], 'regex'],
    ['enum,required,,size', ['small', 'EXTRA large'], ['large'], 'in'],
    ['enum,required,,Colour', ['red'], ['blue'], 'in'],
    ['authRole', ['guest', 'Subscriber', 'ADMIN'], ['root'], 'in'],
    ['password', ['aB3$efgh'], ['aB3$efg', 'ab3$efgh', 'AB3$EFGH', 'aBc$efgh', 'aB3defgh'], 'password'],
    ['password,required,,9,10', ['aB3$efghi'], ['aB3$efgh'], 'min'],
    ['compare,required,,first', ['one'], ['two'], 'same'],
    ['confirm,required,,first', ['one'], ['One'], 'same'],
    ['confirm,,first', ['one'], ['first', undefined], 'same'],
    ['compare,optional,,gone', [undefined], ['one'], 'same'],
    ['compare,required,,first', [], [undefined], 'required'],
  ],
  { first: 'one' },
);

test('values are converted, defaults too, and unknown keys stay', () => {
  const Schema = fromConfirmJson(
    [
      'n,integer',
      'again,confirm,required,,n',
      'score,float,optional,0.0,0.0,4.0',
      'on,boolean,optional,true',
      'day,date',
      'size,enum,,,size',
    ],
    { enums },
  );
  expect(validateClassSync(Schema, { n: '3', again: '3', day: '2022-02-28', size: 'SMALL', x: [] })).toEqual({
    n: 3,
    again: 3,
    score: 0,
    on: true,
    day: new Date('2022-02-28'),
    size: 'Small',
    x: [],
  });
});

test.each([
  ['date', '2022-02-28', '2022-03-01'],
  ['boolean', 'yes', 'no'],
  ['enum,,,size', 'small', 'extra large'],
])('a confirmation of a %s is converted as that is', (type, a, other) => {
  const Schema = fromConfirmJson(['b,confirm,required,,a', `a,${type}`], { enums });
  expect([a, other].map((b) => failures(Schema, { a, b }))).toEqual([[], ['b:same']]);
});

test('the environment sets the roles and what a password needs', () => {
  const settings = { LENGTH: '4', UPPER: '0', LOWER: '0', DIGIT: '2', SYMBOL: '0' };
  const env = Object.fromEntries(Object.entries(settings).map(([name, value]) => [`PASSWORD_MIN_${name}`, value]));
  const replaced = jest.replaceProperty(process, 'env', { ...env, AUTH_ROLE: 'Cook,Waiter' });
  try {
    const Schema = fromConfirmJson(['role,authRole', 'secret,password']);
    expect(failures(Schema, { role: 'cook', secret: 'ab12' })).toEqual([]);
    expect(failures(Schema, { role: 'admin', secret: 'abc1' })).toEqual(['role:in', 'secret:password']);
    process.env.PASSWORD_MIN_DIGIT = 'two';
    expect(() => fromConfirmJson(['secret,password'])).toThrow('PASSWORD_MIN_DIGIT must be a whole number');
  } finally {
    replaced.restore();
  }
});

test('types of your own add to the predefined ones, or replace them', () => {
  const types: ConfirmJsonOptions['types'] = {
    step({ name, params }, data, errors) {
      if (Number(data[name]) % Number(params[0]) !== 0) errors.push(`${name} goes in steps of ${params[0]}`);
      return true;
    },
    never: () => false,
    time: 'time:seconds',
  };
  const Schema = fromConfirmJson(['n,step,required,,5', 'x,never', 'at,time'], { types });
  expect(failures(Schema, { n: 10, at: '10:00:00' })).toEqual([]);
  expect(failures(Schema, { n: 7, x: 1, at: '10:00' })).toEqual(['n:step', 'x:never', 'at:time']);
  expect(messages(Schema, { n: 7 })).toEqual(['n goes in steps of 5']);
});

test.each([
  ['age,number', 'there is no type "number"'],
  ['age,integer,mandatory', 'use one of: required, optional'],
  ['age,enum,required,,ages', 'there is no enum "ages"'],
  ['age,regex,required', 'give the pattern'],
  ['age,compare,required', 'name the field'],
  ['age,integer,required,,1,2,3', 'at most a minimum and a maximum'],
  ['age,integer,required,,one', 'must be a number'],
])('%s is refused, by its key', (line, problem) => {
  expect(() => fromConfirmJson([line])).toThrow(new RegExp(`^fromConfirmJson\\.age: .*${problem}`));
});

test('an e-mail address and its confirmation are trimmed and put in lower case', () => {
  const Schema = fromConfirmJson(['mail,email,required,,1,15', 'again,compare,optional,,mail']);
  const mail = 'ida@example.com';
  expect(validateClassSync(Schema, { mail: ' Ida@Example.COM ', again: 'IDA@example.com' })).toEqual({
    mail,
    again: mail,
  });
  expect(failures(Schema, { mail, again: '' }, { coerce: true })).toEqual(['again:same']);
  expect(messages(Schema, { mail })).toEqual(['again must match mail']);
});

test.each([
  [{ AUTH_ROLES: 'Cook,Waiter' }, 'waiter', 'admin'],
  [{ AUTH_ROLES: 'Waiter', AUTH_ROLE: 'Cook' }, 'cook', 'waiter'],
])('the roles of %j', (env, good, bad) => {
  const replaced = jest.replaceProperty(process, 'env', env);
  const Schema = fromConfirmJson(['role,authRole']);
  replaced.restore();
  expect([good, bad].map((role) => failures(Schema, { role }))).toEqual([[], ['role:in']]);
});
