export { standardSchema } from './standard-schema';
export type { StandardResult, StandardSchema } from './standard-types';
