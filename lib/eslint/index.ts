import { matchParameterType } from './rules/match-parameter-type';
import { matchPropertyType } from './rules/match-property-type';
import { noUndecoratedProperty } from './rules/no-undecorated-property';

export const RULES = {
  'match-property-type': matchPropertyType,
  'match-parameter-type': matchParameterType,
  'no-undecorated-property': noUndecoratedProperty,
};
