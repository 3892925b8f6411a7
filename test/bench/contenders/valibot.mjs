import * as v from 'valibot';
import { isFree } from '../build/contenders/accounts.js';

const text = (...checks) => v.pipe(v.string(), ...checks);
const integer = (...checks) => v.pipe(v.number(), v.integer(), ...checks);
const integerText = (...checks) => text(v.toNumber(), v.integer(), ...checks);

const user = v.object({
  name: text(v.minLength(2), v.maxLength(50)),
  email: text(v.email()),
  age: integer(v.minValue(18), v.maxValue(120)),
  role: v.picklist(['member', 'editor', 'admin']),
  newsletter: v.optional(v.boolean()),
  handle: v.optional(text(v.regex(/^[a-z0-9_]{3,20}$/))),
  bio: v.optional(text(v.maxLength(500))),
});

const line = v.object({
  sku: text(v.regex(/^[A-Z]{3}-\d{4}$/)),
  qty: integer(v.minValue(1), v.maxValue(999)),
  price: v.pipe(v.number(), v.minValue(0)),
});

const order = v.object({
  email: text(v.email()),
  currency: v.picklist(['EUR', 'USD']),
  address: v.object({
    street: text(v.nonEmpty(), v.maxLength(100)),
    city: text(v.nonEmpty(), v.maxLength(50)),
    zip: text(v.regex(/^\d{5}$/)),
  }),
  lines: v.pipe(v.array(line), v.nonEmpty()),
});

const query = v.object({
  q: v.optional(text(v.maxLength(100))),
  page: integerText(v.minValue(1)),
  limit: v.optional(integerText(v.minValue(1), v.maxValue(100))),
  inStock: v.optional(
    v.pipe(
      v.picklist(['true', 'false']),
      v.transform((word) => word === 'true'),
    ),
  ),
  sort: v.optional(v.picklist(['newest', 'price', 'name'])),
  since: v.optional(text(v.toDate())),
});

const signUpFields = {
  name: text(v.minLength(2), v.maxLength(50)),
  email: text(v.trim(), v.toLowerCase(), v.email()),
  password: text(v.minLength(8), v.maxLength(72)),
  passwordAgain: v.string(),
  account: v.picklist(['personal', 'business']),
  company: v.optional(text(v.maxLength(100))),
};

/** A check of a whole object that reports on one of its fields. */
const checkAt = (key, test, message) => v.forward(v.check(test, message), [key]);

const signUp = v.pipe(
  v.object(signUpFields),
  checkAt('passwordAgain', ({ password, passwordAgain }) => password === passwordAgain, 'must match the password'),
  checkAt('company', ({ account, company }) => account !== 'business' || Boolean(company), 'is required'),
);

// One async step on the object is faster than an async object, which awaits each of its fields.
const signUpAsync = v.pipeAsync(
  signUp,
  v.forwardAsync(
    v.checkAsync(({ email }) => isFree(email), 'is taken'),
    ['email'],
  ),
);

const guest = v.pipe(
  v.object({
    name: text(v.nonEmpty(), v.maxLength(50)),
    ticket: v.picklist(['adult', 'child']),
    age: v.optional(integer(v.minValue(0), v.maxValue(17))),
  }),
  checkAt('age', ({ ticket, age }) => ticket !== 'child' || age !== undefined, 'is required'),
);

const booking = v.pipe(
  v.object({
    arrival: text(v.toDate()),
    departure: text(v.toDate()),
    payment: v.variant('method', [
      v.object({ method: v.literal('card'), last4: text(v.regex(/^\d{4}$/)) }),
      v.object({ method: v.literal('invoice'), reference: text(v.nonEmpty(), v.maxLength(50)) }),
    ]),
    guests: v.pipe(v.array(guest), v.nonEmpty()),
  }),
  checkAt('departure', ({ arrival, departure }) => departure > arrival, 'must be after the arrival'),
);

const formats = v.object({ id: text(v.uuid()), url: text(v.url()), at: text(v.isoTimestamp()), ip: text(v.ip()) });

const patch = v.partial(v.pick(user, ['name', 'email', 'age', 'role']));

export const validators = {
  user: (input) => v.safeParse(user, input),
  order: (input) => v.safeParse(order, input),
  query: (input) => v.safeParse(query, input),
  signUp: (input) => v.safeParse(signUp, input),
  booking: (input) => v.safeParse(booking, input),
  formats: (input) => v.safeParse(formats, input),
  signUpAsync: (input) => v.safeParseAsync(signUpAsync, input),
  patch: (input) => v.safeParse(patch, input),
};

export const read = (result) =>
  result.success ? { value: result.output } : { messages: result.issues.map(({ message }) => message) };
