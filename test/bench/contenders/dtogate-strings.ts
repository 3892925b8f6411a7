import { defineSchema, tryValidateClass, tryValidateClassSync } from 'dtogate';
import { isFree } from './accounts';

export { read } from './dtogate-result';

const User = defineSchema({
  name: 'required|string|between:2,50',
  email: 'required|email',
  age: 'required|integer|between:18,120',
  role: 'required|string|in:member,editor,admin',
  newsletter: 'boolean',
  handle: 'regex:/^[a-z0-9_]{3,20}$/',
  bio: 'string|maxLength:500',
});

const Order = defineSchema({
  email: 'required|email',
  currency: 'required|string|in:EUR,USD',
  address: 'required',
  'address.street': 'required|string|maxLength:100',
  'address.city': 'required|string|maxLength:50',
  'address.zip': 'required|regex:/^\\d{5}$/',
  lines: 'required',
  'lines.*.sku': 'required|regex:/^[A-Z]{3}-\\d{4}$/',
  'lines.*.qty': 'required|integer|between:1,999',
  'lines.*.price': 'required|number|min:0',
});

const Query = defineSchema({
  q: 'string|maxLength:100',
  page: 'required|integer|min:1',
  limit: 'integer|between:1,100',
  inStock: 'boolean',
  sort: 'string|in:newest,price,name',
  since: 'date',
});

const signUp = {
  name: 'required|string|between:2,50',
  email: 'trim|toLowercase|required|email',
  password: 'required|string|between:8,72',
  passwordAgain: 'required|string|same:password',
  account: 'required|string|in:personal,business',
  company: 'required_if:account,business|string|maxLength:100',
} as const;

const SignUp = defineSchema(signUp);

// A function and a union cannot be written in a string, so these two use rule objects there.
const SignUpAsync = defineSchema({
  ...signUp,
  email: { rules: signUp.email, custom: { args: [isFree], async: true } },
});

const Booking = defineSchema({
  arrival: 'required|date',
  departure: 'required|date|after:arrival',
  payment: {
    rules: 'required',
    union: [
      'method',
      { card: { last4: 'required|regex:/^\\d{4}$/' }, invoice: { reference: 'required|string|maxLength:50' } },
    ],
  },
  guests: 'required',
  'guests.*.name': 'required|string|maxLength:50',
  'guests.*.ticket': 'required|string|in:adult,child',
  'guests.*.age': 'required_if:guests.*.ticket,child|integer|between:0,17',
});

const Formats = defineSchema({
  id: 'required|uuid',
  url: 'required|url',
  at: 'required|dateString',
  ip: 'required|ip',
});

const Profile = defineSchema({
  name: 'required|string|between:2,50',
  email: 'required|email',
  age: 'required|integer|between:18,120',
  role: 'required|string|in:member,editor,admin',
});

export const validators = {
  user: (input: unknown) => tryValidateClassSync(User, input),
  order: (input: unknown) => tryValidateClassSync(Order, input),
  query: (input: unknown) => tryValidateClassSync(Query, input, { coerce: true }),
  signUp: (input: unknown) => tryValidateClassSync(SignUp, input),
  booking: (input: unknown) => tryValidateClassSync(Booking, input),
  formats: (input: unknown) => tryValidateClassSync(Formats, input),
  signUpAsync: (input: unknown) => tryValidateClass(SignUpAsync, input),
  patch: (input: unknown) => tryValidateClassSync(Profile, input, { partial: true }),
};
