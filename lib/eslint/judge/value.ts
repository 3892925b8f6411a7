import { gather } from '../../model/classes/gather';
import { impliedRule } from '../../model/classes/implied-uses';
import { isStructure, type Part } from '../../model/classes/parts';
import { ofType, setting, settingsOf } from '../../model/declarations';
import { KIND_RULES } from '../../model/definitions/core-rules';
import { tryInferKind } from '../../model/resolve/kind';
import { SCALAR_KINDS, type Kind } from '../../model/values/kinds';
import type { Evaluator } from '../read/evaluate';
import type { Expected } from '../read/types';
import { judgeList, judgeObject } from './containers';
import { isNarrowedTo, mayBeOf, show } from './literals';
import type { Problem, Step } from './problem';
import { hasOwnCode, hasOwnFilter, isChangedLater, isNeverTaken, listingsOf, nullableIn } from './rules';

/** A value whose rules are compared with its type. */
export interface Subject {
  readonly evaluator: Evaluator;
  readonly part: Part;
  readonly expected: Expected;
  readonly path: readonly Step[];
  /** The kind of a field's initial value. */
  readonly initialKind?: Kind;
  /** Whether a default makes it null, which needs no `Nullable`. */
  readonly startsAsNull?: boolean;
}

/** How the rules of a value that is there differ from its type. */
export function judgeValue(subject: Subject): Problem[] {
  const { part, expected } = subject;
  if (expected.isUnknowable || isNeverTaken(part)) return [];
  return [...judgeNull(subject), ...(hasOwnFilter(part, 'after') ? [] : judgeContent(subject))];
}

export function problem({ path, expected }: Subject, id: Problem['id'], more?: Partial<Problem>): Problem[] {
  return [{ id, path, expected, ...more }];
}

function judgeNull(subject: Subject): Problem[] {
  const { evaluator, part, expected, startsAsNull } = subject;
  if (settingsOf(part).default?.replaceNull && !startsAsNull) return [];
  const culprit = nullableIn(part);
  if (culprit)
    return expected.allowsNull || !evaluator.project.tracksNull ? [] : problem(subject, 'nullPasses', { culprit });
  const hasUse = expected.isOpen || startsAsNull || hasOwnFilter(part, 'after');
  return expected.allowsNull && !hasUse ? problem(subject, 'nullRefused') : [];
}

function judgeContent(given: Subject): Problem[] {
  const subject = { ...given, part: gather(given.part) };
  const { part, expected } = subject;
  const inferred = tryInferKind(part);
  // Rules that contradict each other are a DefinitionError, unless they are for different groups.
  if (inferred === 'invalid' && !settingsOf(part).emittedType) return [];
  if (inferred === 'invalid') return judgeContent({ ...subject, part: [...part, setting({ emittedType: undefined })] });
  const kind = inferred ?? kindFromInitialValue(subject);
  if (ofType(part, 'anyOf').length > 0) return isChangedLater(part) ? [] : judgeBranches(subject);
  if (kind === undefined) return judgeKindless(subject);
  if (isChangedLater(part)) return [];
  if (!expected.isOpen && !expected.members.some((member) => member.kind === kind))
    return judgeOtherKind(subject, kind);
  if (kind === 'array') return judgeList(subject);
  return kind === 'object' ? judgeObject(subject) : judgeListed(subject, kind);
}

/** An initial value gives its kind only to a field that could not work without one. */
function kindFromInitialValue({ part, initialKind }: Subject): Kind | undefined {
  const isNeeded = ofType(part, 'rule').some(({ definition }) => definition.facts?.needsKind);
  return !settingsOf(part).any && (isNeeded || initialKind === 'array') ? initialKind : undefined;
}

function judgeBranches(subject: Subject): Problem[] {
  const { part, path } = subject;
  const shared = part.filter((one) => !isStructure(one) && one.type !== 'settings');
  return ofType(part, 'anyOf')[0].branches.flatMap((branch, index) =>
    judgeContent({
      ...subject,
      initialKind: undefined,
      part: [...shared, ...branch],
      path: [...path, { by: 'AnyOf', index }],
    }),
  );
}

