import type TS from 'typescript';
import type { Kind } from '../../model/values/kinds';
import type { Project } from './project';
import { membersOfUnion, ts } from './typescript';

export type Literal = string | number | bigint | boolean;

/** One alternative of a type. What is inside it stays a TypeScript type until it is asked for, as types may recur. */
export type Member = { readonly type: TS.Type } & (
  | { readonly form: 'plain'; readonly kind: Kind }
  | { readonly form: 'literal'; readonly kind: Kind; readonly value: Literal }
  | { readonly form: 'list'; readonly kind: 'array'; readonly item: TS.Type }
  | {
      readonly form: 'tuple';
      readonly kind: 'array';
      readonly items: readonly TS.Type[];
      readonly least: number;
      readonly most: number;
    }
  | { readonly form: 'record'; readonly kind: 'object'; readonly item: TS.Type }
  | { readonly form: 'class'; readonly kind: 'object'; readonly symbol: TS.Symbol }
  /** An interface or an object literal type. */
  | { readonly form: 'shape'; readonly kind: 'object' }
  /** What no payload holds, such as a `Map` or a function. */
  | { readonly form: 'exotic'; readonly kind: undefined }
);

/** What a declared type lets a value be. */
export interface Expected {
  readonly type: TS.Type;
  readonly members: readonly Member[];
  readonly allowsNull: boolean;
  readonly allowsAbsence: boolean;
  /** `unknown` or `any`. */
  readonly isOpen: boolean;
  /** It has a type parameter or does not resolve, so nothing can be said of its values. */
  readonly isUnknowable: boolean;
}

export function expectedOf(project: Project, type: TS.Type): Expected {
  const { Any, Unknown, Never, Null, Undefined, Void, InstantiableNonPrimitive, Index } = ts.TypeFlags;
  const all = membersOfUnion(type);
  const has = (flags: number): boolean => all.some((one) => one.flags & flags);
  const isOpen = has(Any | Unknown | Never);
  const values = isOpen ? [] : all.filter((one) => !(one.flags & (Null | Undefined | Void)));
  return {
    type,
    members: joinBooleans(values.map((one) => memberOf(project, one))),
    allowsNull: isOpen || has(Null),
    allowsAbsence: isOpen || has(Undefined | Void),
    isOpen,
    isUnknowable: has(InstantiableNonPrimitive | Index) || (has(Any) && type !== project.checker.getAnyType()),
  };
}

/** The type of a declared property. Where the compiler does not track null, the source still shows what was meant. */
export function expectedAt(project: Project, node: TS.Declaration & { type?: TS.TypeNode }): Expected {
  const expected = expectedOf(project, project.checker.getTypeAtLocation(node));
  const written = node.type && ts.isUnionTypeNode(node.type) ? node.type.types.map((one) => one.getText()) : [];
  return {
    ...expected,
    allowsNull: expected.allowsNull || written.includes('null'),
    allowsAbsence:
      expected.allowsAbsence || written.includes('undefined') || ('questionToken' in node && !!node.questionToken),
  };
}

export function literalOf({ checker }: Project, type: TS.Type): Literal | undefined {
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === 'true';
  if (!type.isLiteral()) return undefined;
  const { value } = type;
  return typeof value === 'object' ? BigInt(`${value.negative ? '-' : ''}${value.base10Value}`) : value;
}

export function propertiesOf(project: Project, type: TS.Type): Map<string, Expected> {
  return new Map(
    type.getProperties().map((property) => {
      const expected = expectedOf(project, project.checker.getTypeOfSymbol(property));
      const isOptional = (property.flags & ts.SymbolFlags.Optional) !== 0;
      return [property.name, { ...expected, allowsAbsence: expected.allowsAbsence || isOptional }];
    }),
  );
}

function memberOf(project: Project, type: TS.Type): Member {
  const value = literalOf(project, type);
  if (value !== undefined) return { form: 'literal', type, kind: typeof value as Kind, value };
  // A brand, as in `string & { brand: 'id' }`, is the programmer's word and cannot be checked.
  const parts = type.isIntersection() ? type.types : [type];
  const kind = parts.map((part) => plainKindOf(project, part)).find(Boolean);
  if (kind) return { form: 'plain', type, kind };
  const list = parts.map((part) => listOf(project, part)).find(Boolean);
  return list ?? objectOf(project, type);
}

function plainKindOf(project: Project, { flags, symbol }: TS.Type): Kind | undefined {
  if (flags & ts.TypeFlags.StringLike) return 'string';
  if (flags & ts.TypeFlags.NumberLike) return 'number';
  if (flags & ts.TypeFlags.BigIntLike) return 'bigint';
  if (flags & ts.TypeFlags.BooleanLike) return 'boolean';
  if (flags & ts.TypeFlags.NonPrimitive) return 'object';
  if (project.nameOf(symbol) === 'Upload') return 'file';
  const isBuiltIn = symbol?.declarations?.some((one) =>
    project.program.isSourceFileDefaultLibrary(one.getSourceFile()),
  );
  return isBuiltIn && symbol.name === 'Date' ? 'date' : undefined;
}

function listOf({ checker }: Project, type: TS.Type): Member | undefined {
  if (!checker.isTupleType(type)) {
    const item = checker.isArrayLikeType(type) ? type.getNumberIndexType() : undefined;
    return item && { form: 'list', type, kind: 'array', item };
  }
  const { minLength, combinedFlags } = (type as TS.TupleTypeReference).target;
  const items = checker.getTypeArguments(type as TS.TypeReference);
  const most = combinedFlags & ts.ElementFlags.Variable ? Infinity : items.length;
  return { form: 'tuple', type, kind: 'array', items, least: minLength, most };
}

function objectOf(project: Project, type: TS.Type): Member {
  // `Readonly<Later>` is how a class that is defined further down is named.
  if (type.aliasSymbol?.name === 'Readonly' && type.aliasTypeArguments?.length === 1)
    return { ...memberOf(project, type.aliasTypeArguments[0]), type };
  const declaration = type.symbol?.valueDeclaration;
  const isClass = declaration !== undefined && ts.isClassLike(declaration);
  const isCallable = (one: TS.Type): boolean => one.getNonNullableType().getCallSignatures().length > 0;
  const hasMethods = (): boolean =>
    type.getProperties().some((one) => !isOfSourceClass(one) && isCallable(project.checker.getTypeOfSymbol(one)));
  if (isClass && !(declaration.getSourceFile().isDeclarationFile && hasMethods()))
    return { form: 'class', type, kind: 'object', symbol: type.symbol };
  if (isCallable(type) || hasMethods()) return { form: 'exotic', type, kind: undefined };
  if (type.getProperties().length > 0) return { form: 'shape', type, kind: 'object' };
  const item = type.getStringIndexType() ?? type.getNumberIndexType();
  return item ? { form: 'record', type, kind: 'object', item } : { form: 'plain', type, kind: 'object' };
}

/** An instance brings its class's methods, so `Partial<User>` can be filled from a payload, as `User` can. */
function isOfSourceClass({ declarations = [] }: TS.Symbol): boolean {
  return declarations.some((one) => ts.isClassElement(one) && !one.getSourceFile().isDeclarationFile);
}

/** The compiler holds `boolean` as `true | false`. */
function joinBooleans(members: Member[]): Member[] {
  const booleans = members.filter(({ kind }) => kind === 'boolean');
  if (booleans.length < 2) return members;
  return [
    ...members.filter(({ kind }) => kind !== 'boolean'),
    { form: 'plain', kind: 'boolean', type: booleans[0].type },
  ];
}
