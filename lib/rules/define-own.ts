import { ASYNC_RULES } from '../features/async-rules';
import { FILTERS } from '../features/filters';
import { REFERENCES } from '../features/references';
import type { FilterDefinition, RuleDefinition, ValueOf } from '../model/definitions';
import { refuse } from '../model/errors/definition-error';
import { provide } from '../model/features';
import { KINDS, type Kind } from '../model/values/kinds';
import type { TaggedDefinition } from '../model/declarations/arguments';
import { publish, type FilterFactory, type RuleFactory } from '../model/declarations/define';
import { registerOwn } from '../model/declarations/registry';

/** Defines a rule and returns its decorator. Its name works in rule strings too, and wins over a built-in one. */
export function defineRule<
  Args extends unknown[] = never,
  Accepts extends Kind = Kind,
  Settings extends object = object,
>(definition: RuleDefinition<Args, Accepts, Settings>): RuleFactory<Args, ValueOf<Accepts>, Settings> {
  provide({ ...REFERENCES, ...ASYNC_RULES });
  const where = checkBasics('defineRule', definition);
  if (typeof (definition.test ?? definition.testAll) !== 'function' && !definition.checksKind) {
    refuse(where, 'give it a "test", such as (min) => (value) => value >= min');
  }
  if (!definition.message) refuse(where, 'give it a "message", such as ":attribute must be even"');
  if (definition.checksKind && definition.accepts?.length !== 1) refuse(where, 'a type rule accepts exactly one kind');
  return publish({ type: 'rule', definition } as TaggedDefinition, registerOwn);
}

/** Defines a filter and returns its decorator. Its name works in filter strings too, and wins over a built-in one. */
export function defineFilter<
  Args extends unknown[] = never,
  Accepts extends Kind = Kind,
  Settings extends object = object,
>(definition: FilterDefinition<Args, Accepts, Settings>): FilterFactory<Args, unknown, Settings> {
  provide({ ...REFERENCES, ...FILTERS });
  const where = checkBasics('defineFilter', definition);
  if (typeof definition.filter !== 'function') refuse(where, 'give it a "filter", such as () => (text) => text.trim()');
  return publish({ type: 'filter', definition } as TaggedDefinition, registerOwn);
}

function checkBasics(caller: string, definition: { name: string; accepts?: readonly Kind[] }): string {
  const name: unknown = definition?.name;
  if (typeof name !== 'string' || !/^[a-z]\w*$/i.test(name)) {
    refuse(caller, 'give it a "name" of letters and digits, such as "evenNumber"');
  }
  const where = `${caller} "${name}"`;
  const { accepts = KINDS } = definition;
  if (!Array.isArray(accepts) || accepts.length === 0 || !accepts.every((kind) => KINDS.includes(kind))) {
    refuse(where, `"accepts" must list some of: ${KINDS.join(', ')}`);
  }
  return where;
}