/** With no kind, a value is any string, number or boolean that its rules accept. */
function judgeKindless(subject: Subject): Problem[] {
  const { evaluator, part, expected, initialKind } = subject;
  const { isOpen, members } = expected;
  const isDeliberate = settingsOf(part).any === true;
  if (isDeliberate && (isOpen || hasOwnCode(part))) return [];
  const takesScalars = isOpen || members.some(({ kind }) => kind && SCALAR_KINDS.includes(kind));
  if ((takesScalars || members.length === 0) && listingsOf(evaluator.project, part, undefined).length > 0)
    return judgeListed(subject, undefined);
  if (hasOwnCode(part) && (takesScalars || hasOwnFilter(part))) return [];

  const rules = ofType(part, 'rule').map(({ definition }) => definition);
  const passing = SCALAR_KINDS.filter((kind) => rules.every(({ accepts }) => accepts?.includes(kind) ?? true));
  // As at run time, only a rule for several kinds shows that several are meant.
  const isChoice =
    passing.length < SCALAR_KINDS.length || rules.some(({ accepts, facts }) => accepts && facts?.takesCheckbox);
  const fits = isOpen || passing.every((kind) => members.some((one) => one.form === 'plain' && one.kind === kind));
  if (isChoice && fits && !initialKind && !isDeliberate) return [];
  const found = isDeliberate ? 'any value' : `any ${passing.join(', ').replace(/, (\w+)$/, ' or $1')}`;
  return problem(subject, 'unchecked', { found, isDeliberate: isDeliberate || isOpen });
}

function judgeOtherKind(subject: Subject, kind: Kind): Problem[] {
  const { evaluator, part, expected } = subject;
  const listed = judgeListed(subject, kind).filter(({ id }) => id === 'otherValue');
  if (listed.length > 0) return listed;
  const found = `${/^[ao]/.test(kind) ? 'an' : 'a'} ${kind}`;
  // `Positive` assumes a number only until a type rule says otherwise.
  const canBe = (other?: Kind): boolean => !!other && tryInferKind([...part, impliedRule(KIND_RULES[other])]) === other;
  const isAssumed = expected.members.length > 0 && expected.members.every((member) => canBe(member.kind));
  if (isAssumed && new Set(expected.members.map((member) => member.kind)).size === 1)
    return problem(subject, 'unchecked', { found: `only ${found}` });
  const claims = part.filter((one) => one.type !== 'settings' && tryInferKind([one]) === kind);
  const culprit = claims.length === 1 && evaluator.originOf(claims[0]) ? claims[0] : undefined;
  return problem(subject, 'otherKind', { found, culprit });
}

/** Compares the values that `In` and its like allow with those of the type. */
function judgeListed(subject: Subject, kind: Kind | undefined): Problem[] {
  const { evaluator, part, expected } = subject;
  const { project } = evaluator;
  const listings = listingsOf(project, part, kind);
  if (listings.length === 0) {
    const members = expected.members.filter((member) => member.kind === kind);
    const literals = members.flatMap((member) => (member.form === 'literal' ? [member.value] : []));
    const isLoose = kind && literals.length > 0 && literals.length === members.length;
    return isLoose && !hasOwnCode(part) && !isNarrowedTo(part, literals, kind)
      ? problem(subject, 'unlisted', { found: `any ${kind}`, expected: { ...expected, members } })
      : [];
  }
  const strays = listings.map(({ values = [] }) =>
    values.filter((one) => one !== null && !mayBeOf(project, one, expected)),
  );
  if (strays.some((values) => values.length === 0)) return [];
  // In a rule string with no kind, `in:1` takes both 1 and '1', and a type rule settles which.
  const [{ use, values = [] }] = listings;
  if (use.spelled && !kind && strays[0].length < values.length && strays[0].every((one) => isSpellingOf(one, expected)))
    return problem(subject, 'unlisted', { found: show(project, strays[0][0]) });
  return problem(subject, 'otherValue', { culprit: use, found: show(project, strays[0][0]) });
}

function isSpellingOf(value: unknown, { members }: Expected): boolean {
  return members.some((member) => member.form !== 'literal' || String(member.value) === String(value));
}
