export type { RequestOptions } from '../check/part';
export type { RouteExclusion, RouteRules, RouteTable, RouteTableOptions } from '../routes/types';
export type {
  ErrorPolicy,
  PartRules,
  RequestCheck,
  RequestParts,
  RequestRules,
  RulesOptions,
  ValidatedParts,
} from '../contract/types';
