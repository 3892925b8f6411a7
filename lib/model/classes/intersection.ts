import { settingsOf, type DtoClass } from '../declarations';
import { className, declareSettings } from '../declarations/metadata';
import { declarationsOf, lineageOf, subclass } from './inheritance';

/** The classes behind each class that `nestedIntersection` made. */
const membersOf = new WeakMap<DtoClass, readonly DtoClass[]>();
const madeByFirst = new WeakMap<DtoClass, { target: DtoClass; isAlternative: boolean }[]>();

/**
 * A class that extends the first, with the methods and initial values of the others. Their fields are merged only
 * when it is read, since that depends on the call's groups, and on nested classes that may not be defined yet.
 */
export function intersectionOf(classes: readonly DtoClass[], isAlternative = false): DtoClass {
  const others = classes.slice(1);
  const samples = others.map((other) => new other());
  const derived = subclass(withInitialValues(classes, samples), classes.map(className).join('And'));
  for (const other of others) copyMethods(other, derived);
  const reserved = samples.flatMap((sample) => Object.keys(sample));
  declareSettings(derived, { intersection: { others, isAlternative }, reserved });
  return derived;
}

/** The class of a value that two classes describe. The same classes give the same one, so that recursive ones end. */
export function nestedIntersection(first: DtoClass, second: DtoClass, isAlternative: boolean): DtoClass {
  const all = [...new Set([first, second].flatMap((one) => membersOf.get(one) ?? [one]))];
  if (all.length === 1) return all[0];
  // Where one class extends the first, it leads, so that the result is an instance of both.
  const leader = all.findLast((one) => one.prototype instanceof all[0]) ?? all[0];
  const members = [...new Set([leader, ...all])];

  const made = madeByFirst.get(leader) ?? [];
  const known = made.find((one) => one.isAlternative === isAlternative && hasMembers(one.target, members));
  if (known) return known.target;
  const target = intersectionOf(members, isAlternative);
  membersOf.set(target, members);
  madeByFirst.set(leader, [...made, { target, isAlternative }]);
  return target;
}

function hasMembers(target: DtoClass, members: readonly DtoClass[]): boolean {
  const own = membersOf.get(target) ?? [];
  return own.length === members.length && own.every((one, index) => one === members[index]);
}

function withInitialValues(classes: readonly DtoClass[], samples: readonly object[]): DtoClass {
  const [first, ...others] = classes;
  const [withheld, ...withheldByOthers] = withheldDefaults(classes);
  const initialised = others
    .map((other, index) => {
      const { omitted = [] } = declarationsOf(other).settings;
      const skipped = [...omitted, ...withheldByOthers[index]];
      const entries = Object.entries(samples[index]);
      const names = entries.flatMap(([name, value]) => (value === undefined || skipped.includes(name) ? [] : name));
      return { other, names };
    })
    .filter(({ names }) => names.length > 0);
  if (initialised.length === 0 && withheld.length === 0) return first;
  return class extends first {
    constructor() {
      super();
      const self = this as Record<string, unknown>;
      for (const name of withheld) if (Object.hasOwn(self, name)) self[name] = undefined;
      for (const { other, names } of initialised) {
        const values = new other() as Record<string, unknown>;
        for (const name of names) self[name] = values[name];
      }
    }
  };
}

/** For each class, the fields that it omits or makes partial and another has whole. Its initialiser is no default there. */
function withheldDefaults(classes: readonly DtoClass[]): string[][] {
  const all = classes.map((one) => declarationsOf(one));
  const whole = all.map(({ fields }) => [...fields].flatMap(([name, own]) => (settingsOf(own).partial ? [] : name)));
  return all.map(({ fields, settings }, index) =>
    whole.flat().filter((name) => (fields.has(name) ? !whole[index].includes(name) : settings.omitted?.includes(name))),
  );
}

function copyMethods(from: DtoClass, to: DtoClass): void {
  for (const link of lineageOf(from)) {
    if (to.prototype instanceof link) continue;
    const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(link.prototype);
    Object.defineProperties(to.prototype, members);
  }
}
