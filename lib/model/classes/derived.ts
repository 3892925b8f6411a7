import { ofType, settingsOf, type Declaration, type DtoClass } from '../declarations';
import { refuse } from '../errors/definition-error';
import { declarationsOf, lineageOf, requireDtoClass } from './inheritance';
import { className, declareCheck, declareField, declareSettings } from '../declarations/metadata';
import { didYouMean } from '../errors/suggest';

/** A class that another can extend. */
type DerivedClass<Instance> = new () => Instance;

/** Methods stay as they are; every other property becomes optional. */
type OptionalFields<Instance> = Partial<Instance> & Pick<Instance, MethodNames<Instance>>;

type MethodNames<Instance> = {
  [Key in keyof Instance]-?: 0 extends 1 & Instance[Key]
    ? never
    : Instance[Key] extends (...args: never[]) => unknown
      ? Key
      : never;
}[keyof Instance];

type AllOf<Classes> = Classes extends readonly [DtoClass<infer First>, ...infer Rest] ? First & AllOf<Rest> : unknown;

/** A class whose fields may all be absent and have no default, as under `partial`. What is sent keeps its rules. */
export function PartialType<Instance extends object>(base: DtoClass<Instance>): DerivedClass<OptionalFields<Instance>> {
  const derived = subclass(requireDtoClass(base, 'PartialType'), `Partial${className(base)}`);
  for (const name of declarationsOf(base).fields.keys())
    declareField(derived, name, [{ type: 'settings', settings: { partial: true } }]);
  return derived as DerivedClass<OptionalFields<Instance>>;
}

/** A class with only these fields of another. */
export function PickType<Instance extends object, const Key extends keyof Instance & string>(
  base: DtoClass<Instance>,
  names: readonly Key[],
): DerivedClass<Pick<Instance, Key>> {
  const omitted = propertiesOf(base, names, 'PickType').filter((name) => !names.includes(name as Key));
  return without(base, omitted, `Picked${className(base)}`) as DerivedClass<Pick<Instance, Key>>;
}

/** A class with all but these fields of another. */
export function OmitType<Instance extends object, const Key extends keyof Instance & string>(
  base: DtoClass<Instance>,
  names: readonly Key[],
): DerivedClass<Omit<Instance, Key>> {
  propertiesOf(base, names, 'OmitType');
  return without(base, [...names], `Omitted${className(base)}`) as DerivedClass<Omit<Instance, Key>>;
}

/** A class with the fields, checks and methods of all of these. A field that several have keeps the rules of each. */
export function IntersectionType<const Classes extends readonly [DtoClass, ...DtoClass[]]>(
  ...classes: Classes
): DerivedClass<AllOf<Classes>> {
  const [first, ...others] = [classes[0], ...classes.slice(1)].map((one) => requireDtoClass(one, 'IntersectionType'));
  const derived = subclass(withInitialValues(first, others), classes.map(className).join('And'));
  const { fields, checks } = declarationsOf(first);
  const known = new Set(checks);
  for (const other of others) {
    const { fields: more, checks: moreChecks, settings } = declarationsOf(other);
    for (const [name, declarations] of more) fields.set(name, combine(fields.get(name), declarations));
    for (const check of moreChecks) known.add(check);
    const { unknownKeys, messages } = declarationsOf(derived).settings;
    declareSettings(derived, {
      unknownKeys: unknownKeys ?? settings.unknownKeys,
      ...(settings.messages && { messages: { ...settings.messages, ...messages } }),
    });
    copyMethods(other, derived);
  }
  for (const [name, declarations] of fields)
    declareField(derived, name, [...declarations, { type: 'settings', settings: { override: true } }]);
  for (const check of [...known].slice(checks.length).reverse()) declareCheck(derived, check);
  return derived as DerivedClass<AllOf<Classes>>;
}

/** Extending keeps methods, initialisers and `#private` fields at work. */
function subclass(base: DtoClass, name: string): DtoClass {
  return Object.defineProperty(class extends base {}, 'name', { value: name });
}

function without(base: DtoClass, omitted: readonly string[], name: string): DtoClass {
  const derived = subclass(base, name);
  declareSettings(derived, { omitted });
  return derived;
}

/** All the properties of a class. Refuses `names` that are not among them, since a misspelt one would leave a field in. */
function propertiesOf(base: DtoClass, names: readonly string[], caller: string): string[] {
  requireDtoClass(base, caller);
  const where = `${caller}(${className(base)})`;
  if (!Array.isArray(names)) refuse(where, 'it takes a list of field names');
  const properties = [...new Set([...declarationsOf(base).fields.keys(), ...Object.keys(new base())])];
  for (const name of names) {
    if (!properties.includes(name) && !(name in base.prototype))
      refuse(where, `"${name}" is not a declared field${didYouMean(name, properties)}`);
  }
  return properties;
}

function withInitialValues(first: DtoClass, others: readonly DtoClass[]): DtoClass {
  const initialValuesOf = (other: DtoClass): [string, unknown][] => {
    const { omitted = [] } = declarationsOf(other).settings;
    return Object.entries(new other()).filter(([name, value]) => value !== undefined && !omitted.includes(name));
  };
  const initialised = others.filter((other) => initialValuesOf(other).length > 0);
  if (initialised.length === 0) return first;
  const names = initialised.map((other) => initialValuesOf(other).map(([name]) => name));
  return class extends first {
    constructor() {
      super();
      initialised.forEach((other, index) => {
        const values = new other() as Record<string, unknown>;
        for (const name of names[index]) (this as Record<string, unknown>)[name] = values[name];
      });
    }
  };
}

function copyMethods(from: DtoClass, to: DtoClass): void {
  for (const link of lineageOf(from)) {
    if (to.prototype instanceof link) continue;
    const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(link.prototype);
    Object.defineProperties(to.prototype, members);
  }
}

/** The rules of both. The field may be absent or null only if both say so, and no filter runs twice. */
function combine(first: readonly Declaration[] | undefined, second: readonly Declaration[]): readonly Declaration[] {
  if (first === undefined) return second;
  const isNullable = (some: readonly Declaration[]): boolean =>
    ofType(some, 'presence').some((use) => use.definition.demand === 'nullable');
  const isRepeated = (one: Declaration): boolean =>
    first.some((old) => {
      if (one.type === 'filter')
        return old.type === 'filter' && old.definition === one.definition && old.args[0] === one.args[0];
      return one.type === 'nested' ? old.type === 'nested' && old.target() === one.target() : old === one;
    });
  const isLooser = (one: Declaration): boolean =>
    one.type === 'presence' &&
    (one.definition.demand === 'optional' ||
      (one.definition.demand === 'nullable' && !(isNullable(first) && isNullable(second))));
  const both = [...first, ...second.filter((one) => !isRepeated(one))].filter((one) => !isLooser(one));
  return [
    ...both,
    { type: 'settings', settings: { partial: settingsOf(first).partial && settingsOf(second).partial } },
  ];
}
