import { defineRule } from '../model/define';
import { validatorCheck } from './support/validator';

/** Most real addresses, and nothing that `validator` refuses. It is many times faster, so it goes first. */
const PLAIN_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-zA-Z\d]+(?:-[a-zA-Z\d]+)*\.)+[a-zA-Z]{2,}$/;

/** Requires an e-mail address, by the verdict of `validator`. */
export const Email = defineRule({
  name: 'email',
  accepts: ['string'],
  message: ':attribute must be a valid e-mail address',
  test() {
    const isEmail = validatorCheck(() => require('validator/lib/isEmail'));
    // Within 64 characters no part of an address can be too long.
    return (text) => (text.length <= 64 && PLAIN_EMAIL.test(text)) || isEmail(text);
  },
  jsonSchema: () => ({ format: 'email' }),
});
