export type { RequestOptions } from '../part';
export type { RouteExclusion, RouteRules, RouteTable, RouteTableOptions } from '../routes/types';
export type {
  ErrorPolicy,
  PartRules,
  RequestCheck,
  RequestParts,
  RequestRules,
  RulesOptions,
  ValidatedParts,
} from './types';
