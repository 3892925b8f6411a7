import type { Problem } from '../judge/problem';
import type { Project } from '../read/project';

export const PROBLEM_MESSAGES: Record<Problem['id'], string> = {
  absent: '{{subject}} may be absent, but its type {{type}} says that it is always there.',
  nullRefused: 'The type of {{subject}} has null, but null is refused without Nullable().',
  nullPasses: 'Nullable() lets {{subject}} be null, which its type {{type}} does not have.',
  unchecked: 'Nothing checks that {{subject}} is of the type {{type}}: its rules take {{found}}.{{cause}}',
  unlisted: 'Nothing checks that {{subject}} is one of {{type}}: its rules take {{found}}.',
  otherKind: 'The rules of {{subject}} give {{found}}, but its type is {{type}}.',
  otherValue: 'The rules of {{subject}} allow {{found}}, which is not of its type {{type}}.',
  otherStructure: 'The rules of {{subject}} give {{found}}, but its type is {{type}}.',
  otherDefault: 'The default of {{subject}} is {{found}}, which is not of its type {{type}}.',
};

/** The placeholders of a problem's message. An item is written as in a schema: `tags.*`. */
export function wordsFor({ checker }: Project, name: string, problem: Problem, cause = ''): Record<string, string> {
  const { path, expected, found = '' } = problem;
  const steps = path.flatMap((step) => (step.by === 'AnyOf' ? [] : 'index' in step ? `${step.index}` : '*'));
  const type = checker.typeToString(expected.type).replace(/ \| undefined$/, '');
  return { subject: `'${[name, ...steps].join('.')}'`, type: `'${type}'`, found, cause };
}
