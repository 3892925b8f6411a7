import type { RuleContext } from '../model/definitions/context';
import type { FieldDecorator } from '../model/declarations/decorator-types';
import type { FilterOptions } from '../model/definitions';
import { defineFilter } from './define';

export interface TransformOptions extends FilterOptions {
  /** Must be set if the function returns a promise. */
  async?: boolean;
}

/**
 * Changes the value with a function of your own. When it runs before the rules, the value may be of any type, but is
 * never null.
 */
export const Transform = defineFilter({
  name: 'transform',
  facts: { runsOwnCode: true },
  params: ['transform'],
  settings: { async: false },
  repeatable: true,
  filter(transform: (value: unknown, context: RuleContext) => unknown) {
    if (typeof transform !== 'function') this.refuse('it takes a function that returns the new value');
    return transform;
  },
}) as <Value = unknown, Parent = Record<string, unknown>, Context = unknown>(
  transform: (value: Value, context: RuleContext<Parent, Context>) => unknown,
  options?: TransformOptions,
) => FieldDecorator;
