import {
  chainOf,
  classesOf,
  isDeclared,
  isSingle,
  keysTo,
  readAt,
  twinsOf,
  namesReadBy,
  placesInBranches,
  placesOf,
  placesWithin,
  type Place,
} from '../hardening/generate/places';
import {
  declarationsOf,
  has,
  isInstanceCall,
  isLeaf,
  keyOf,
  lineageOf,
  mayVanish,
  type ClassPlan,
  type Scenario,
} from '../hardening/generate/plans';
import { snapshot } from '../hardening/generate/snapshot';
import { describeOutcome, type Outcome } from './outcomes';

interface Case extends Scenario {
  input: unknown;
  all: Place[];
  released: Outcome;
  current: Outcome;
}

const isPartial = (plan: ClassPlan) => lineageOf(plan).some(({ base }) => base?.how === 'partial');

/** Whether a subclass of `PartialType` adds such a use to an inherited field. */
const redeclaresPartial = ({ field, holder, value }: Place, use: RegExp) =>
  !!field &&
  isPartial(holder) &&
  (value.type === 'inherited' || ('item' in value && value.item.type === 'inherited')) &&
  has(value, use);

const named = (all: Place[], names: string[]) => all.filter(({ field }) => field && names.includes(field.name));

function someObject(data: any, test: (keys: string[]) => boolean): boolean {
  if (typeof data !== 'object' || data === null) return false;
  return (!Array.isArray(data) && test(Object.keys(data))) || Object.values(data).some((one) => someObject(one, test));
}

const isStructure = (sent: unknown) => typeof sent === 'object' && sent !== null;

/** Whether a field can be excluded, may have had a value, and is not known to have kept it. */
function mayLoseItsValue(place: Place, { all, input, released, subject }: Case): boolean {
  if (!has(place.value, /^Exclude/)) return false;
  if (!isSingle(place, all) || subject) return true;
  const hasDefault = chainOf(place).some((around) => twinsOf(around, all).some(({ field }) => field?.fallback));
  const hadValue = hasDefault || readAt(input, keysTo(place)) !== undefined;
  const isAccessor = chainOf(place).some((around) => twinsOf(around, all).some(({ field }) => field?.accessor));
  return hadValue && (isAccessor || readAt(released.value, place.path) === undefined);
}

