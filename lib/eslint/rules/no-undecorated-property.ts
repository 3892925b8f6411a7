import type TS from 'typescript';
import { isDtoClass } from '../../model/classes/inheritance';
import type { Evaluator } from '../read/evaluate';
import { fieldsOf, initializerOf, type SourceField } from '../read/fields';
import { unreadClasses } from '../read/library';
import { expectedAt } from '../read/types';
import { decoratorsOf, findAll, hasModifier, ts } from '../read/typescript';
import { usesOf } from '../read/uses';
import { decorate, insert, replace } from '../write/edits';
import type { Change } from '../write/remedies';
import { createRule } from './create';
import { tryChange, type Finding } from './report';

interface Options {
  /** A pattern for the names of classes that are DTOs even before they have a decorator. */
  readonly classes?: string;
  /** Makes the suggestion a fix. It is none by default, since it lets clients set the property. */
  readonly fix?: boolean;
}

export const noUndecoratedProperty = createRule<Options>({
  description: 'Require rules on each public property of a DTO',
  messages: { undecorated: "'{{name}}' has none of dtogate's decorators, so it is never read from the input." },
  options: { classes: { type: 'string' }, fix: { type: 'boolean' } },
  find: (evaluator, file, options) =>
    findAll(file, ts.isClassLike).flatMap((owner) => findingsFor(evaluator, owner, options)),
});

function findingsFor(evaluator: Evaluator, owner: TS.ClassLikeDeclaration, { classes, fix }: Options): Finding[] {
  const { project, mirrors } = evaluator;
  // An ORM's entity or model has columns that no client sends, and a service has dependencies.
  const isForeign =
    decoratorsOf(owner).some((one) => !mirrors.isClassDecorator(one)) || unreadClasses.has(mirrors.of(owner));
  if (isForeign && !isNamed(owner, classes)) return [];
  const candidates = fieldsOf(evaluator, owner).filter((field) => looksLikeInput(evaluator, field));
  if (candidates.length === 0) return [];
  const isDto = isDtoClass(mirrors.of(owner));
  if (!isDto && !isNamed(owner, classes) && owner.members.some((one) => decoratorsOf(one).length > 0)) return [];
  const { isValidated, tags } = usesOf(evaluator, owner);
  if (!isDto && !isValidated && !isNamed(owner, classes)) return [];

  const fields = candidates.filter(({ name }) => !tags.includes(name));
  const changes = fields.map((field) => decorating(evaluator, field));
  const writable = changes.filter((change) => tryChange(project, owner, change));
  const all: Change = (writer) => ({
    title: `Add rules to all ${writable.length} properties that have none`,
    edits: writable.length > 1 ? writable.flatMap((change) => change(writer).edits ?? []) : undefined,
  });
  return fields.map((field, index) => ({
    node: field.node.name,
    messageId: 'undecorated',
    data: { name: field.name },
    fix: fix ? changes[index] : undefined,
    suggestions: [...(fix ? [] : [changes[index], all]), keepingOut(field)],
  }));
}

function isNamed({ name }: TS.ClassLikeDeclaration, pattern: string | undefined): boolean {
  return pattern !== undefined && name !== undefined && new RegExp(pattern, 'u').test(name.text);
}

function looksLikeInput(evaluator: Evaluator, { node, name, declarations, isUnread }: SourceField): boolean {
  const { NonPublicAccessibilityModifier, Ambient, Abstract, Readonly } = ts.ModifierFlags;
  if (declarations.length > 0 || isUnread || !ts.isPropertyDeclaration(node)) return false;
  if (hasModifier(node, NonPublicAccessibilityModifier | Ambient | Abstract) || node.getSourceFile().isDeclarationFile)
    return false;
  if (hasModifier(node, Readonly) && initializerOf(evaluator, node)) return false;
  const isBacking = node.parent.members.some((one) => ts.isAccessor(one) && `_${one.name.getText()}` === name);
  if (isBacking) return false;
  return !expectedAt(evaluator.project, node).members.some(({ form }) => form === 'exotic');
}

function decorating(evaluator: Evaluator, { node }: SourceField): Change {
  return (writer) => {
    const calls = writer.field(expectedAt(evaluator.project, node), initializerOf(evaluator, node) !== undefined);
    return { title: `Add ${calls.join(', ')}`, edits: [decorate(node, calls, 'last')] };
  };
}

/** Says in the source that the property is the server's own. */
function keepingOut({ node }: SourceField): Change {
  return () => {
    const { initializer, exclamationToken: mark, modifiers } = node as TS.PropertyDeclaration;
    const title = `Mark it as no input, with "${initializer ? 'readonly' : 'declare'}"`;
    if (hasModifier(node, ts.ModifierFlags.Accessor)) return { title, edits: undefined };
    if (initializer) return { title, edits: [insert(node.name.getStart(), 'readonly ')] };
    if (modifiers?.some(ts.isDecorator) || hasModifier(node, ts.ModifierFlags.Override))
      return { title, edits: undefined };
    const withoutMark = mark ? [replace(mark.getStart(), mark.end, '')] : [];
    return { title, edits: [insert(node.getStart(), 'declare '), ...withoutMark] };
  };
}
