import Ajv from 'ajv';
import addFormats from 'ajv-formats';

const ajv = addFormats(new Ajv({ allErrors: true }));
const object = (required, optional) => ({
  type: 'object',
  properties: { ...required, ...optional },
  required: Object.keys(required),
});
const text = (keywords) => ({ type: 'string', ...keywords });
const integer = (minimum, maximum) => ({ type: 'integer', minimum, maximum });

const user = object(
  {
    name: text({ minLength: 2, maxLength: 50 }),
    email: text({ format: 'email' }),
    age: integer(18, 120),
    role: { enum: ['member', 'editor', 'admin'] },
  },
  { newsletter: { type: 'boolean' }, handle: text({ pattern: '^[a-z0-9_]{3,20}$' }), bio: text({ maxLength: 500 }) },
);

const line = object({
  sku: text({ pattern: '^[A-Z]{3}-\\d{4}$' }),
  qty: integer(1, 999),
  price: { type: 'number', minimum: 0 },
});

const order = object({
  email: text({ format: 'email' }),
  currency: { enum: ['EUR', 'USD'] },
  address: object({
    street: text({ minLength: 1, maxLength: 100 }),
    city: text({ minLength: 1, maxLength: 50 }),
    zip: text({ pattern: '^\\d{5}$' }),
  }),
  lines: { type: 'array', minItems: 1, items: line },
});

const formats = object({
  id: text({ format: 'uuid' }),
  url: text({ format: 'uri' }),
  at: text({ format: 'date-time' }),
  ip: { anyOf: [text({ format: 'ipv4' }), text({ format: 'ipv6' })] },
});

const patch = object({}, Object.fromEntries(user.required.map((key) => [key, user.properties[key]])));

function checkerOf(schema) {
  const check = ajv.compile(schema);
  return (input) => check(input) || check.errors;
}

/** Ajv makes no new value, and converts only by changing its input, so it has no query, sign-up or booking. */
export const checksOnly = true;

export const validators = {
  user: checkerOf(user),
  order: checkerOf(order),
  formats: checkerOf(formats),
  patch: checkerOf(patch),
};

export const read = (result) => (result === true ? {} : { messages: result.map(({ message }) => message) });
