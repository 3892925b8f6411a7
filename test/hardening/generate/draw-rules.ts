import { sparse, type Dice } from './dice';
import { References } from './draw-references';
import { chainOf, isDeclared, placesOf, twinsOf, type Place } from './places';
import { fieldsOf, isLeaf, lineageOf, type ClassPlan, type Use } from './plans';

type Drawn = Use | false | undefined;

/** Gives the values of a class, at every depth, their presence rules, rules and filters, and its classes checks. */
export function drawRules(dice: Dice, plan: ClassPlan): void {
  const all = placesOf(plan);
  const references = new References(dice, all);
  const add = ({ value }: Place, drawn: Drawn[]) => {
    const uses = drawn.filter((use) => !!use).map((use) => withGroups(dice, use, value.grouped));
    if (uses.length > 0) value.uses = [...(value.uses ?? []), ...uses];
  };

  // What may be excluded is settled first, since a branch of `AnyOf` cannot refer to it.
  const excluded = all.filter(({ field }) => dice.wants('exclusions', 0.3) && (field || dice.wants('mistakes', 0.03)));
  for (const place of excluded) add(place, [{ name: dice.pick(['ExcludeIf', 'ExcludeUnless']) }]);
  for (const place of excluded) {
    const condition = references.drawCondition(place);
    const use = place.value.uses!.pop()!;
    if (condition) place.value.uses!.push({ ...use, condition });
  }
  for (const place of all) {
    add(place, drawPresence(dice, place, references, all));
    add(place, drawFilters(dice, place, references, all));
    add(place, drawValueRules(dice, place, references));
  }
  for (const holder of new Set(all.filter(({ owner, holder }) => owner === holder).map(({ holder }) => holder))) {
    for (const link of lineageOf(holder).filter(({ isSchema }) => !isSchema && dice.wants('ownRules', 0.3))) {
      const other = dice.chance(0.5) && dice.pick(fieldsOf(holder)).name;
      link.checks = [withGroups(dice, sparse<Use>({ name: 'Check', other, async: dice.wants('async', 0.4) }))];
    }
  }
}

function withGroups(dice: Dice, use: Use, isGrouped = false): Use {
  const takesGroups = !/^(Nullable|Optional|Bail|Trim|EmptyToNull|Before|AfterAll|Vanish)$/.test(use.name);
  return takesGroups && (isGrouped || dice.wants('groups', 0.15)) ? { ...use, grouped: true } : use;
}

function drawPresence(dice: Dice, place: Place, references: References, all: Place[]): Drawn[] {
  const { field, value, outer } = place;
  const conditional = (name: string): Drawn => {
    const condition = references.drawCondition(place);
    return condition && { name, condition };
  };
  const nullable = dice.chance(0.15) && { name: 'Nullable' };
  if (!field)
    return [nullable, outer?.value.type === 'list' && dice.wants('prohibitions', 0.05) && conditional('ProhibitedIf')];
  // No input could end a recursion that is required.
  const mayRequire = value.type !== 'recursive' && !isDeclared(place, all, /^(Prohibited|Optional)$/);
  if (dice.wants('prohibitions', 0.2)) {
    const isPlain = dice.chance(0.3) && !isDeclared(place, all, /^Required$/);
    return [nullable, isPlain ? { name: 'Prohibited' } : conditional(dice.pick(['ProhibitedIf', 'ProhibitedUnless']))];
  }
  if (mayRequire && dice.wants('conditions', 0.35)) {
    const other = dice.chance(0.3) && references.draw(place, () => true)?.path;
    if (other) return [nullable, { name: dice.pick(['RequiredWith', 'RequiredWithout']), other }];
    const when = dice.chance(0.2) && references.drawCondition(place, true);
    return [nullable, when ? { name: 'Filled', when } : conditional(dice.pick(['RequiredIf', 'RequiredUnless']))];
  }
  const name = dice.pick(['Required', 'Required', 'Required', 'Optional', 'Present', 'Filled']);
  const isContradicted = name === 'Optional' ? isDeclared(place, all, /^Required$/) : !mayRequire;
  return [nullable, dice.chance(0.5) && !isContradicted && { name }];
}

function drawFilters(dice: Dice, place: Place, references: References, all: Place[]): Drawn[] {
  const own = (name: string, async: boolean) => sparse<Use>({ name, async, withContext: dice.chance(0.5) });
  const mayWait = !references.inBranches.has(place) || dice.wants('mistakes', 0.1);
  const [first] = twinsOf(place, all);
  // Behind an inherited `ToBigInt` it would leave the kind unknown.
  const mayTransform = first === place || first.value.type !== 'bigint';
  return [
    ...(dice.wants('beforeFilters', 0.15) ? [{ name: 'Trim' }, { name: 'EmptyToNull' }] : []),
    mayTransform && dice.wants('beforeFilters', 0.25) && own('Before', mayWait && dice.wants('async', 0.4)),
    dice.wants('afterFilters', 0.3) && own(dice.chance(0.2) ? 'Vanish' : 'AfterAll', dice.wants('async', 0.4)),
  ];
}

function drawValueRules(dice: Dice, place: Place, references: References): Drawn[] {
  const { value } = place;
  const rules: Drawn[] = [
    dice.chance(0.1) && { name: 'Not42' },
    value.type === 'list' && value.item.type !== 'inherited' && dice.chance(0.2) && { name: 'Distinct' },
    value.type === 'list' && dice.chance(0.25) && { name: 'Between' },
    dice.wants('references', 0.3) && drawComparison(dice, place, references),
    dice.wants('ownRules', 0.1) && { name: 'OwnRule' },
    dice.wants('ownRules', 0.3) && { name: 'Custom' },
    dice.wants('async', 0.2) && { name: 'Custom', async: true },
    dice.wants('async', 0.1) && { name: 'OwnBatch' },
  ];
  const withWhen = rules.map((use) => {
    const when = use && dice.wants('conditions', 0.2) && references.drawCondition(place, true);
    return use && when ? { ...use, when } : use;
  });
  return [dice.chance(0.12) && { name: 'Bail' }, ...(dice.chance(0.5) ? withWhen : withWhen.toReversed())];
}

function drawComparison(dice: Dice, place: Place, references: References): Drawn {
  const { value, field } = place;
  const about = (name: string, target?: { path: string }): Drawn => target && { name, other: target.path };
  const alike = () => references.draw(place, (target) => target.value.type === value.type);
  const byType = { integer: 'GreaterThan', date: 'After', boolean: 'AcceptedIf' }[value.type as string];
  const name = dice.pick(['Same', 'Different', 'Confirmed', 'InArray', 'Prohibits', byType, byType]) ?? 'Different';
  switch (name) {
    case 'Confirmed':
      return field && isLeaf(value) && { name };
    case 'AcceptedIf': {
      const condition = references.drawCondition(place);
      return condition && { name, condition };
    }
    case 'InArray': {
      const holdsSuch = ({ path, value: other }: { path: string; value: Place['value'] }) =>
        path.includes('*') ? isLeaf(other) : other.type === 'list';
      const isInList = chainOf(place.outer).some((around) => 'item' in around.value);
      return isLeaf(value) && about(name, references.draw(place, holdsSuch, !isInList || dice.chance(0.5)));
    }
    case 'Prohibits':
    case 'Different':
      return about(name, (dice.chance(0.5) && alike()) || references.draw(place, () => true));
    default:
      return about(name, alike());
  }
}
