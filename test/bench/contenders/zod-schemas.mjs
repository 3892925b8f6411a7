import { z } from 'zod';

/** For a field that another makes required, a union is faster than `refine`. */
export function signUpWith(email) {
  const fields = {
    name: z.string().min(2).max(50),
    email,
    password: z.string().min(8).max(72),
    passwordAgain: z.string(),
  };
  return z
    .discriminatedUnion('account', [
      z.object({ ...fields, account: z.literal('personal'), company: z.string().max(100).optional() }),
      z.object({ ...fields, account: z.literal('business'), company: z.string().min(1).max(100) }),
    ])
    .refine(({ password, passwordAgain }) => password === passwordAgain, {
      path: ['passwordAgain'],
      error: 'must match the password',
    });
}

export const typedEmail = z.string().trim().toLowerCase().check(z.email());

const [name, age] = [z.string().min(1).max(50), z.int().min(0).max(17)];
const guest = z.discriminatedUnion('ticket', [
  z.object({ name, ticket: z.literal('adult'), age: age.optional() }),
  z.object({ name, ticket: z.literal('child'), age }),
]);

export const schemas = {
  user: z.object({
    name: z.string().min(2).max(50),
    email: z.email(),
    age: z.int().min(18).max(120),
    role: z.enum(['member', 'editor', 'admin']),
    newsletter: z.boolean().optional(),
    handle: z
      .string()
      .regex(/^[a-z0-9_]{3,20}$/)
      .optional(),
    bio: z.string().max(500).optional(),
  }),
  order: z.object({
    email: z.email(),
    currency: z.enum(['EUR', 'USD']),
    address: z.object({
      street: z.string().min(1).max(100),
      city: z.string().min(1).max(50),
      zip: z.string().regex(/^\d{5}$/),
    }),
    lines: z
      .array(
        z.object({ sku: z.string().regex(/^[A-Z]{3}-\d{4}$/), qty: z.int().min(1).max(999), price: z.number().min(0) }),
      )
      .min(1),
  }),
  query: z.object({
    q: z.string().max(100).optional(),
    page: z.coerce.number().int().min(1),
    limit: z.coerce.number().int().min(1).max(100).optional(),
    inStock: z.stringbool().optional(),
    sort: z.enum(['newest', 'price', 'name']).optional(),
    since: z.coerce.date().optional(),
  }),
  signUp: signUpWith(typedEmail),
  booking: z
    .object({
      arrival: z.coerce.date(),
      departure: z.coerce.date(),
      payment: z.discriminatedUnion('method', [
        z.object({ method: z.literal('card'), last4: z.string().regex(/^\d{4}$/) }),
        z.object({ method: z.literal('invoice'), reference: z.string().min(1).max(50) }),
      ]),
      guests: z.array(guest).min(1),
    })
    .refine(({ arrival, departure }) => departure > arrival, {
      path: ['departure'],
      error: 'must be after the arrival',
    }),
  formats: z.object({
    id: z.uuid(),
    url: z.url(),
    at: z.iso.datetime({ offset: true }),
    ip: z.union([z.ipv4(), z.ipv6()]),
  }),
  patch: z
    .object({
      name: z.string().min(2).max(50),
      email: z.email(),
      age: z.int().min(18).max(120),
      role: z.enum(['member', 'editor', 'admin']),
    })
    .partial(),
};

/** Zod words its errors only when they are read, and the job is to have them. */
export const parserOf = (schema) => (input) => {
  const result = schema.safeParse(input);
  return result.success ? result : result.error.issues;
};

export const read = (result) =>
  result.success ? { value: result.data } : { messages: result.map(({ message }) => message) };
