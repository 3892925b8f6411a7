import { call, decoratorOf, LEAF_RULES, STAFF, type Site, type Spy } from './decorators';
import { classesOf, placesInBranches, placesOf } from './places';
import { fieldsOf, keyOf, valuesIn, type ClassPlan, type FieldPlan, type ValuePlan } from './plans';

/** Ways to declare the same class that must not change what it accepts or gives. */
export interface Variant {
  /** Rules out the shortcut of a blank instance. */
  withConstructor?: boolean;
  /** Gives every value a rule that passes, and so sends it down the late path. It throws if given a wrong value. */
  probe?: 'sync' | 'async';
}

/** What is written before the rules of the type. A `Transform` behind `ToBigInt` would leave the kind unknown. */
const LEADING = /^(Required|Optional|Present|Filled|Prohibited|Exclude|Trim|EmptyToNull|Before)/;

const MESSAGES = "messages: { required: 'send :attribute', custom: 'no luck for :attribute', min: 'not under :min' }";

/** The JavaScript that declares a plan's classes. What a failing test prints is what it ran. */
export class Source {
  readonly text: string;
  /** By the number that the text gives to `spy`. */
  readonly sites: Site[] = [];
  /** By the number that the text gives to `probe`. */
  readonly probed: ValuePlan[] = [];
  readonly #inBranches: Set<ValuePlan>;
  readonly #spy: Spy = (site, source) => `spy(${this.sites.push(site) - 1}, ${source})`;

