// The planner does not import what prepares a file, or every bundle would hold the detection of types. Each rule and
// filter for files brings that along instead.

import * as builtIn from '../model/declarations/define';
import { prepareFiles } from './prepare';

export const defineRule: typeof builtIn.defineRule = (definition) =>
  builtIn.defineRule({ ...definition, facts: { ...definition.facts, prepareFiles } });

export const defineFilter: typeof builtIn.defineFilter = (definition) =>
  builtIn.defineFilter({ ...definition, facts: { ...definition.facts, prepareFiles } });
