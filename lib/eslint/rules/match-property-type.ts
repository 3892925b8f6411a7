import type TS from 'typescript';
import { judgeField } from '../judge/field';
import type { Problem } from '../judge/problem';
import { isImportedAsType } from '../read/emitted';
import type { Evaluator } from '../read/evaluate';
import { fieldsOf, type SourceField } from '../read/fields';
import { expectedAt, type Member } from '../read/types';
import { decoratorsOf, findAll, ts } from '../read/typescript';
import { usesOf } from '../read/uses';
import { remediesFor } from '../write/remedies';
import { createRule } from './create';
import { tryChange, type Finding } from './report';
import { PROBLEM_MESSAGES, wordsFor } from './wording';

export const matchPropertyType = createRule({
  description: "Require that a property's rules guarantee its type",
  messages: PROBLEM_MESSAGES,
  find: (evaluator, file) =>
    findAll(file, ts.isClassLike).flatMap((owner) =>
      fieldsOf(evaluator, owner)
        .filter(({ node, declarations, isUnread }) => {
          // Of a getter and its setter, the one with the decorators is the field.
          return declarations.length > 0 && !isUnread && (!ts.isAccessor(node) || decoratorsOf(node).length > 0);
        })
        .flatMap((field) => findingsFor(evaluator, owner, field)),
    ),
});

function findingsFor(evaluator: Evaluator, owner: TS.ClassLikeDeclaration, field: SourceField): Finding[] {
  const { project } = evaluator;
  const { node, name } = field;
  const problems = judgeField(evaluator, field);
  const mayBeTag = problems.length > 0 && expectedAt(project, node).members.every(mayHoldTag);
  if (mayBeTag && usesOf(evaluator, owner).tags.includes(name)) return [];
  return problems.flatMap((problem) => {
    const remedies = remediesFor(evaluator, field, problem);
    // `Any()` is all that can be said of a type that no decorators describe, such as one for any JSON.
    const isBest =
      problem.id === 'unchecked' && problem.isDeliberate && !tryChange(project, node, remedies.suggestions[0]);
    if (isBest) return [];
    const data = wordsFor(project, name, problem, causeOf(evaluator, field, problem));
    return [{ node: node.name, messageId: problem.id, data, ...remedies }];
  });
}

/** A `Union` checks its tag itself. */
function mayHoldTag({ form, kind }: Member): boolean {
  return form === 'literal' || kind === 'string';
}

/** Why the emitted type does not help, where a reader may expect that it does. */
function causeOf({ project }: Evaluator, { node }: SourceField, { path, isDeliberate }: Problem): string {
  if (!project.emitsTypes || path.length > 0 || isDeliberate) return '';
  if (!node.type) return ' TypeScript emits no type for a property that has none written.';
  if (isImportedAsType(project, node.type)) return ' TypeScript emits no class that is imported with "type".';
  return ts.isUnionTypeNode(node.type) ? ' TypeScript emits no type for such a union.' : '';
}
