import type TS from 'typescript';
import type { Declaration } from '../../model/declarations';
import { declarationsOf } from '../../model/classes/inheritance';
import { isStructure, partsOf } from '../../model/classes/parts';
import type { Evaluator } from './evaluate';
import { unreadClasses } from './library';
import { isProperty, type Property } from './mirrors';
import { findAll, ts } from './typescript';

/** A property that a class writes out, with all that is declared for it there and in the class's parents. */
export interface SourceField {
  readonly node: Property;
  readonly name: string;
  readonly declarations: readonly Declaration[];
  /** Whether it has, or may inherit, rules that the source does not show. */
  readonly isUnread: boolean;
  /** Whether a parent has this property too. */
  readonly isInherited: boolean;
}

export function fieldsOf({ mirrors, project }: Evaluator, node: TS.ClassLikeDeclaration): SourceField[] {
  const mirror = mirrors.of(node);
  const { fields } = declarationsOf(mirror);
  const bases = mirrors.typeOf(mirror)?.getBaseTypes() ?? [];
  return node.members.filter(isProperty).map((property) => {
    const name = property.name.text;
    const declarations = fields.get(name) ?? [];
    const isInherited = bases.some((base) => project.checker.getApparentType(base).getProperty(name));
    const isUnread = hasMistake(declarations) || (isInherited && unreadClasses.has(mirror));
    return { node: property, name, declarations, isUnread, isInherited };
  });
}

export function hasMistake(declarations: readonly Declaration[]): boolean {
  return declarations.some(
    (one) => one.type === 'mistake' || (isStructure(one) && [...partsOf(one).values()].some(hasMistake)),
  );
}

/** What a new instance holds in a property: its initialiser, what the constructor assigns, or a parent's. */
export function initializerOf(evaluator: Evaluator, node: Property): TS.Expression | undefined {
  if (ts.isPropertyDeclaration(node) && node.initializer) return node.initializer;
  const name = node.name.text;
  const owner = node.parent as TS.ClassLikeDeclaration;
  const assignment = owner.members
    .filter(ts.isConstructorDeclaration)
    .flatMap((constructor) => findAll(constructor, ts.isBinaryExpression))
    .find(({ left, operatorToken }) => operatorToken.getText().endsWith('=') && left.getText() === `this.${name}`);
  if (assignment) return assignment.right;
  const { mirrors } = evaluator;
  const inherited = mirrors.typeOf(mirrors.of(owner))?.getBaseTypes()?.[0]?.getProperty(name)?.declarations?.[0];
  return inherited && inherited !== node && isProperty(inherited) ? initializerOf(evaluator, inherited) : undefined;
}
