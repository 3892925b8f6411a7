export {
  validate,
  validated,
  validateRoutes,
  type KoaContext,
  type KoaMiddleware,
  type KoaOnError,
} from '../http/middleware/koa';
export type * from '../http/middleware/public-types';
