import { type } from 'arktype';
import { isFree } from '../build/contenders/accounts.js';

const object = (fields) => type({ '+': 'delete', ...fields });

/** Over three times as fast as `string.date.parse`. */
const day = type('string.date.iso.date').pipe((text) => new Date(text));

const profile = {
  name: '2 <= string <= 50',
  email: 'string.email',
  age: '18 <= number.integer <= 120',
  role: "'member' | 'editor' | 'admin'",
};

const user = object({ ...profile, 'newsletter?': 'boolean', 'handle?': /^[a-z0-9_]{3,20}$/, 'bio?': 'string <= 500' });

const line = object({ sku: /^[A-Z]{3}-\d{4}$/, qty: '1 <= number.integer <= 999', price: 'number >= 0' });

const order = object({
  email: 'string.email',
  currency: "'EUR' | 'USD'",
  address: object({ street: '1 <= string <= 100', city: '1 <= string <= 50', zip: /^\d{5}$/ }),
  lines: line.array().atLeastLength(1),
});

const query = object({
  'q?': 'string <= 100',
  page: type('string.integer.parse').to('number >= 1'),
  'limit?': type('string.integer.parse').to('1 <= number <= 100'),
  'inStock?': 'string.boolean.parse',
  'sort?': "'newest' | 'price' | 'name'",
  'since?': day,
});

const signUpFields = {
  name: '2 <= string <= 50',
  email: type('string')
    .pipe((text) => text.trim().toLowerCase())
    .to('string.email'),
  password: '8 <= string <= 72',
  passwordAgain: 'string',
};

// For a field that another makes required, a union is faster than `narrow`.
const signUp = object({ ...signUpFields, account: "'personal'", 'company?': 'string <= 100' })
  .or(object({ ...signUpFields, account: "'business'", company: '1 <= string <= 100' }))
  .narrow(
    ({ password, passwordAgain }, context) =>
      password === passwordAgain ||
      context.reject({ message: 'must match the password', relativePath: ['passwordAgain'] }),
  );

const [name, age] = ['1 <= string <= 50', '0 <= number.integer <= 17'];
const guest = object({ name, ticket: "'adult'", 'age?': age }).or(object({ name, ticket: "'child'", age }));

const booking = object({
  arrival: day,
  departure: day,
  payment: object({ method: "'card'", last4: /^\d{4}$/ }).or(
    object({ method: "'invoice'", reference: '1 <= string <= 50' }),
  ),
  guests: guest.array().atLeastLength(1),
}).narrow(
  ({ arrival, departure }, context) =>
    departure > arrival || context.reject({ message: 'must be after the arrival', relativePath: ['departure'] }),
);

const formats = object({ id: 'string.uuid', url: 'string.url', at: 'string.date.iso', ip: 'string.ip' });

/** ArkType finds its errors only when they are read, and the job is to have them. */
const parserOf = (schema) => (input) => {
  const result = schema(input);
  return result instanceof type.errors ? result.issues.map(({ path, message }) => ({ path, message })) : result;
};

const parseSignUp = parserOf(signUp);

export const validators = {
  user: parserOf(user),
  order: parserOf(order),
  query: parserOf(query),
  signUp: parseSignUp,
  booking: parserOf(booking),
  formats: parserOf(formats),
  // ArkType has no async rules. Its guide says to run them on the validated data.
  async signUpAsync(input) {
    const result = parseSignUp(input);
    return Array.isArray(result) || (await isFree(result.email)) ? result : [{ path: ['email'], message: 'is taken' }];
  },
  patch: parserOf(object(profile).partial()),
};

export const read = (result) =>
  Array.isArray(result) ? { messages: result.map(({ message }) => message) } : { value: result };
