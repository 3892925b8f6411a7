import { FILTERS } from '../features/filters';
import * as builtIn from '../model/declarations/define';

export type { FilterFactory } from '../model/declarations/define';

/** Defines a built-in filter, which brings along the code that runs filters. */
export const defineFilter: typeof builtIn.defineFilter = (definition) =>
  builtIn.defineFilter({ ...definition, needs: [FILTERS] });