  constructor(
    plan: ClassPlan,
    private readonly variant: Variant = {},
  ) {
    const all = placesOf(plan);
    this.#inBranches = new Set(variant.probe && [...placesInBranches(all)].map(({ value }) => value));
    this.text = classesOf(plan)
      .filter(({ name }) => !name.startsWith('Inline'))
      .map((one) => (one.isSchema ? this.#schema(one) : this.#class(one)))
      .join('\n');
  }

  /** A real class with a property for each field, as the compiler emits it for ES2022. */
  #class(plan: ClassPlan): string {
    const { name, fields, base, checks = [], undecorated, unknownKeys } = plan;
    const declared = fields.filter((field) => !isAmendment(field.value));
    const members = [
      ...declared.filter(({ accessor }) => !accessor).map((field) => `${field.name}${initialiser(field)};`),
      undecorated && (undecorated === 'bare' ? 'undecorated;' : "undecorated = 'own';"),
      ...declared.filter(({ accessor }) => accessor).map(accessorOf),
      plan.hasConstructor
        ? `constructor() { ${base ? 'super(); ' : ''}constructed(this); }`
        : this.variant.withConstructor && `constructor() { ${base ? 'super(); ' : ''}}`,
      undecorated && 'method() {}',
    ];
    return [
      `class ${name}${base ? ` extends ${baseOf(base)}` : ''} { ${members.filter(Boolean).join(' ')} }`,
      ...fields.map((field) => `decorate(${[name, `'${field.name}'`, ...this.#field(field)].join(', ')});`),
      ...checks.map((use) => `${decoratorOf(use, { className: name }, this.#spy)}(${name});`),
      ...(unknownKeys ? [`UnknownKeys('${unknownKeys}')(${name});`] : []),
    ].join('\n');
  }

  #schema({ name, fields, hasMessages, unknownKeys }: ClassPlan): string {
    const keysOf = (key: string, value: ValuePlan, rules: string[]): string[] => [
      ...(rules.length > 0 ? [`  '${key}': [${rules.join(', ')}],\n`] : []),
      ...(value.type === 'inline' ? value.of.fields.flatMap((field) => fieldKeys(`${key}.`, field)) : []),
      ...(value.type === 'list' && isDotted(value) ? keysOf(`${key}.*`, value.item, this.#value(value.item)) : []),
    ];
    const fieldKeys = (prefix: string, field: FieldPlan) =>
      keysOf(prefix + field.name, field.value, this.#field(field));
    const keys = `{\n${fields.flatMap((field) => fieldKeys('', field)).join('')}}`;
    const options = [`name: '${name}'`, hasMessages && MESSAGES, unknownKeys && `unknownKeys: '${unknownKeys}'`];
    return `const ${name} = ${call('defineSchema', [keys], options)};`;
  }

  #field(field: FieldPlan): string[] {
    const { fallback, value } = field;
    return [
      ...(field.renamed ? [`From('${keyOf(field)}')`] : []),
      ...(fallback?.by === 'decorator' ? [`Default(${fallback.source})`] : []),
      ...(fallback?.by === 'function'
        ? [`Default(${this.#spy({ role: 'default', value }, `() => ${fallback.source}`)})`]
        : []),
      ...this.#value(value),
    ];
  }

  #value(value: ValuePlan): string[] {
    const { uses = [] } = value;
    const isFirst = ({ name }: { name: string }) => LEADING.test(name);
    const write = (some: typeof uses) => some.map((use) => decoratorOf(use, { value }, this.#spy));
    const [probeFilters, probeRules] = this.#probes(value);
    return [
      ...probeFilters,
      ...write(uses.filter(isFirst)),
      ...this.#type(value),
      ...write(uses.filter((use) => !isFirst(use))),
      ...probeRules,
    ];
  }

  #type(value: ValuePlan): string[] {
    const options = [value.grouped && STAFF];
    const listed = (inner: ValuePlan, more: string[] = []) => `[${[...more, ...this.#value(inner)].join(', ')}]`;
    switch (value.type) {
      case 'inherited':
      case 'inline':
        return [];
      case 'list':
        return [
          call('Max', ['4'], options),
          ...(isDotted(value) ? [] : [call('Each', this.#value(value.item), options)]),
        ];
      case 'dictionary':
        return [call('Dictionary', this.#value(value.item), options)];
      case 'tuple': {
        const isOptional = (index: number) => value.lastIsOptional && index === value.items.length - 1;
        const items = value.items.map((item, index) => listed(item, isOptional(index) ? ['Optional()'] : []));
        return [call('Tuple', items, options)];
      }
      case 'anyOf': {
        const branches = value.branches.map((branch) => listed(branch));
        return [call('AnyOf', branches, [...options, value.byKind && 'byKind: true'])];
      }
      case 'nested':
        return [call('Nested', [value.of.name], options)];
      case 'recursive':
        return [call('Nested', [`() => ${value.className}`], options)];
      case 'union':
        return [call('Union', ["'tag'", `{ ${value.classes.map(({ name }) => name).join(', ')} }`], options)];
      default:
        return [
          ...({ bigint: ['ToBigInt()'], any: ['Any()'] }[value.type as string] ?? []),
          ...LEAF_RULES[value.type].map(([name, ...args]) => call(name, args, options)),
        ];
    }
  }

  #probes(value: ValuePlan): [filters: string[], rules: string[]] {
    if (!this.variant.probe || isAmendment(value)) return [[], []];
    const index = this.probed.push(value) - 1;
    // A rule outside the group would declare a field that is otherwise an unknown key.
    const groups = holdsGroup(value) && STAFF;
    // A branch cannot wait for a filter, and rules that wait would have no say in the choice of a branch.
    if (this.variant.probe === 'sync' || this.#inBranches.has(value))
      return [[], [call('Custom', [`probe(${index})`], [groups])]];
    return [
      ['Transform(async (value) => value, { async: true })'],
      [call('Custom', [`probe(${index}, 'async')`], [groups, 'async: true'])],
    ];
  }
}

const isAmendment = (value: ValuePlan) => value.type === 'inherited' || ('item' in value && isAmendment(value.item));

const holdsGroup = (value: ValuePlan) => !!value.grouped || valuesIn(value).some(holdsGroup);

const isDotted = (value: ValuePlan) => value.type === 'list' && value.item.type === 'inline';

const initialiser = ({ fallback }: FieldPlan) => (fallback?.by === 'initialiser' ? ` = ${fallback.source}` : '');

function accessorOf(field: FieldPlan): string {
  const { name, accessor, fallback } = field;
  const store = accessor === 'private' ? `this.#${name}` : `hidden(this).${name}`;
  const start = accessor === 'private' ? `#${name}${initialiser(field)}; ` : '';
  const isLazy = accessor === 'weakMap' && fallback?.by === 'initialiser';
  const read = isLazy ? `'${name}' in hidden(this) ? ${store} : (${store} = ${fallback.source})` : store;
  return `${start}get ${name}() { return ${read}; } set ${name}(value) { ${store} = received('${name}', value); }`;
}

function baseOf({ how, classes, omitted = [] }: NonNullable<ClassPlan['base']>): string {
  const [first] = classes;
  const listed = (names: string[]) => `[${names.map((name) => `'${name}'`).join(', ')}]`;
  const kept = fieldsOf(first).flatMap(({ name }) => (omitted.includes(name) ? [] : [name]));
  return {
    extends: first.name,
    partial: `PartialType(${first.name})`,
    pick: `PickType(${first.name}, ${listed(kept)})`,
    omit: `OmitType(${first.name}, ${listed(omitted)})`,
    intersection: `IntersectionType(${classes.map(({ name }) => name).join(', ')})`,
  }[how];
}
