import { Confirmed, Password, validateClassSync, type ValidationError } from 'dtogate';
import { textTable } from './outline';

const ALL = { upper: true, lower: true, digits: true, symbols: true };

textTable(
  'Password',
  [
    {
      example: { 'password?: string': Password({ minLength: 12, digits: 1 }) },
      text: 'password:12,digits=1',
      valid: [{ password: 'green-teapot-7' }],
      invalid: [{ password: 'green-teapot' }],
    },
    {
      use: Password(),
      text: 'password',
      valid: ['abcdefgh', '😀'.repeat(8)],
      invalid: ['abcdefg', '😀'.repeat(7), ''],
      message: 'field must have at least 8 characters',
    },
    {
      use: Password({ minLength: 2, maxLength: 3 }),
      text: 'password:2,maxLength=3',
      valid: ['ab', '😀😀😀'],
      invalid: ['abcd', 'a'],
      message: 'field must have at most 3 characters',
    },
    {
      use: Password(ALL),
      text: 'password:upper,lower,digits,symbols',
      valid: ['Abcdef1!', 'Żółć żó1'],
      invalid: ['abcdef1!', 'ABCDEF1!', 'Abcdefg!', 'Abcdefg1'],
      message: 'field must have at least 1 upper-case letter',
    },
    {
      use: Password({ minLength: 4, digits: 2 }),
      text: 'password:4,digits=2',
      valid: ['a1b2', 'a1b2'],
      invalid: ['abc1'],
      message: 'field must have at least 2 digits',
    },
    {
      use: Password({ minLength: 1, symbols: 2, symbolSet: '^-]' }),
      text: 'password:1,symbols=2,symbolSet=^-]',
      valid: ['^]', '--'],
      invalid: ['!!', '^a'],
      message: 'field must have at least 2 of these symbols: ^-]',
    },
  ],
  [
    [Password({ minLength: 9, maxLength: 1 }), /swap them/],
    [Password({ digits: -1 }), /whole number of 0 or more/],
    [Password({ symbolSet: '!' }), /needs "symbols"/],
    ['password:long', /must be a number, not "long"/],
  ],
);

test('a password that is too short and differs from its confirmation is nowhere in the error', () => {
  class SignUp {
    @Password() @Confirmed() password!: string;
  }
  let error: unknown;
  try {
    validateClassSync(SignUp, { password: 'hunter2', password_confirmation: 'hunter3' });
  } catch (thrown) {
    error = thrown;
  }
  expect((error as ValidationError).errors.map(({ rule }) => rule)).toEqual(['password', 'confirmed']);
  expect(JSON.stringify([error, (error as Error).message, (error as Error).stack])).not.toContain('hunter');
});
