import vine from '@vinejs/vine';
import { isFree } from '../build/contenders/accounts.js';

const number = () => vine.number({ strict: true });

const user = vine.create({
  name: vine.string().minLength(2).maxLength(50),
  email: vine.string().email(),
  age: number().withoutDecimals().range([18, 120]),
  role: vine.enum(['member', 'editor', 'admin']),
  newsletter: vine.boolean({ strict: true }).optional(),
  handle: vine
    .string()
    .regex(/^[a-z0-9_]{3,20}$/)
    .optional(),
  bio: vine.string().maxLength(500).optional(),
});

const line = vine.object({
  sku: vine.string().regex(/^[A-Z]{3}-\d{4}$/),
  qty: number().withoutDecimals().range([1, 999]),
  price: number().min(0),
});

const order = vine.create({
  email: vine.string().email(),
  currency: vine.enum(['EUR', 'USD']),
  address: vine.object({
    street: vine.string().minLength(1).maxLength(100),
    city: vine.string().minLength(1).maxLength(50),
    zip: vine.string().regex(/^\d{5}$/),
  }),
  lines: vine.array(line).notEmpty(),
});

const query = vine.create({
  q: vine.string().maxLength(100).optional(),
  page: vine.number().withoutDecimals().min(1),
  limit: vine.number().withoutDecimals().range([1, 100]).optional(),
  inStock: vine.boolean().optional(),
  sort: vine.enum(['newest', 'price', 'name']).optional(),
  since: vine.date().optional(),
});

const typedEmail = () => vine.string().trim().toLowerCase().email();

const signUpWith = (email) =>
  vine.create({
    name: vine.string().minLength(2).maxLength(50),
    email,
    password: vine.string().minLength(8).maxLength(72),
    passwordAgain: vine.string().sameAs('password'),
    account: vine.enum(['personal', 'business']),
    company: vine.string().minLength(1).maxLength(100).optional().requiredWhen('account', '=', 'business'),
  });

const free = vine.createRule(async (email, _options, field) => {
  if (!(await isFree(email))) field.report('is taken', 'free', field);
});

const signUp = signUpWith(typedEmail());
const signUpAsync = signUpWith(typedEmail().use(free()));

const guest = vine.object({
  name: vine.string().minLength(1).maxLength(50),
  ticket: vine.enum(['adult', 'child']),
  age: number().withoutDecimals().range([0, 17]).optional().requiredWhen('ticket', '=', 'child'),
});

const paidBy = (method, fields) =>
  vine.union.if((value) => value?.method === method, vine.object({ method: vine.literal(method), ...fields }));

const booking = vine.create({
  arrival: vine.date(),
  departure: vine.date().afterField('arrival'),
  payment: vine.union([
    paidBy('card', { last4: vine.string().regex(/^\d{4}$/) }),
    paidBy('invoice', { reference: vine.string().minLength(1).maxLength(50) }),
  ]),
  guests: vine.array(guest).notEmpty(),
});

const patch = vine.create({
  name: vine.string().minLength(2).maxLength(50).optional(),
  email: vine.string().email().optional(),
  age: number().withoutDecimals().range([18, 120]).optional(),
  role: vine.enum(['member', 'editor', 'admin']).optional(),
});

/** VineJS has no call that answers at once. */
export const isAsync = true;

/** It has no rule for a date-time that stays text, so it has no formats. */
export const validators = {
  user: (input) => user.tryValidate(input),
  order: (input) => order.tryValidate(input),
  query: (input) => query.tryValidate(input),
  signUp: (input) => signUp.tryValidate(input),
  booking: (input) => booking.tryValidate(input),
  signUpAsync: (input) => signUpAsync.tryValidate(input),
  patch: (input) => patch.tryValidate(input),
};

export const read = ([error, value]) =>
  error ? { messages: error.messages.map(({ message }) => message) } : { value };
