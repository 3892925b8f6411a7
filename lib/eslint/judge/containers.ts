import type TS from 'typescript';
import { alwaysDemands, mayBeLeftOut } from '../../model/classes/absence';
import { declarationsOf, isDtoClass } from '../../model/classes/inheritance';
import type { Part } from '../../model/classes/parts';
import { ofType, setting, settingsOf, type DtoClass } from '../../model/declarations';
import { emittedClass } from '../../model/resolve/kind';
import { hasMistake } from '../read/fields';
import { resultOf } from '../read/functions';
import { unreadClasses } from '../read/library';
import { expectedOf, propertiesOf, type Member } from '../read/types';
import { isInstanceOf } from './instances';
import { mayBeAbsent } from './presence';
import type { Problem, Step } from './problem';
import { boundsOf, hasOwnCode } from './rules';
import { judgeValue, problem, type Subject } from './value';

export function judgeList(subject: Subject): Problem[] {
  const { part } = subject;
  const written = ofType(part, 'each').flatMap((one) => one.items);
  const [indexed] = ofType(part, 'positions');
  const items = written.length === 0 && settingsOf(part).any ? [setting({ any: true })] : written;
  // A function that is given the whole list may check its items, and rules by index are for a schema's own types.
  if (indexed ? !indexed.closed : written.length === 0 && hasOwnCode(part)) return [];

  return judgeAsAny(subject, 'array', (member) => {
    const tuple = member?.form === 'tuple' ? member : undefined;
    const typeAt = (index: number): TS.Type | undefined =>
      member?.form === 'list' ? member.item : (tuple?.items[index] ?? tuple?.items.at(-1));
    if (indexed) {
      const positions = [...indexed.positions.values()];
      const least = positions.findLastIndex((one) => !mayBeLeftOut(one) || settingsOf(one).default) + 1;
      if (tuple && (least < tuple.least || positions.length > tuple.most))
        return problem(subject, 'otherStructure', { culprit: indexed, found: 'a list of another length' });
      return positions.flatMap((own, index) => judgeInner(subject, own, typeAt(index), { by: 'Tuple', index }));
    }
    if (!tuple) return judgeInner(subject, items, typeAt(0), { by: 'Each' });
    const problems = tuple.items.flatMap((type) => judgeInner(subject, items, type, { by: 'Each' }));
    // A position also gets the rules of `Each`, so a `Tuple` cannot be added to those that say otherwise.
    if (problems.some(isConflict))
      return problem(subject, 'otherStructure', { culprit: ofType(part, 'each')[0], found: 'a list of other items' });
    const { least, most } = boundsOf(part);
    const isLongEnough = Math.max(least, alwaysDemands(part, 'required') ? 1 : 0) >= tuple.least;
    if (!isLongEnough || most > tuple.most) return problem(subject, 'unchecked', { found: 'a list of any length' });
    return problems.length > 0 ? problem(subject, 'unchecked', { found: 'a list of other items' }) : [];
  });
}

export function judgeObject(subject: Subject): Problem[] {
  const { evaluator, part } = subject;
  const [culprit] = [...ofType(part, 'nested'), ...ofType(part, 'union'), ...ofType(part, 'dictionary')];
  if (culprit?.type === 'dictionary') {
    return judgeAsAny(subject, 'object', (member) => {
      const judge = (type?: TS.Type): Problem[] => judgeInner(subject, culprit.items, type, { by: 'Dictionary' });
      if (!member || member.form === 'plain' || member.form === 'record')
        return judge(member?.form === 'record' ? member.item : undefined);
      const properties = [...propertiesOf(evaluator.project, member.type).values()];
      const fits = properties.every(({ type, allowsAbsence }) => allowsAbsence && judge(type).length === 0);
      return fits || hasOwnCode(part)
        ? []
        : problem(subject, 'otherStructure', { culprit, found: 'an object with any keys' });
    });
  }

  const makers = culprit && (culprit.type === 'nested' ? [culprit.target] : [...culprit.branches.values()]);
  const targets = makers?.map(resultOf) ?? [emittedClass(part) ?? []].flat();
  if (targets.length === 0) {
    const isFree = (member?: Member): boolean =>
      !member ||
      member.form === 'plain' ||
      (member.form === 'record' && expectedOf(evaluator.project, member.item).isOpen);
    return judgeAsAny(subject, 'object', (member) =>
      isFree(member) || hasOwnCode(part)
        ? []
        : problem(subject, 'unchecked', { found: 'any object', isDeliberate: true }),
    );
  }
  const stranger = targets.find(
    (target) => typeof target === 'function' && !givesExpected(subject, target as DtoClass),
  );
  if (!stranger) return [];
  const type = evaluator.mirrors.typeOf(stranger);
  const found = type ? `an instance of ${evaluator.project.checker.typeToString(type)}` : 'an object with other fields';
  return problem(subject, 'otherStructure', { culprit, found });
}

function givesExpected(subject: Subject, target: DtoClass): boolean {
  const { evaluator, expected } = subject;
  const type = evaluator.mirrors.typeOf(target);
  if (expected.isOpen || (!type && (!isDtoClass(target) || unreadClasses.has(target)))) return true;
  return expected.members.some((member) => {
    if (member.form !== 'class' && member.form !== 'shape') return member.kind === 'object';
    if (type) return isInstanceOf(evaluator, type, member.type);
    // A class that was made from rules as data has no type, so its fields are compared one by one.
    const { fields } = declarationsOf(target);
    return [...propertiesOf(evaluator.project, member.type)].every(([name, own]) => {
      const part = fields.get(name);
      if (!part || hasMistake(part) || settingsOf(part).implied) return part !== undefined || own.allowsAbsence;
      if (!own.allowsAbsence && mayBeAbsent(part, false)) return false;
      return judgeValue({ evaluator, part, expected: own, path: [] }).every(({ id }) => id === 'nullRefused');
    });
  });
}

/** The rules need to fit only one of the type's alternatives. An open type has none, and is judged with `undefined`. */
function judgeAsAny({ expected }: Subject, kind: string, judge: (member?: Member) => Problem[]): Problem[] {
  if (expected.isOpen) return judge();
  const verdicts = expected.members.filter((member) => member.kind === kind).map((member) => judge(member));
  return verdicts.reduce((best, next) => (distance(next) < distance(best) ? next : best));
}

/** A rule that is missing is nearer to the type than one that says otherwise. */
function distance(problems: readonly Problem[]): number {
  return problems.reduce((sum, one) => sum + (isConflict(one) ? 100 : 1), 0);
}

function isConflict({ id }: Problem): boolean {
  return id.startsWith('other');
}

function judgeInner({ evaluator, path }: Subject, part: Part, type: TS.Type | undefined, step: Step): Problem[] {
  const { project } = evaluator;
  const expected = expectedOf(project, type ?? project.checker.getAnyType());
  return judgeValue({ evaluator, part, expected, path: [...path, step] });
}
