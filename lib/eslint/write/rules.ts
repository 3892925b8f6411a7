import type TS from 'typescript';
import { expectedOf, propertiesOf, type Expected, type Literal, type Member } from '../read/types';
import { decoratorsOf, hasModifier, membersOfUnion, ts } from '../read/typescript';
import type { Imports } from './imports';

/** In the order of an `AnyOf`'s branches: the kinds that convert text or numbers come after those that keep them. */
const TYPE_RULES = {
  string: 'IsString',
  number: 'IsNumber',
  boolean: 'IsBoolean',
  date: 'IsDate',
  bigint: 'ToBigInt',
  file: 'IsFile',
  array: 'IsArray',
  object: 'IsObject',
};

/** Deeper than this, a type is taken to recur through a generic. */
const MAX_DEPTH = 12;

type Of<Form> = Extract<Member, { form: Form }>;

/** Thrown for a type that no decorators describe. */
export class Unwritable extends Error {}

/** Writes the calls of the decorators that guarantee a type. They lean on no emitted type. */
export class RuleWriter {
  readonly #within: TS.Type[] = [];

  /** The rules will stand at `place`. */
  constructor(
    readonly imports: Imports,
    readonly place: TS.Node,
  ) {}

  call(name: string, ...args: string[]): string {
    return `${this.imports.ours(name)}(${args.join(', ')})`;
  }

  /** All the rules of a property. */
  field(expected: Expected, hasDefault: boolean): string[] {
    return [...(expected.allowsAbsence || hasDefault ? [] : [this.presence(expected)]), ...this.value(expected)];
  }

  /** `Required` refuses `[]` and blank text, so it is not for a type that clearly has those. */
  presence({ members }: Expected): string {
    const mayBeEmpty = members.some(
      (one) =>
        one.form === 'list' ||
        (one.form === 'tuple' && one.least === 0) ||
        (one.form === 'literal' && `${one.value}`.trim() === ''),
    );
    return this.call(mayBeEmpty ? 'Present' : 'Required');
  }

  value(expected: Expected): string[] {
    return [...(expected.allowsNull ? [this.call('Nullable')] : []), ...this.content(expected)];
  }

  /** The properties of an object type, as the fields of a schema. */
  schema(type: TS.Type): string {
    const fields = [...propertiesOf(this.imports.project, type)].map(
      // In a schema a dot and a star would mean a path.
      ([name, own]) => `${this.#key(name.replace(/[\\.*]/g, '\\$&'))}: ${group(this.field(own, false))}`,
    );
    return `{ ${fields.join(', ')} }`;
  }