/** Where the first release is wrong, and so no measure. Each names one combination, and never a whole feature. */
const FAULTS: Record<string, (one: Case) => boolean> = {
  'an accessor keeps a value that was dropped': ({ all, released, current }) =>
    all.some((place) => {
      const { field } = place;
      if (!field?.accessor || !isDeclared(place, all, /^(Exclude|Prohibited)/)) return false;
      const timesSet = ({ received }: Outcome) =>
        received.filter((one) => one.field === field.name && one.value !== undefined).length;
      return field.fallback?.by === 'initialiser' || timesSet(released) > timesSet(current);
    }),

  'an accessor keeps a value that an after-filter took away': ({ all, released }) =>
    !released.errors &&
    all.some(
      (place) =>
        place.field?.accessor &&
        released.received.some(({ field }) => field === place.field!.name) &&
        twinsOf(place, all).some(({ value }) => mayVanish(value)),
    ),

  'a predicate reads a failed value from an accessor': ({ all, released, current }) =>
    !!released.errors &&
    !!current.errors &&
    all.some(({ value }) =>
      value.uses?.some(
        (use) =>
          (use.when || use.condition?.byPredicate) && named(all, namesReadBy(use)).some(({ field }) => field!.accessor),
      ),
    ),

  'an excluded field decides another exclusion': (one) =>
    one.all.some((place) =>
      place.value.uses?.some(
        (use) =>
          /^Exclude/.test(use.name) &&
          named(one.all, namesReadBy(use)).some(
            (other) => !(chainOf(place).includes(other) && isSingle(place, one.all)) && mayLoseItsValue(other, one),
          ),
      ),
    ),

  'a presence rule in a subclass of PartialType brings back the default': ({ all }) =>
    all.some(
      (place) =>
        redeclaresPartial(place, /^(Required|Optional|Present|Filled|Prohibited|Exclude)/) &&
        named(all, [place.field!.name]).some(({ field }) => field!.fallback),
    ),

  'a presence rule in a subclass of PartialType brings back the rules on absence': ({ all, options }) =>
    all.some(
      (place) =>
        (redeclaresPartial(place, /^(Optional|Filled|Prohibited|Exclude)/) &&
          isDeclared(place, all, /^(Required.|Present.|Accepted)/)) ||
        (!options.groups &&
          redeclaresPartial(place, /^(Required|Present)/) &&
          place.value.uses!.some(({ grouped }) => grouped)),
    ),

  'the initial value of an accessor stays under partial': ({ all, options }) =>
    all.some(
      ({ field, holder }) =>
        field?.accessor && field.fallback?.by === 'initialiser' && (options.partial || isPartial(holder)),
    ),

  'the default of a structure is treated as input': ({ all, input }) =>
    all.some(
      (place) =>
        place.field?.fallback &&
        place.field.fallback.source !== '[]' &&
        !(isSingle(place, all) && isStructure(readAt(input, keysTo(place)))) &&
        placesWithin(place, all).some(
          ({ value, field }) =>
            value !== place.value &&
            (has(value, /^(Before|Trim|EmptyToNull|Prohibited)/) ||
              value.type === 'bigint' ||
              field?.renamed ||
              field?.fallback?.source === 'null'),
        ),
    ),

  'the default of a structure is refused for an unknown key': ({ all, input, released }) =>
    !!released.errors?.some(
      ({ rule, path }) =>
        rule === 'unknownKey' &&
        readAt(input, path.map(String)) === undefined &&
        all.some(({ field }) => field?.fallback && path.slice(0, -1).includes(keyOf(field))),
    ),

  'a function sees an empty prohibited field before it is dropped': ({ all, released, current }) =>
    all.some(({ field, value }) => {
      if (!field || !has(value, /^Prohibited/)) return false;
      const empty = new RegExp(`${field.name}: (' *'|null|\\[\\])`);
      const timesSeen = ({ calls }: Outcome) => calls.filter(({ view }) => empty.test(view)).length;
      return timesSeen(released) > timesSeen(current);
    }),

  'a function sees the key of a value that has left nothing': ({ released, current }) => {
    const timesSeen = ({ calls }: Outcome) =>
      calls.filter(({ text, view }) => /(?<!get \w+): undefined/.test(text + view)).length;
    const isAlike = describeOutcome(released) === describeOutcome(current);
    return isAlike && released.calls.length === current.calls.length && timesSeen(released) > timesSeen(current);
  },

  'IntersectionType keeps a key that a later class omits': ({ plan, options, input }) =>
    classesOf(plan).some(({ base }) => {
      const later = base?.how === 'intersection' ? base.classes.slice(1).flatMap(lineageOf) : [];
      const omitted = later.flatMap((link) => link.base?.omitted ?? []);
      const isKept =
        options.unknownKeys === 'keep' || classesOf(plan).some(({ unknownKeys }) => unknownKeys === 'keep');
      return isKept && someObject(input, (keys) => keys.some((key) => omitted.includes(key)));
    }),

  'IntersectionType makes the field of a partial class whole': ({ plan }) =>
    classesOf(plan).some(({ base }) => {
      const classes = base?.how === 'intersection' ? base.classes : [];
      const namesIn = (some: ClassPlan[]) => some.flatMap(declarationsOf).map(({ name }) => name);
      return classes
        .filter(isPartial)
        .some((one) => namesIn([one]).some((name) => namesIn(classes.filter((other) => other !== one)).includes(name)));
    }),

  'an item or a branch whose rules are in another group takes any scalar': ({ all, options }) =>
    !options.groups && all.some(({ value, field }) => value.grouped && !field),

  'a confirmation is not converted by the rules of its field': ({ all }) =>
    all.some((place) => has(place.value, /^Confirmed/) && isDeclared(place, all, /^AcceptedIf/)),

  'an instance is refused for its undecorated initialiser': (one) =>
    isInstanceCall(one) &&
    !!one.released.errors?.some(
      ({ rule, path }) => rule === 'unknownKey' && /^(undecorated|isConstructed)$/.test(`${path.at(-1)}`),
    ),

  'an instance is refused for its default of null': (one) =>
    isInstanceCall(one) && !!one.released.errors && one.all.some(({ field }) => field?.fallback?.source === 'null'),

  'an instance is refused for the default of a prohibited field': (one) =>
    isInstanceCall(one) &&
    !!one.released.errors?.some(
      ({ rule, path }) =>
        rule.startsWith('prohibited') && named(one.all, [`${path.at(-1)}`]).some(({ field }) => field!.fallback),
    ),

  'the indexes of a list in text input are closed up': ({ options, input }) =>
    !!options.coerce && someObject(input, (keys) => keys.some((key, index) => /^\d+$/.test(key) && key !== `${index}`)),

  'an object whose keys are dropped is taken for the one item of a list': ({
    all,
    options,
    input,
    released,
    current,
  }) => {
    const holdsClass = (place: Place) => placesWithin(place, all).some((inner) => inner.holder !== place.holder);
    const lists = all.filter((place) => /^(list|tuple)$/.test(place.value.type) && holdsClass(place));
    const keys = lists.map((list) => keyOf(chainOf(list).find(({ field }) => field)!.field!));
    const isObject = (sent: any) =>
      isStructure(sent) && !Array.isArray(sent) && Object.keys(sent).some((key) => !/^\d+$/.test(key));
    const isSentAsObject = (data: any): boolean =>
      isStructure(data) &&
      Object.entries(data).some(([key, sent]) => (keys.includes(key) && isObject(sent)) || isSentAsObject(sent));
    return !!options.coerce && describeOutcome(released) !== describeOutcome(current) && isSentAsObject(input);
  },

  'null passes a conditional Required on a nullable field': ({ all, released, current }) =>
    all.some((place) => {
      const isNullable = placesWithin(place, all).some((inner) => isDeclared(inner, all, /^Nullable/));
      if (!isNullable || !isDeclared(place, all, /^Required./)) return false;
      const failed = ({ errors = [] }: Outcome) => errors.filter(({ rule }) => /^required./.test(rule)).length;
      // The condition is now asked of null, whatever it answers.
      const asked = ({ calls }: Outcome) => calls.filter(({ site }) => /^Required./.test(site.use?.name ?? '')).length;
      // Within a branch the error is that of the choice, or another branch is taken.
      return failed(current) > failed(released) || asked(current) > asked(released) || placesInBranches(all).has(place);
    }),

  'instances are compared without their accessors': ({ all }) =>
    all.some(
      (place) =>
        has(place.value, /^(Distinct|Same|Different)/) &&
        [
          place,
          ...named(
            all,
            place.value.uses!.map(({ other }) => other?.split('.').at(-1) ?? ''),
          ),
        ].some((compared) => placesWithin(compared, all).some((inner) => inner !== compared && inner.field?.accessor)),
    ),

  'Distinct compares items that were not read to the end': ({ released: { errors = [] }, current }) => {
    const lost = errors.filter((error) => !current.errors?.some((other) => snapshot(other) === snapshot(error)));
    const hasFailedItem = (list: (typeof errors)[number]) =>
      errors.some(({ path }) => path.length > list.path.length && list.path.every((key, at) => key === path[at]));
    return lost.length > 0 && lost.every((error) => error.rule === 'distinct' && hasFailedItem(error));
  },

  'the items that InArray lists are compared without their accessors': ({ all }) =>
    all
      .flatMap(({ value }) => value.uses ?? [])
      .flatMap((use) => (use.name === 'InArray' ? named(all, namesReadBy(use)) : []))
      .flatMap((list) => all.filter(({ outer }) => outer === list))
      .some((item) => placesWithin(item, all).some(({ field }) => field?.accessor)),

  'Transform is not called with a repeated key': ({ options, current }) =>
    !!options.coerce &&
    current.calls.some(
      ({ site, wasGivenList }) =>
        wasGivenList && site.role === 'before' && (isLeaf(site.value!) || site.value!.type === 'inherited'),
    ),
};

/** The first fault of the release that this input may have met. */
export function knownFaultIn(scenario: Scenario, input: unknown, released: Outcome, current: Outcome) {
  const one = { ...scenario, input, released, current, all: placesOf(scenario.plan) };
  return Object.keys(FAULTS).find((name) => FAULTS[name](one));
}
