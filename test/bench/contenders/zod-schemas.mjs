import { z } from 'zod';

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
};

/** Zod words its errors only when they are read, and the job is to have them. */
export const parserOf = (schema) => (input) => {
  const result = schema.safeParse(input);
  return result.success ? result : result.error.issues;
};

export const read = (result) =>
  result.success ? { value: result.data } : { messages: result.map(({ message }) => message) };
