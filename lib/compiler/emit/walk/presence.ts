import { isBlank, isEmpty } from '../../../model/values/kinds';
import { arrivalOf, type Arrival } from '../../../plan/arrival';
import { standingOf } from '../../../plan/position';
import { judgesAbsenceLate, notedArrivals } from '../../../plan/presence';
import type { Fault } from '../../../plan/types';
import { join, js, type Code } from '../../code';
import { addressOf, ensureNote, fail, type Subject } from '../frame';
import { isOfKinds } from '../kinds';
import { emitClear, emitHide, emitSetAside, emitStore } from '../store';
import { callProbe, emitTests, isAmong } from '../tests';
import { defaultOf, type Arrived } from './defaults';

/** Reports an error after which the value is not stored. */
export function reject(subject: Subject, fault: Fault, verdict?: Code): Code {
  return js`${fail(subject, fault, verdict)} ${emitHide(subject)}`;
}

/** Skips `body` for a field that the walk finds excluded. One that is decided later must not stop the walk outside it. */
export function emitExclusions(subject: Subject, body: Code): Code {
  const { plan } = subject;
  const walked =
    standingOf(plan) === 'droppable' ? js`${body}\nif (run.stopped) run.goOn(${addressOf(subject)});` : body;
  if (plan.presence.excludedIn !== 'walk') return walked;
  const conditions = plan.presence.exclusions.map((probe) => callProbe(subject, probe));
  return js`if (${join(conditions, js` || `)}) {
    ${emitClear(subject)} ${judgesAbsenceLate(plan) && js`run.drop(${addressOf(subject)});`}
  } else { ${walked} }`;
}

/** Puts `body` behind the presence rules that have a condition, or notes for a later pass how the value arrived. */
export function emitDemands(arrived: Arrived, body: Code): Code {
  const { program, plan, value, sent } = arrived;
  const demands = plan.presence.demandsAreLate ? [] : plan.presence.demands;
  const noted = notedArrivals(plan);
  if (demands.length === 0 && noted === undefined) return body;

  const arrival = program.name(js`arrival`);
  const isOfKind = isOfKinds(program, plan.kinds, value);
  // References still see an empty value, as they would if the rule were decided later.
  const show = js`if (${arrival} === 'empty') { if (${isOfKind}) { ${emitStore(arrived, value, js`false`)} } else { ${emitSetAside(arrived)} } }`;
  const refusals = demands.map(({ brokenBy, condition, fault }) => {
    const isBroken = join([isAmong(arrival, brokenBy), condition && callProbe(arrived, condition)], js` && `);
    return js`if (${isBroken}) { ${reject(arrived, fault)} ${show} } else `;
  });
  const decided = js`${refusals}{ ${body} }`;
  return js`const ${arrival} = ${program.constant(arrivalOf)}(${value}, ${sent});
  ${noted ? emitArrivalNote(arrived, arrival, noted, decided) : decided}`;
}

/** A pass takes a stored value to be filled and sent, and any other to be absent. The rest it learns from a note. */
function emitArrivalNote(arrived: Arrived, arrival: Code, noted: readonly Arrival[], body: Code): Code {
  const { program, plan, frame, value, sent, count, isPreset, isDefault } = arrived;
  const [given, wasSent, hasDefault] = [js`given`, js`wasSent`, js`hasDefault`].map((prefix) => program.name(prefix));
  const isProhibitable = plan.presence.demands.some(({ isProhibition }) => isProhibition);
  const source = isProhibitable && !plan.isPartial ? plan.default?.source : undefined;
  const hasSource =
    source && ('name' in source ? js`${defaultOf(program, source, frame.holder)} !== undefined` : js`true`);
  const hadKey = join([js`${sent} !== undefined`, isPreset && js`!${isPreset}`], js` && `);
  const isSent = [hadKey, isDefault && js`!(${isDefault} && ${value} !== undefined && ${value} !== null)`];
  const isUnusual = [
    js`run.count !== ${count}`,
    isAmong(arrival, noted),
    isProhibitable && js`(!${wasSent} && ${given} !== undefined)`,
  ];
  return js`const ${given} = ${value}, ${wasSent} = ${join(isSent, js` && `)}, ${hasDefault} = ${hasSource ?? js`false`};
  ${body}
  if (${join(isUnusual, js` || `)}) {
    ${ensureNote(arrived)}.arrived = { arrival: ${arrival}, value: ${given}, hadKey: ${hadKey}, wasSent: ${wasSent}, hasDefault: ${hasDefault} };
  }`;
}

/** `contents` walks the subject's contents, which an implied container wants even when it is absent. */
export function emitAbsent(arrived: Arrived, contents: () => Code | undefined): Code {
  const { plan, value, sent, isNeeded } = arrived;
  const empty = plan.shape.kind === 'array' ? js`[]` : js`{}`;
  const handle = (arrival: 'absent' | 'blank'): Code => {
    const fault = plan.presence.faults[arrival];
    if (fault) return reject(arrived, fault);
    const implied =
      plan.isImplied &&
      js`${value} = ${empty}; ${contents()} ${plan.work.size > 0 && js`${ensureNote(arrived)}.value = ${value};`}`;
    const skip = js`${emitClear(arrived)} ${(arrival === 'blank' || !plan.isPartial) && emitAbsentRules(arrived)} ${implied}`;
    return isNeeded ? js`if (${isNeeded}) { ${reject(arrived, plan.presence.required)} } else { ${skip} }` : skip;
  };
  const isAlike = !plan.isPartial && plan.presence.faults.blank === plan.presence.faults.absent;
  return plan.blank === 'kept' || isAlike
    ? handle('absent')
    : js`if (${sent} === '') { ${handle('blank')} } else { ${handle('absent')} }`;
}

export function emitNull(arrived: Arrived): Code {
  const { plan, sent, count, isPreset } = arrived;
  const { faults, notNull } = plan.presence;
  if (faults.null) return reject(arrived, faults.null);
  const keep = js`${emitAbsentRules(arrived)} ${emitStore(arrived, js`null`, js`run.count === ${count} && !run.stopped`)}`;
  // A default of null is the programmer's choice, and no fault of the client's.
  return notNull
    ? js`if (${sent} === null${isPreset && js` && !${isPreset}`}) { ${reject(arrived, notNull)} } else { ${keep} }`
    : keep;
}

/** The start of an `if` chain that refuses an empty value, of the field's own kind or of another. */
export function emitEmpty(subject: Subject, isOwnKind: boolean): Code | false {
  const { program, plan, value } = subject;
  const { kind } = plan.shape;
  const fault = plan.presence.faults.empty;
  const canBeEmpty = kind === undefined || kind === 'string' || kind === 'array';
  if (!fault || (isOwnKind && !canBeEmpty)) return false;
  let test = js`${program.constant(isEmpty)}(${value})`;
  const hasFailed = subject.asked && js`${subject.asked.verdict} !== true && `;
  if (isOwnKind && kind === 'string') test = js`${hasFailed}${program.constant(isBlank)}(${value})`;
  if (isOwnKind && kind === 'array') test = js`${value}.length === 0`;
  // `[]` for an object is better told that it is no object.
  if (kind === 'object') test = js`typeof ${value} === 'string' && ${test}`;
  return js`if (${test}) { ${reject(subject, fault)} } else `;
}

function emitAbsentRules(subject: Subject): Code | false {
  const { absentRules, rulesAreLate } = subject.plan;
  return !rulesAreLate && emitTests(subject, absentRules.tests, absentRules.bail);
}
