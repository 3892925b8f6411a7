import { inspect } from 'node:util';
import type { Part } from '../../model/classes/parts';
import { ofType } from '../../model/declarations';
import { kindOf, type Kind } from '../../model/values/kinds';
import type { Project } from '../read/project';
import { expectedOf, type Expected } from '../read/types';
import { Unknown } from '../read/unknown';
import { boundsOf } from './rules';

/** Whether a value that the source shows may be of a type. One that is not known gets the benefit of the doubt. */
export function mayBeOf(project: Project, value: unknown, expected: Expected): boolean {
  const { members, isOpen, isUnknowable, allowsNull } = expected;
  if (isOpen || isUnknowable || value === undefined) return true;
  if (value === null) return allowsNull || !project.tracksNull;
  const kinds = kindsOf(project, value);
  if (kinds.length === 0) return true;
  return members.some((member) => {
    if (!member.kind || !kinds.includes(member.kind)) return false;
    if (member.form === 'literal') return value instanceof Unknown || member.value === value;
    if (member.form !== 'list' || !Array.isArray(value)) return true;
    return value.every((item) => mayBeOf(project, item, expectedOf(project, member.item)));
  });
}

/** The kinds that a value may have; none if nothing is known of it. */
export function kindsOf(project: Project, value: unknown): Kind[] {
  if (value instanceof Unknown) return expectedOf(project, value.type).members.flatMap(({ kind }) => kind ?? []);
  return [kindOf(value) ?? []].flat();
}

export function show({ checker }: Project, value: unknown): string {
  if (Array.isArray(value) && value.some((one) => one instanceof Unknown)) return 'a list';
  if (value instanceof Unknown) return `a value of the type ${checker.typeToString(value.type)}`;
  return inspect(value, { depth: 0, breakLength: Infinity });
}

/** Whether rules that list no values still let only these through, as `Integer` with `Between(1, 3)` does. */
export function isNarrowedTo(part: Part, literals: readonly unknown[], kind: Kind): boolean {
  const rules = ofType(part, 'rule').map(({ definition }) => definition);
  // Which texts a pattern matches is not worked out.
  if (kind === 'string') return rules.some(({ name }) => name === 'regex');
  if (kind === 'boolean') return rules.some(({ facts }) => facts?.takesCheckbox && !facts.consent);
  const isWhole =
    rules.some(({ name }) => name === 'integer') ||
    ofType(part, 'filter').some(({ definition }) => definition.yields === 'integer');
  const { least, most } = boundsOf(part);
  if (!isWhole || most - least >= literals.length) return false;
  for (let value = Math.ceil(least); value <= most; value++) if (!literals.includes(value)) return false;
  return true;
}
