import type { FilterUse } from '../declarations';
import { displayName } from '../declarations/decorator';
import type { BoundFilter, Shape } from '../shapes';
import { isAsyncFunction } from '../values/built-ins';
import { createSite, DECLARE_ASYNC, isDeclaredAsync } from './bind';
import { stageOf } from './kind';
import { takesOnlyValue } from './parameters';
import type { Scope } from './references';

/** Applies a filter's arguments. */
export function bindFilter(use: FilterUse, shape: Shape, scope: Scope): BoundFilter {
  const site = createSite(use, shape, scope);
  if (use.definition.hasEffects && stageOf(use) === 'before') {
    site.refuse('it runs only once the whole payload is valid, so it must be an after-filter');
  }
  const filter = use.definition.filter.call(site, ...use.args) as BoundFilter['filter'];
  if (typeof filter !== 'function') site.refuse('its "filter" must return the function that filters a value');
  const isAsync = isDeclaredAsync(use);
  if (!isAsync && isAsyncFunction(filter)) site.refuse(DECLARE_ASYNC);
  return {
    use,
    filter,
    isAsync,
    needsContext: !takesOnlyValue(filter),
    where: `${shape.where}: ${displayName(use.definition.name)}`,
  };
}
