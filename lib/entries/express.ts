export {
  validate,
  validated,
  validateRoutes,
  type ExpressMiddleware,
  type ExpressOnError,
} from '../http/middleware/express';
export type * from '../http/middleware/public-types';
