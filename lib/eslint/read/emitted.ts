import type TS from 'typescript';
import { Upload } from '../../model/values/upload';
import type { Project } from './project';
import { expectedOf, type Member } from './types';
import { isTypeOnly, symbolAt, ts } from './typescript';

const CONSTRUCTORS = { string: String, number: Number, bigint: BigInt, boolean: Boolean, array: Array };

/** A built-in constructor, or the type of a class's instances. */
type Emitted = (typeof CONSTRUCTORS)[keyof typeof CONSTRUCTORS] | DateConstructor | typeof Upload | TS.Type;

/** What tsc emits as the `design:type` of a written type; `undefined` where that tells dtogate nothing. */
export function emittedTypeOf(project: Project, node: TS.TypeNode | undefined): Emitted | undefined {
  if (!node || !project.emitsTypes) return undefined;
  if (ts.isParenthesizedTypeNode(node)) return emittedTypeOf(project, node.type);
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) {
    const parts = node.types.filter((one) => project.tracksNull || !/^(?:null|undefined)$/.test(one.getText()));
    return theOnly(parts.map((one) => emittedTypeOf(project, one)));
  }
  const isComputed = [ts.isIndexedAccessTypeNode, ts.isTypeQueryNode, ts.isImportTypeNode].some((test) => test(node));
  if (isComputed || (ts.isTypeOperatorNode(node) && node.operator !== ts.SyntaxKind.ReadonlyKeyword)) return undefined;
  const { members, allowsNull, allowsAbsence } = expectedOf(project, project.checker.getTypeFromTypeNode(node));
  if (allowsNull || allowsAbsence) return undefined;
  return theOnly(members.map((member) => constructorOf(project, member, node)));
}

/** Whether a name is there only for the type checker, so that the compiler cannot emit its class. */
export function isImportedAsType({ checker }: Project, node: TS.TypeNode | undefined): boolean {
  if (!node || !ts.isTypeReferenceNode(node)) return false;
  let name = node.typeName;
  while (ts.isQualifiedName(name)) name = name.left;
  return isTypeOnly(checker, checker.getSymbolAtLocation(name));
}

function constructorOf(project: Project, member: Member, node: TS.TypeNode): Emitted | undefined {
  const { kind, type } = member;
  if (kind === undefined) return undefined;
  if (kind !== 'object' && kind !== 'date' && kind !== 'file') return CONSTRUCTORS[kind];
  // A class is emitted only under its own name: an alias of its type is no value.
  const symbol = ts.isTypeReferenceNode(node) ? symbolAt(project.checker, node.typeName) : undefined;
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Value) || isImportedAsType(project, node)) return undefined;
  return kind === 'date' ? Date : kind === 'file' ? Upload : type;
}

function theOnly<Item>(items: readonly Item[]): Item | undefined {
  return new Set(items).size === 1 ? items[0] : undefined;
}
