import { declareUse, type TaggedDefinition } from './arguments';
import { fieldDecorator, refuseUncalled } from './decorator';
import type { FieldDecorator, WithOptions } from './decorator-types';
import type {
  FilterDefinition,
  FilterOptions,
  PresenceDefinition,
  RuleDefinition,
  RuleOptions,
  ValueOf,
} from '../definitions';
import type { Kind } from '../values/kinds';
import { registerBuiltIn } from './registry';

/** What `defineRule` returns: call it to get the decorator. */
export type RuleFactory<Args extends unknown[] = [], Accepted = unknown, Settings = object> = (
  ...args: WithOptions<Args, RuleOptions, Settings>
) => FieldDecorator<Accepted>;

/** What `defineFilter` returns: call it to get the decorator. */
export type FilterFactory<Args extends unknown[] = [], Accepted = unknown, Settings = object> = (
  ...args: WithOptions<Args, FilterOptions, Settings>
) => FieldDecorator<Accepted>;

/** Defines a built-in rule, and returns its decorator. */
export function defineRule<
  Args extends unknown[] = never,
  Accepts extends Kind = Kind,
  Settings extends object = object,
>(definition: RuleDefinition<Args, Accepts, Settings>): RuleFactory<Args, ValueOf<Accepts>, Settings> {
  return publish({ type: 'rule', definition } as TaggedDefinition);
}

/** Defines a built-in filter, and returns its decorator. */
export function defineFilter<
  Args extends unknown[] = never,
  Accepts extends Kind = Kind,
  Settings extends object = object,
>(definition: FilterDefinition<Args, Accepts, Settings>): FilterFactory<Args, unknown, Settings> {
  return publish({ type: 'filter', definition } as TaggedDefinition);
}

/** Defines a rule about whether a field is there. */
export function definePresence<Args extends unknown[] = []>(definition: PresenceDefinition<Args>): RuleFactory<Args> {
  return publish({ type: 'presence', definition } as TaggedDefinition);
}

/** Registers a definition's name, and gives the function that makes its decorator. */
export function publish<Accepted>(
  tagged: TaggedDefinition,
  register = registerBuiltIn,
): (...args: unknown[]) => FieldDecorator<Accepted> {
  register(tagged);
  return (...args) => {
    refuseUncalled(tagged.definition.name, args);
    return fieldDecorator(declareUse(tagged, args));
  };
}
