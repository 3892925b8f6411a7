// The planner does not import what prepares a file, or every bundle would hold the detection of types. Each rule and
// filter for files brings that along instead.

import { FILES } from '../features/files';
import * as builtIn from '../model/declarations/define';
import { prepareFiles } from './prepare';

const needs = [FILES];

export const defineRule: typeof builtIn.defineRule = (definition) =>
  builtIn.defineRule({ ...definition, needs, facts: { ...definition.facts, prepareFiles } });

export const defineFilter: typeof builtIn.defineFilter = (definition) =>
  builtIn.defineFilter({ ...definition, needs, facts: { ...definition.facts, prepareFiles } });
