import { parserOf, schemas } from './zod-schemas.mjs';

export { read } from './zod-schemas.mjs';

export const validators = {
  user: parserOf(schemas.user),
  order: parserOf(schemas.order),
  query: parserOf(schemas.query),
};
