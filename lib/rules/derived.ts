import { INTERSECTIONS } from '../features/intersections';
import { setting, type DtoClass } from '../model/declarations';
import { refuse } from '../model/errors/definition-error';
import { declarationsOf, requireDtoClass, subclass } from '../model/classes/inheritance';
import { intersectionOf } from '../model/classes/intersection';
import { className, declareField, declareSettings } from '../model/declarations/metadata';
import { didYouMean } from '../model/errors/suggest';
import { provide } from '../model/features';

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
  for (const name of declarationsOf(base).fields.keys()) declareField(derived, name, [setting({ partial: true })]);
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
  provide(INTERSECTIONS);
  const all = [classes[0], ...classes.slice(1)].map((one) => requireDtoClass(one, 'IntersectionType'));
  return intersectionOf(all) as DerivedClass<AllOf<Classes>>;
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
