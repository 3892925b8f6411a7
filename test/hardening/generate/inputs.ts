import fc from 'fast-check';
import type { Dice } from './dice';
import { classesOf } from './places';
import { declarationsOf, fieldsOf, has, keyOf, lineageOf } from './plans';
import type { ClassPlan, FieldPlan, Leaf, Use, ValuePlan } from './plans';

const ODD_KEYS = ['__proto__', 'constructor', 'toString', 'method', 'undecorated', 'other'];

/** Any JavaScript value, with keys that a generated class reads. */
const anyValue: fc.Arbitrary<unknown> = fc.oneof(
  fc.constantFrom(undefined, null, '', ' ', [], {}, NaN, -1, [[]], [''], new Array(2), new Date(NaN)),
  fc.constantFrom<unknown>(
    Symbol('odd'),
    () => 1,
    /odd/,
    Object.assign(new Error('odd'), { stack: '' }),
    Object.create(Date.prototype),
  ),
  fc.anything({
    key: fc.oneof(fc.constantFrom(...ODD_KEYS, 'f2', 'f3', 'wire_f2', 'tag', 'f2[]', 'f2[a]'), fc.string()),
    maxDepth: 3,
    maxKeys: 3,
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withTypedArray: true,
  }),
);

/** Those that compare are in rising order. */
const GOOD: Record<Leaf, unknown[]> = {
  mode: ['x', 'y'],
  string: ['ab', 'größe', 'cd'],
  email: ['ada@example.com', 'bo@example.org'],
  integer: [0, 1, 2, 9],
  bigint: [5, '12345678901234567890'],
  boolean: [true, true, false, 1, '0'],
  date: ['2024-01-31', '29/02/2024', '2030-06-01T10:00:00Z'],
  scalar: ['ab', 1, true, 'x'],
  any: ['ab', 0, [1, [2]], { a: { b: 1 } }],
  object: [{}, { a: [1] }, JSON.parse('{ "__proto__": { "polluted": true } }')],
};

/** Values of the right kind that a rule refuses. Own rules refuse 13 and `'unlucky'`, and `Not42` 42. */
const NEAR: Partial<Record<ValuePlan['type'], unknown[]>> = {
  mode: ['z', ' x '],
  string: ['a', '1', ' ab ', 'unlucky', 'unlucky'],
  email: ['ada'],
  integer: [-1, 1.5, 13, 13, 42],
  bigint: [-5],
  date: ['1999-01-01'],
  scalar: ['never', 13, 42],
  any: ['never', 13, 42],
};

/** Draws inputs for a class. `noise` is the chance that a value is wrong; at 0 only some rules can still fail. */
export class Inputs {
  #depth = 0;

  constructor(
    private readonly dice: Dice,
    private readonly root: ClassPlan,
    private readonly isText: boolean,
    private readonly noise: number,
  ) {}

  payload(): unknown {
    return this.dice.chance(this.noise / 4) ? this.dice.draw(anyValue) : this.#object(this.root);
  }

  value(plan: ValuePlan): unknown {
    const { dice } = this;
    if (dice.chance(this.noise)) {
      if (dice.chance(0.3)) return dice.draw(anyValue);
      return this.#spell(dice.pick((dice.chance(0.7) && NEAR[plan.type]) || [undefined, null, '', ' ', []]));
    }
    return has(plan, /^Nullable/) && dice.chance(0.15) ? null : this.#valid(plan);
  }

