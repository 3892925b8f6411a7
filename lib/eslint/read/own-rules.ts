import type { Declaration } from '../../model/declarations';
import { fieldDecorator } from '../../model/declarations/decorator';
import { isPlainObject } from '../../model/values/kinds';

/**
 * Stands in for what `defineRule` or `defineFilter` returns. The real functions would register the name for the whole
 * process, and count the arguments of a function that is never run here.
 */
export function ownRule(type: 'rule' | 'filter', described: object): (...args: unknown[]) => unknown {
  const definition = { ...described, assumes: undefined, facts: { runsOwnCode: true } };
  return (...args) => {
    const { groups, when, stage } = Object.assign({}, ...args.filter(isPlainObject));
    const use = { type, definition, args, settings: {}, options: { groups, when, stage }, spelled: false };
    return fieldDecorator(use as unknown as Declaration);
  };
}
