import * as v from 'valibot';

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

export const validators = {
  user: (input) => v.safeParse(user, input),
  order: (input) => v.safeParse(order, input),
  query: (input) => v.safeParse(query, input),
};

export const read = (result) =>
  result.success ? { value: result.output } : { messages: result.issues.map(({ message }) => message) };
