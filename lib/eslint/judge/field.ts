import { demands } from '../../model/classes/absence';
import { readSpelling } from '../../model/conversion';
import { ofType, setting, settingsOf } from '../../model/declarations';
import { tryInferKind } from '../../model/resolve/kind';
import type { Kind } from '../../model/values/kinds';
import type { Evaluator } from '../read/evaluate';
import { initializerOf, type SourceField } from '../read/fields';
import { resultOf } from '../read/functions';
import { expectedAt } from '../read/types';
import { ts } from '../read/typescript';
import { kindsOf, mayBeOf, show } from './literals';
import { mayBeAbsent } from './presence';
import type { Problem } from './problem';
import { holdsForAll, isChangedLater } from './rules';
import { judgeValue, problem, type Subject } from './value';

/** How the rules of a property differ from its type. */
export function judgeField(evaluator: Evaluator, { node, declarations }: SourceField): Problem[] {
  const { project, mirrors } = evaluator;
  const expected = expectedAt(project, node);
  const initializer = initializerOf(evaluator, node);
  const { default: fallback, emittedType, readOnly } = settingsOf(declarations);
  const initial = fallback ? fallback.value : initializer && evaluator.valueAt(initializer);
  const kinds = new Set(fallback?.spelled ? [] : kindsOf(project, initial));

  // `address = new Address()` is nested, though no type is emitted for it.
  const isInstance = !emittedType && !fallback && initializer !== undefined && ts.isNewExpression(initializer);
  const made = isInstance && [...kinds].join() === 'object' ? evaluator.valueAt(initializer.expression) : undefined;
  const isNested = typeof made === 'function' && mirrors.typeOf(made) && tryInferKind(declarations) === undefined;
  const subject: Subject = {
    evaluator,
    part: isNested ? [...declarations, setting({ emittedType: made })] : declarations,
    expected,
    path: [],
    initialKind: kinds.size === 1 ? [...kinds][0] : undefined,
    startsAsNull: (typeof initial === 'function' ? resultOf(initial as () => unknown) : initial) === null,
  };
  // What a getter gives when its setter was never called is up to its own code.
  // A `ReadOnly` field is the server's to fill, so its type may promise what no input has.
  const isThere =
    expected.allowsAbsence || readOnly || ts.isAccessor(node) || !mayBeAbsent(declarations, initializer !== undefined);
  return [...(isThere ? [] : absence(subject)), ...judgeValue(subject), ...judgeDefault(subject)];
}

function absence(subject: Subject): Problem[] {
  const { part } = subject;
  const presence = ofType(part, 'presence').filter((one) => !demands(one, 'nullable', 'filled'));
  const isMeant = (one: (typeof presence)[number]): boolean => !demands(one, 'optional');
  // Under `PartialType` the parent's presence rules are set aside, and `Required` asks for the field again.
  const culprits = settingsOf(part).partial ? presence.filter((one) => demands(one, 'excluded')) : presence;
  const rules = ofType(part, 'rule');
  const isForGroups = rules.length > 0 && !rules.some(holdsForAll);
  return problem(subject, 'absent', { culprit: culprits.find(isMeant) ?? culprits[0], isDeliberate: isForGroups });
}

function judgeDefault(subject: Subject): Problem[] {
  const { evaluator, part, expected } = subject;
  const culprit = ofType(part, 'settings').findLast(({ settings }) => settings.default);
  const { value: given, spelled } = culprit?.settings.default ?? {};
  if (given === undefined || isChangedLater(part)) return [];
  const value = typeof given === 'function' ? resultOf(given as () => unknown) : given;
  const kind = tryInferKind(part);
  if (kind === 'invalid') return [];
  const readings = spelled && typeof value === 'string' ? readSpelling(value, kind) : [value];
  if (readings.some((one) => mayBeOf(evaluator.project, one, expected)) || isConverted(subject, value, kind)) return [];
  return problem(subject, 'otherDefault', { culprit, found: show(evaluator.project, value) });
}

/** No filter runs on a default, but it is converted as JSON is: the text of a date will do, and so will 1 for true. */
function isConverted({ evaluator, part, expected }: Subject, value: unknown, kind: Kind | undefined): boolean {
  const isSet = (name: string): boolean => ofType(part, 'rule').some(({ settings }) => Reflect.get(settings, name));
  const kinds = kindsOf(evaluator.project, value);
  if (kind === 'date') return kinds.includes('string') || (kinds.includes('number') && isSet('allowTimestamp'));
  if (kind === 'boolean') return ([0, 1, '0', '1'] as unknown[]).includes(value);
  if (typeof value !== 'string' || !isSet('ignoreCase')) return false;
  return expected.members.some((one) => one.form === 'literal' && `${one.value}`.toLowerCase() === value.toLowerCase());
}
