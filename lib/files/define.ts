// The planner does not import what prepares a file, or every bundle would hold the detection of types. Each rule and
// filter for files brings that along instead.

import { ASYNC_RULES } from '../features/async-rules';
import { FILTERS } from '../features/filters';
import * as builtIn from '../model/declarations/define';
import { prepareFiles } from './prepare';

/** A file is prepared by a filter, and some rules must read it. */
const needs = [FILTERS, ASYNC_RULES];

export const defineRule: typeof builtIn.defineRule = (definition) =>
  builtIn.defineRule({ ...definition, needs, facts: { ...definition.facts, prepareFiles } });

export const defineFilter: typeof builtIn.defineFilter = (definition) =>
  builtIn.defineFilter({ ...definition, needs, facts: { ...definition.facts, prepareFiles } });
