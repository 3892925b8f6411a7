import { z } from 'zod';
import { isFree } from '../build/contenders/accounts.js';
import { parserOf, schemas } from './zod-schemas.mjs';

export { read } from './zod-schemas.mjs';

const compiled = (schema) => parserOf(z.compile(schema, { strict: true }));

const signUp = compiled(schemas.signUp);

export const validators = {
  user: compiled(schemas.user),
  order: compiled(schemas.order),
  query: compiled(schemas.query),
  signUp,
  booking: compiled(schemas.booking),
  formats: compiled(schemas.formats),
  // A schema with an async rule cannot be compiled, so the fastest way is to look up after the compiled parse.
  async signUpAsync(input) {
    const result = signUp(input);
    return !result.success || (await isFree(result.data.email)) ? result : [{ path: ['email'], message: 'is taken' }];
  },
  patch: compiled(schemas.patch),
};

/** Another schema, with the same rules under other names and bounds. */
export const another = (n) =>
  compiled(
    z.object({
      [`a${n}`]: z
        .string()
        .min(1)
        .max(10 + n),
      [`b${n}`]: z.email().optional(),
      [`c${n}`]: z
        .number()
        .min(0.5)
        .max(n + 100)
        .optional(),
      [`d${n}`]: z.enum(['x', `y${n}`]).optional(),
      [`e${n}`]: z
        .array(z.int().min(0))
        .max(n + 5)
        .optional(),
    }),
  );
