export type { ExistsSettings, UniqueSettings } from './conditions';
export { Exists, Unique } from './rules';