  #valid(plan: ValuePlan): unknown {
    const { dice } = this;
    const most = this.#depth > 3 ? 0 : this.#depth > 1 ? 2 : 3;
    switch (plan.type) {
      case 'list': {
        const least = dice.pick(has(plan, /^Between/) ? [1, 2, 2] : [0, 1, 1, 2]);
        const [min, max] = dice.chance(this.noise / 2) ? [5, 6] : [Math.min(most, least), most];
        return dice.several(min, max, () => this.value(plan.item));
      }
      case 'dictionary': {
        const key = () => dice.pick(dice.chance(this.noise) ? ODD_KEYS : ['a', 'b', '0']);
        return Object.fromEntries(dice.several(0, Math.min(most, 2), () => [key(), this.value(plan.item)]));
      }
      case 'tuple': {
        const isShort = dice.chance(plan.lastIsOptional ? 0.4 : this.noise / 2);
        return plan.items.slice(0, isShort ? -1 : undefined).map((item) => this.value(item));
      }
      case 'anyOf':
        return this.value(dice.pick(plan.branches));
      case 'nested':
      case 'inline':
        return this.#object(plan.of);
      case 'recursive':
        return this.#depth > 4 ? {} : this.#object(classesOf(this.root).find(({ name }) => name === plan.className)!);
      case 'union': {
        const of = dice.pick(plan.classes);
        return { ...this.#object(of), tag: dice.chance(this.noise) ? 'other' : of.name };
      }
      case 'inherited':
        throw new Error('an input follows the first declaration of its field');
      default:
        return this.#spell(dice.pick(GOOD[plan.type]));
    }
  }

  #spell(value: unknown): unknown {
    return this.isText && typeof value !== 'object' && value !== undefined ? `${value}` : value;
  }

  #object(plan: ClassPlan): object {
    const { dice } = this;
    const fields = fieldsOf(plan);
    const usesOf = ({ name }: FieldPlan) =>
      declarationsOf(plan).flatMap((field) => (field.name === name ? (field.value.uses ?? []) : []));
    const entries = new Map<string, unknown>();
    this.#depth++;
    for (const field of fields) {
      if (!dice.chance(this.#absence(field, usesOf(field)))) entries.set(keyOf(field), this.value(field.value));
    }
    this.#depth--;
    for (const field of fields) {
      for (const use of usesOf(field)) if (!dice.chance(this.noise * 2)) this.#satisfy(use, field, fields, entries);
    }
    if (dice.chance(0.08 + this.noise)) {
      // The names of omitted and renamed fields must not be a way in.
      const names = lineageOf(plan).flatMap((link) => link.fields.map(({ name }) => name));
      const key = dice.pick(dice.chance(0.5) ? ODD_KEYS : names);
      if (!fields.some((field) => keyOf(field) === key)) entries.set(key, this.noise ? dice.draw(anyValue) : 'ab');
    }
    return Object.fromEntries([...entries].filter(([, value]) => value !== undefined));
  }

  #absence({ value, fallback }: FieldPlan, uses: Use[]): number {
    const isUsed = (name: RegExp) => uses.some((use) => name.test(use.name));
    if (value.type === 'recursive') return this.#depth > 2 ? 1 : 0.4;
    if (isUsed(/^Prohibit/)) return isUsed(/^Prohibited$/) ? 0.9 - this.noise : 0.6;
    if (fallback) return 0.4;
    return isUsed(/^(Required|Present)$/) ? this.noise : isUsed(/^Required/) ? 0.1 + this.noise : 0.15;
  }

  /** Makes a comparison with a sibling hold, which chance alone would seldom do. */
  #satisfy({ name, other }: Use, field: FieldPlan, fields: FieldPlan[], entries: Map<string, unknown>): void {
    const key = keyOf(field);
    const sibling = fields.find((one) => one.name === other?.replace('$.', ''));
    if (!entries.has(key)) return;
    if (name === 'Confirmed')
      entries.set(`${key}${this.dice.pick(['_confirmation', 'Confirmation'])}`, entries.get(key));
    if (/^Prohibited/.test(name) && this.dice.chance(0.25)) entries.set(key, this.dice.pick(['', null]));
    if (!sibling) return void (/^(Same|InArray)$/.test(name) && this.dice.chance(0.5) && entries.delete(key));
    const theirs = entries.get(keyOf(sibling));
    if (name === 'Same') entries.set(key, theirs);
    if (name === 'InArray') entries.set(key, Array.isArray(theirs) ? theirs[0] : undefined);
    if (name === 'GreaterThan' || name === 'After') {
      const good = GOOD[field.value.type as Leaf];
      entries.set(key, this.#spell(good.at(-1))).set(keyOf(sibling), this.#spell(good[0]));
    }
  }
}
