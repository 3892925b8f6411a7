import { demands } from '../../model/classes/absence';
import type { Problem } from '../judge/problem';
import type { Evaluator } from '../read/evaluate';
import { initializerOf, type SourceField } from '../read/fields';
import { expectedAt } from '../read/types';
import { decoratorsOf, findAll, hasModifier, ts } from '../read/typescript';
import { addAt, decorate, insert, remove, replace, swap, type Edit } from './edits';
import type { RuleWriter } from './rules';

/** A way to mend a problem. It gives nothing, or throws `Unwritable`, where it cannot be written. */
export type Change = (writer: RuleWriter) => { title: string; edits: Edit[] | undefined };

/** A fix adds what the type asks for. All that drops a rule or changes the type is a suggestion. */
export interface Remedies {
  readonly fix?: Change;
  readonly suggestions: readonly Change[];
  /** Is suggested where nothing else can be written. */
  readonly lastResort?: Change;
}

export function remediesFor(evaluator: Evaluator, field: SourceField, problem: Problem): Remedies {
  const { project } = evaluator;
  const { node } = field;
  const { id, path, expected, culprit, isDeliberate } = problem;
  const origin = culprit && evaluator.originOf(culprit);
  // Standard decorators cannot stand on a property that is only declared.
  const isAmbient =
    hasModifier(node, ts.ModifierFlags.Ambient) && !project.program.getCompilerOptions().experimentalDecorators;
  const canDecorate = !isAmbient && !hasModifier(node, ts.ModifierFlags.Abstract);

  const adding =
    (write: (writer: RuleWriter) => string[]): Change =>
    (writer) => {
      const calls = write(writer);
      const edits =
        id === 'absent'
          ? [decorate(node, calls, 'first')]
          : addAt(project, node, path, calls, (name) => writer.imports.ours(name));
      return { title: `Add ${calls.join(', ')}`, edits: canDecorate ? edits : undefined };
    };
  const swapping =
    (write: (writer: RuleWriter) => string[]): Change =>
    (writer) => {
      const calls = write(writer);
      const old = `${origin?.expression.getText()}(${origin?.arguments.length ? '...' : ''})`;
      const title = calls.length > 0 ? `Replace ${old} with ${calls.join(', ')}` : `Remove ${old}`;
      return { title, edits: origin && swap(project, node, origin, calls) };
    };
  const lastResort = canDecorate ? rewriting(evaluator, field) : undefined;

  switch (id) {
    case 'absent': {
      const require = (writer: RuleWriter): string[] => [writer.presence(expected)];
      if (culprit && !demands(culprit, 'optional')) return { suggestions: [makingOptional(field)], lastResort };
      const isOwn = origin && ts.findAncestor(origin, (one) => one === node);
      if (isOwn) return { suggestions: [makingOptional(field), swapping(require)], lastResort };
      if (culprit || isDeliberate) return { suggestions: [makingOptional(field), adding(require)], lastResort };
      return { fix: adding(require), suggestions: [makingOptional(field)], lastResort };
    }
    case 'nullRefused':
      return { fix: adding((writer) => [writer.call('Nullable')]), suggestions: [], lastResort };
    case 'nullPasses': {
      const widening: Change = () => ({
        title: 'Add null to the type',
        edits: path.length === 0 && node.type ? [insert(node.type.end, ' | null')] : undefined,
      });
      return { suggestions: [widening, swapping(() => [])], lastResort };
    }
    case 'unchecked':
    case 'unlisted': {
      const change = adding((writer) => writer.content(expected));
      if (isDeliberate) return { suggestions: [change], lastResort };
      // No decorators describe a recursive interface, so there the last resort is to say that it is not checked.
      const isInterface = expected.members.some(({ form }) => form === 'shape');
      const opening = adding((writer) => [writer.call('Any')]);
      return { fix: change, suggestions: [asPlainData(field)], lastResort: isInterface ? opening : lastResort };
    }
    case 'otherDefault':
      return { suggestions: [swapping(() => [])], lastResort };
    default:
      return { suggestions: [swapping((writer) => writer.content(expected)), asPlainData(field)], lastResort };
  }
}

function makingOptional({ node }: SourceField): Change {
  return () => {
    const title = 'Make the property optional';
    if (!ts.isPropertyDeclaration(node)) return { title, edits: undefined };
    // An `accessor` cannot have a question mark.
    if (hasModifier(node, ts.ModifierFlags.Accessor))
      return { title, edits: node.type && [insert(node.type.end, ' | undefined')] };
    return { title, edits: [replace(node.name.end, (node.exclamationToken ?? node.name).end, '?')] };
  };
}

/** No payload holds a `Set` or a `Map`, so there the type has to change. */
function asPlainData({ node }: SourceField): Change {
  return () => {
    const references = node.type ? findAll(node.type, ts.isTypeReferenceNode) : [];
    const found = references.find(({ typeName }) => /^(?:Readonly)?(?:Set|Map)$/.test(typeName.getText()));
    const [first, second] = found?.typeArguments?.map((one) => one.getText()) ?? [];
    const type = second ? `Record<string, ${second}>` : `Array<${first}>`;
    return {
      title: `Change ${found?.getText()} to ${type}`,
      edits: found && [replace(found.getStart(), found.end, type)],
    };
  };
}

/** Replaces all of dtogate's decorators on a property with those of its type. */
function rewriting(evaluator: Evaluator, { node, isInherited }: SourceField): Change {
  return (writer) => {
    const rules = writer.field(expectedAt(evaluator.project, node), initializerOf(evaluator, node) !== undefined);
    const calls = [...(isInherited ? [writer.call('Override')] : []), ...rules];
    const ours = decoratorsOf(node).filter((one) => evaluator.mirrors.declaredBy(one).length > 0);
    return {
      title: `Replace its rules with ${calls.join(', ')}`,
      edits: [decorate(node, calls, 'first'), ...ours.map(remove)],
    };
  };
}