  /** The rules of a value that is not null. */
  content({ type, members, isOpen, isUnknowable }: Expected): string[] {
    if (isUnknowable || this.#within.includes(type) || this.#within.length > MAX_DEPTH) throw new Unwritable();
    if (isOpen) return [this.call('Any')];
    this.#within.push(type);
    const literals = members.filter((one) => one.form === 'literal');
    const union = this.#union(members.filter((one) => one.form === 'class'));
    const order = Object.keys(TYPE_RULES);
    const others = members
      .filter((one) => one.form !== 'literal' && !(union && one.form === 'class'))
      .toSorted((a, b) => order.indexOf(`${a.kind}`) - order.indexOf(`${b.kind}`) || fieldCount(b) - fieldCount(a));
    const branches = [
      ...this.#literals(literals),
      ...(union ? [[union]] : []),
      ...others.map((one) => this.#member(one)),
    ];
    this.#within.pop();
    const distinct = [...new Map(branches.map((calls) => [group(calls), calls]))];
    if (distinct.length === 0) return [this.call('Equals', 'null')];
    return distinct.length === 1 ? distinct[0][1] : [this.call('AnyOf', ...distinct.map(([text]) => text))];
  }

  #member(member: Member): string[] {
    const inner = (type: TS.Type): Expected => expectedOf(this.imports.project, type);
    switch (member.form) {
      case 'plain':
        return [this.call(TYPE_RULES[member.kind])];
      case 'list':
        return [this.call('Each', ...this.value(inner(member.item)))];
      case 'record':
        return [
          inner(member.item).isOpen
            ? this.call('IsObject')
            : this.call('Dictionary', ...this.value(inner(member.item))),
        ];
      case 'class':
        return [this.call('Nested', this.#thunk(member))];
      case 'shape':
        return [this.#derived(member.type) ?? this.call('Rules', `{ nested: ${this.schema(member.type)} }`)];
      case 'tuple': {
        const { items, least, most } = member;
        if (most === 0) return [this.call('Each', this.call('Any')), this.call('MaxLength', '0')];
        if (most === Infinity && new Set(items).size > 1) throw new Unwritable();
        if (most === Infinity)
          return [this.call('MinLength', `${least}`), this.call('Each', ...this.value(inner(items[0])))];
        const positions = items.map((item, index) => [
          ...(index < least ? [] : [this.call('Optional')]),
          ...this.value(inner(item)),
        ]);
        return [this.call('Tuple', ...positions.map(group))];
      }
      default:
        throw new Unwritable();
    }
  }

  /** JSON has no bigints, so those get a branch that converts. */
  #literals(members: readonly Of<'literal'>[]): string[][] {
    const [big, others] = [true, false].map((isBig) => members.filter(({ kind }) => (kind === 'bigint') === isBig));
    const list = (some: readonly Of<'literal'>[]): string =>
      this.call('In', this.#wholeEnum(some) ?? `[${some.map(({ value }) => this.#literal(value)).join(', ')}]`);
    return [
      ...(others.length > 0 ? [[list(others)]] : []),
      ...(big.length > 0 ? [[this.call('ToBigInt'), list(big)]] : []),
    ];
  }

  /** The name of the enum that has exactly these members. A `const enum` is no value. */
  #wholeEnum(members: readonly Of<'literal'>[]): string | undefined {
    const { checker } = this.imports.project;
    const declaration = members[0].type.symbol?.valueDeclaration;
    const owner = declaration && (ts.isEnumMember(declaration) ? declaration.parent : declaration);
    const symbol = owner && ts.isEnumDeclaration(owner) ? checker.getSymbolAtLocation(owner.name) : undefined;
    if (!symbol || symbol.flags !== ts.SymbolFlags.RegularEnum) return undefined;
    // One that is declared further down is not there yet when the decorator is called.
    if (owner?.getSourceFile() === this.place.getSourceFile() && owner.pos > this.place.pos) return undefined;
    const all = membersOfUnion(checker.getDeclaredTypeOfSymbol(symbol));
    const isWhole =
      all.length === members.length && members.every(({ type }) => all.some((one) => one.symbol === type.symbol));
    return isWhole ? this.imports.value(symbol) : undefined;
  }

  /** A `Union`, if one property has a text of its own in each class. */
  #union(classes: readonly Of<'class'>[]): string | undefined {
    if (classes.length < 2) return undefined;
    const all = classes.map(({ type }) => propertiesOf(this.imports.project, type));
    for (const tag of all[0].keys()) {
      const values = all.map((properties) => {
        const { members = [], allowsAbsence, allowsNull } = properties.get(tag) ?? {};
        const texts = members.flatMap((one) =>
          one.form === 'literal' && typeof one.value === 'string' ? [one.value] : [],
        );
        return texts.length === members.length && !allowsAbsence && !allowsNull ? texts : [];
      });
      if (values.some(({ length }) => length === 0) || new Set(values.flat()).size < values.flat().length) continue;
      const branches = values.flatMap((texts, index) =>
        texts.map((text) => `${this.#key(text)}: ${this.#thunk(classes[index])}`),
      );
      return this.call('Union', this.imports.quote(tag), `{ ${branches.join(', ')} }`);
    }
    return undefined;
  }

  /** `Partial`, `Pick` and `Omit` of a DTO keep that class's rules. */
  #derived(type: TS.Type): string | undefined {
    const { project } = this.imports;
    const symbol = type.aliasTypeArguments?.[0]?.symbol;
    const base = symbol?.valueDeclaration;
    const alias = type.aliasSymbol?.name ?? '';
    if (!base || !ts.isClassDeclaration(base) || !['Partial', 'Pick', 'Omit'].includes(alias)) return undefined;
    // A function that derives a class anew at each call could recur without end, so the class must be there already.
    const [home, file] = [base.getSourceFile(), this.place.getSourceFile()];
    const isThere = home === file ? base.end <= this.place.pos : !project.loads(home, file);
    const hasRules = ({ declarations = [] }: TS.Symbol): boolean =>
      declarations.flatMap(decoratorsOf).some((one) => project.usesDecorators(one));
    const isOnPrototype = ({ declarations = [] }: TS.Symbol): boolean =>
      declarations.some((one) => ts.isMethodDeclaration(one) || ts.isAccessor(one));
    // A property with no rules is the server's own, and stays so wherever the type can do without it.
    const properties = type.getProperties().filter((one) => hasRules(one) || !(one.flags & ts.SymbolFlags.Optional));
    const isDerivable = properties.some(hasRules) && properties.every((one) => hasRules(one) || isOnPrototype(one));
    const name = isThere && isDerivable && this.imports.value(symbol);
    if (!name) return undefined;
    const names = `[${properties.map((one) => this.imports.quote(one.name)).join(', ')}]`;
    return this.call(
      'Nested',
      alias === 'Partial' ? this.call('PartialType', name) : this.call('PickType', name, names),
    );
  }

  #thunk({ symbol }: Of<'class'>): string {
    const isAbstract = symbol.valueDeclaration && hasModifier(symbol.valueDeclaration, ts.ModifierFlags.Abstract);
    const name = isAbstract ? undefined : this.imports.value(symbol);
    if (!name) throw new Unwritable();
    return `() => ${name}`;
  }

  #literal(value: Literal): string {
    return typeof value === 'string' ? this.imports.quote(value) : `${value}${typeof value === 'bigint' ? 'n' : ''}`;
  }

  #key(name: string): string {
    if (name.startsWith('__@') || name === '__proto__') throw new Unwritable();
    return /^[a-z_$][\w$]*$/i.test(name) ? name : this.imports.quote(name);
  }
}

/** The rules of one value, as one argument. */
export function group(calls: readonly string[]): string {
  return calls.length === 1 ? calls[0] : `[${calls.join(', ')}]`;
}

/** The first branch that passes drops the keys that it does not know, so the larger object is tried first. */
function fieldCount({ kind, type }: Member): number {
  return kind === 'object' ? type.getProperties().length : 0;
}
