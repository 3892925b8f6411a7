import { isFree } from '../build/contenders/accounts.js';
import { parserOf, schemas, signUpWith, typedEmail } from './zod-schemas.mjs';

export { read } from './zod-schemas.mjs';

const signUpAsync = signUpWith(typedEmail.refine(isFree, 'is taken'));

export const validators = {
  user: parserOf(schemas.user),
  order: parserOf(schemas.order),
  query: parserOf(schemas.query),
  signUp: parserOf(schemas.signUp),
  booking: parserOf(schemas.booking),
  formats: parserOf(schemas.formats),
  async signUpAsync(input) {
    const result = await signUpAsync.safeParseAsync(input);
    return result.success ? result : result.error.issues;
  },
  patch: parserOf(schemas.patch),
};
