import type { Condition, Leaf, Use, ValuePlan } from './plans';

/** A user's function in the source. */
export interface Site {
  role: 'rule' | 'condition' | 'exclusion' | 'before' | 'after' | 'default';
  /** Absent for a `Check`. */
  value?: ValuePlan;
  use?: Use;
  /** The class of a `Check`. */
  className?: string;
}

/** Wraps the source of a function, so that its calls are recorded. */
export type Spy = (site: Site, source: string) => string;

export const STAFF = "groups: ['staff']";

export const LEAF_RULES: Record<Leaf, string[][]> = {
  mode: [['In', "['x', 'y']"]],
  string: [['IsString'], ['MinLength', '2'], ['Alpha']],
  email: [['Email']],
  integer: [['Integer'], ['Min', '0'], ['NotIn', '[-1]']],
  bigint: [['Min', '0']],
  boolean: [['IsBoolean']],
  date: [['IsDate'], ['After', "'2000-01-01'"]],
  scalar: [['NotIn', "['never', 0.5]"]],
  any: [['NotEquals', "'never'"]],
  object: [['IsObject']],
};

/** What filters do to a value. Running twice, or not at all, shows in the result. */
const CHANGES: Partial<Record<ValuePlan['type'], string>> = {
  string: "typeof value === 'string' && value.length > 1 ? value + 'z' : value",
  integer: "typeof value === 'number' ? value + 2 : value",
  list: 'Array.isArray(value) ? value.toReversed() : value',
};

type Optional = string | false | undefined;

export function call(name: string, args: Optional[] = [], options: Optional[] = []): string {
  const members = options.filter(Boolean);
  return `${name}(${[...args, members.length > 0 && `{ ${members.join(', ')} }`].filter(Boolean).join(', ')})`;
}

const literal = (value: Condition['is']) => (typeof value === 'string' ? `'${value}'` : `${value}`);

const holds = ({ path, is }: Condition) =>
  `${path.startsWith('$.') ? `root.${path.slice(2)}` : `parent.${path}`} === ${literal(is)}`;

/** The source of a decorator. `at` is the value that it is on, or the class of a `Check`. */
export function decoratorOf(use: Use, at: Pick<Site, 'value' | 'className'>, spy: Spy): string {
  const { name, other, condition, when } = use;
  const own = (role: Site['role'], parameters: string, body: string) =>
    spy({ role, use, ...at }, `(${parameters}) => ${use.async && role !== 'condition' ? `later(${body})` : body}`);
  const options = [
    use.grouped && STAFF,
    use.async && 'async: true',
    when && `when: ${own('condition', 'value, { parent, root }', holds(when))}`,
  ];
  const parameters = use.withContext ? 'value, context' : 'value';
  const changed = (at.value && CHANGES[at.value.type]) ?? 'value';
  switch (name) {
    case 'Between':
      return call(name, ['2', '4'], options);
    case 'Custom':
      return call(name, [own('rule', 'value, context', 'isLucky(value)')], options);
    case 'Check':
      return call(name, [own('rule', 'value, context', 'isLucky(value)')], [...options, other && `field: '${other}'`]);
    case 'OwnRule':
      return call(name, [own('rule', 'value', 'isLucky(value)')], options);
    case 'OwnBatch':
      return call(name, [own('rule', 'values, contexts', 'later(values.map(isLucky))')], options);
    case 'Before':
      return call('Transform', [own('before', parameters, changed)], options);
    case 'AfterAll':
    case 'Vanish': {
      const filter = own('after', parameters, name === 'Vanish' ? 'undefined' : changed);
      return call('Transform', [filter], [...options, "stage: 'after'"]);
    }
  }
  if (!condition) return call(name, [other && `'${other}'`], options);
  if (!condition.byPredicate) return call(name, [`'${condition.path}'`, literal(condition.is)], options);
  const role = name.startsWith('Exclude') ? 'exclusion' : 'condition';
  return call(name, [own(role, 'parent, { root }', holds(condition))], options);
}
