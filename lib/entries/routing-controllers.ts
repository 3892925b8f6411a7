import { extendDrivers } from '../http/controllers/drivers';
import { watchControllers } from '../http/controllers/unchecked';

export {
  ValidatedBody,
  ValidatedCookies,
  ValidatedHeaders,
  ValidatedParam,
  ValidatedParams,
  ValidatedQuery,
} from '../http/controllers/decorators';
export { Returns } from '../http/controllers/returns';
export type { ParameterTarget } from '../http/controllers/targets';
export type { RequestOptions } from '../http/check/part';

extendDrivers();
watchControllers();
