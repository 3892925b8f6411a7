import vine from '@vinejs/vine';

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

/** VineJS has no call that answers at once. */
export const isAsync = true;

export const validators = {
  user: (input) => user.tryValidate(input),
  order: (input) => order.tryValidate(input),
  query: (input) => query.tryValidate(input),
};

export const read = ([error, value]) =>
  error ? { messages: error.messages.map(({ message }) => message) } : { value };
