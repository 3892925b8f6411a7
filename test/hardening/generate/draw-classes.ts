import { sparse, type Dice } from './dice';
import { fieldsOf, isLeaf, LEAVES, type ClassPlan, type FieldPlan, type ValuePlan } from './plans';

interface Scope {
  depth: number;
  /** The classes that a value may recur to. */
  around: string[];
  /** Whether the dotted keys of a schema can describe the value. */
  mayBeInline?: boolean;
  /** `IntersectionType` runs only its first class's constructor on the instance, so the others have no `#private`. */
  isMixedIn?: boolean;
}

/** A class with its fields and their types. The rules come later, when there is something to refer to. */
export function drawClass(dice: Dice, { depth, around }: Scope): ClassPlan {
  const name = dice.name('Dto');
  const scope = { depth, around: [...around, name] };
  if (!dice.wants('schemas', 0.5)) return drawLink(dice, name, scope, 2);
  return sparse<ClassPlan>({
    name,
    isSchema: true,
    fields: drawFields(dice, { ...scope, mayBeInline: true }, 1),
    hasMessages: dice.chance(0.4),
    unknownKeys: dice.chance(0.1) && dice.pick(['reject', 'keep', 'strip']),
  });
}

function drawLink(dice: Dice, name: string, scope: Scope, generations: number): ClassPlan {
  const base = generations > 0 && drawBase(dice, scope, generations - 1);
  const fields = drawFields(dice, scope, base ? 0 : 1).map((field) => asProperty(dice, field, scope));
  const inherited = base ? fieldsOf({ name, fields: [], base }) : [];
  return sparse<ClassPlan>({
    name,
    base,
    fields: [...inherited.filter(() => dice.chance(0.25)).map((field) => amend(dice, field)), ...fields],
    hasConstructor: dice.wants('constructors', 0.5),
    undecorated: dice.chance(0.4) && dice.pick(['bare', 'bare', 'initialised']),
    unknownKeys: dice.chance(0.05) && dice.pick(['reject', 'keep', 'strip']),
  });
}

function drawBase(dice: Dice, scope: Scope, generations: number): ClassPlan['base'] | false {
  const parent = (within = scope) => drawLink(dice, dice.name('Base'), within, generations);
  const likelihood = generations > 0 ? 0.45 : 0.25;
  if (dice.wants('subclasses', likelihood)) return { how: 'extends', classes: [parent()] };
  if (!dice.wants('derived', likelihood)) return false;
  const how = dice.pick(['partial', 'pick', 'omit', 'intersection']);
  const first = parent();
  if (how === 'partial') return { how, classes: [first] };
  const fields = fieldsOf(first);
  if (how !== 'intersection')
    return { how, classes: [first], omitted: fields.length > 1 ? [dice.pick(fields).name] : [] };
  const second = parent({ ...scope, isMixedIn: true });
  const shared = fields.filter(
    ({ value }) => isLeaf(value) && value.type !== 'bigint' && !value.grouped && dice.chance(0.3),
  );
  second.fields.push(...shared.map(({ name, value }) => ({ name, value: { type: value.type } as ValuePlan })));
  return { how, classes: [first, second] };
}

function amend(dice: Dice, { name, value }: FieldPlan): FieldPlan {
  const isEachAgain = value.type === 'list' && !value.grouped && dice.chance(0.5);
  return { name, value: isEachAgain ? { type: 'list', item: { type: 'inherited' } } : { type: 'inherited' } };
}

function asProperty(dice: Dice, field: FieldPlan, { isMixedIn }: Scope): FieldPlan {
  const accessor = dice.wants('accessors', 0.3) && (isMixedIn ? 'weakMap' : dice.pick(['private', 'weakMap']));
  return sparse<FieldPlan>({ ...field, accessor });
}

function drawFields(dice: Dice, scope: Scope, least: number): FieldPlan[] {
  const values = dice.several(least, least + (scope.depth > 1 ? 2 : 1), () => drawValue(dice, scope));
  // Conditions need something to be about, before their own field or after it.
  for (const feature of ['conditions', 'exclusions', 'prohibitions'] as const) {
    if (dice.wants(feature, 0.4 * least)) values[dice.pick(['push', 'unshift'])]({ type: 'mode' });
  }
  // A comparison needs two values of one type.
  const leaf = values.find(isLeaf);
  if (leaf && dice.wants('references', 0.5)) values.push({ type: leaf.type } as ValuePlan);
  return values.map((value) => sparse<FieldPlan>({ name: dice.name('f'), value, renamed: dice.chance(0.12) }));
}

function drawValue(dice: Dice, scope: Scope, isField = true): ValuePlan {
  const value = drawType(dice, scope);
  const isInline = (one: ValuePlan) => one.type === 'inline' || (one.type === 'list' && isInline(one.item));
  return !isInline(value) && dice.wants('groups', isField ? 0.12 : 0.08) ? { ...value, grouped: true } : value;
}

function drawType(dice: Dice, scope: Scope): ValuePlan {
  if (dice.wants('recursion', 0.1)) return { type: 'recursive', className: dice.pick(scope.around) };
  if (scope.depth === 0 || dice.chance(0.5)) return { type: dice.pick([...LEAVES, 'string', 'integer', 'boolean']) };
  const within = { depth: scope.depth - 1, around: scope.around };
  const inner = () => drawValue(dice, within, false);
  if (scope.mayBeInline && dice.chance(0.5)) {
    const fields = drawFields(dice, { ...within, mayBeInline: true }, 1);
    const inline: ValuePlan = { type: 'inline', of: { name: dice.name('Inline'), fields } };
    return dice.chance(0.6) ? inline : { type: 'list', item: inline };
  }
  if (dice.wants('choices', 0.45))
    return { type: 'anyOf', branches: dice.several(2, 2, inner), ...(dice.chance(0.25) && { byKind: true }) };
  switch (dice.pick(['list', 'listOfClass', 'dictionary', 'tuple', 'nested', 'nested', 'union'])) {
    case 'list':
      return { type: 'list', item: inner() };
    case 'listOfClass':
      return { type: 'list', item: { type: 'nested', of: drawClass(dice, within) } };
    case 'dictionary':
      return { type: 'dictionary', item: inner() };
    case 'tuple':
      return { type: 'tuple', items: dice.several(1, 2, inner), ...(dice.chance(0.25) && { lastIsOptional: true }) };
    case 'nested':
      return { type: 'nested', of: drawClass(dice, within) };
    case 'union':
      return { type: 'union', classes: dice.several(1, 2, () => drawClass(dice, within)) };
  }
}
