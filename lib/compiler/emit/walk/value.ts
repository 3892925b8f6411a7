import type { ValuePlan } from '../../../plan/types';
import { join, js, type Code } from '../../code';
import type { Program } from '../../program';
import { emitChoice } from '../choice';
import { addressOf, ensureNote, fail, type Slot, type Subject } from '../frame';
import { isOfKinds } from '../kinds';
import { emitHide, emitSetAside, emitStore } from '../store';
import { callProbe, emitTests, failsTest } from '../tests';
import { emitDefault, type Arrived } from './defaults';
import { emitDictionary } from './dictionary';
import { emitFilters } from './filters';
import { emitInstance, emitUnion } from './instance';
import { emitList } from './list';
import { emitAbsent, emitDemands, emitEmpty, emitExclusions, emitNull, reject } from './presence';

/** All that the walk does with one value: read, filter, default, convert, presence, kind, contents, rules, store. */
export function emitValue(program: Program, plan: ValuePlan, slot: Slot): Code {
  const value = program.name(js`value`);
  const subject: Subject = { ...slot, program, plan, value, isDefault: slot.frame.isDefault };
  const rest = plan.role === 'companion' ? emitCompanion(subject) : emitDefault(subject, emitChecks);
  const body = js`${plan.unwrapsList && js`if (Array.isArray(${value}) && ${value}.length === 1) ${value} = ${value}[0];`}
  ${emitFilters(subject, rest)}`;
  return js`{ let ${value} = ${slot.read}, verdict; ${emitExclusions(subject, body)} }`;
}

/** The kind is tested first, so that a good value passes one test. The errors are those of the documented order. */
function emitChecks(arrived: Arrived): Code {
  const { program, plan, value } = arrived;
  const isOfKind = isOfKinds(program, plan.kinds, value);
  // A payload has no presence rules: whatever is not of its kind is told so.
  if (plan.role === 'payload')
    return js`if (${isOfKind}) { ${emitAccepted(arrived)} } else { ${fail(arrived, plan.wrongKind)} }`;
  const typeTests = plan.typeTests.map(
    (test) => js`if (${failsTest(arrived, test)}) { ${reject(arrived, test.fault, js`verdict`)} } else `,
  );
  // Text that has passed such a test need not be looked at for being blank, which costs as much as a short rule.
  const test =
    plan.presence.faults.empty && !plan.rulesAreLate
      ? plan.rules.tests.find(({ refusesBlank }) => refusesBlank)
      : undefined;
  const asked = test && { test, verdict: program.name(js`verdict`) };
  const ofKind = { ...arrived, asked };
  return emitDemands(
    arrived,
    js`${emitConversion(arrived)}
    if (${isOfKind}) {
      ${asked && js`const ${asked.verdict} = ${callProbe(arrived, asked.test.probe)};`}
      ${emitEmpty(ofKind, true)}${typeTests}{ ${emitAccepted(ofKind)} }
    } else if (${value} === undefined) { ${emitAbsent(arrived, () => emitContents(arrived))} }
    else if (${value} === null) { ${emitNull(arrived)} }
    else ${emitEmpty(arrived, false)}{ ${reject(arrived, plan.wrongKind)} ${emitSetAside(arrived)} }`,
  );
}

function emitConversion({ program, plan, value }: Subject): Code | false {
  const steps = plan.conversions.map((convert) => js`${value} = ${program.constant(convert)}(${value});`);
  const isOther = !plan.convertsOwnKind && js` && !${isOfKinds(program, plan.kinds, value)}`;
  return steps.length > 0 && js`if (${value} !== undefined && ${value} !== null${isOther}) { ${steps} }`;
}

/** Size rules go before the contents. The others are given only contents that passed, unless they can do without. */
function emitAccepted(arrived: Arrived): Code {
  const { program, plan, value, count } = arrived;
  const { bail } = plan.rules;
  const tests = plan.rulesAreLate ? [] : plan.rules.tests;
  const keep = emitStore(arrived, value, js`run.count === ${count} && !run.stopped`);
  const contents = emitContents(arrived);
  if (contents === undefined) {
    const body = js`${emitTests(arrived, tests, bail)}\n${keep}`;
    const isTooLarge = js`typeof ${value} === 'object' && (run.stopped || !run.fits(${value}, ${arrived.frame.depth}))`;
    return plan.isFreeForm ? js`if (${isTooLarge}) run.overLimit(${addressOf(arrived)}); else { ${body} }` : body;
  }

  const [before, hasPassed] = [program.name(js`count`), program.name(js`hasPassed`)];
  const rules = js`const ${hasPassed} = run.count === ${before} && !run.stopped;
  ${emitTests(arrived, tests, bail, (test) => (test.despiteContents ? js`!run.stopped && ${value} !== undefined` : hasPassed))}`;
  // Contents that failed may leave nothing, and a later function must not find the key on `parent`.
  const isSeenLater = program.plan.keepsNotes && plan.role === 'field' && plan.storedBy === 'assignment';
  const body = js`${tests.length > 0 ? js`const ${before} = run.count;\n${contents}\n${rules}` : contents}\n${keep}
  ${isSeenLater && js`if (${value} === undefined) delete ${arrived.frame.holder}?.[${plan.name}];`}`;
  if (plan.sizeTests.length === 0) return body;
  const conditions = [
    plan.maxItems < Infinity && js`${value}.length <= ${plan.maxItems}`,
    bail && js`run.count === ${count}`,
  ];
  return js`${emitTests(arrived, plan.sizeTests, bail)}
  if (${join([js`true`, ...conditions], js` && `)}) { ${body} } else { ${emitHide(arrived)} }`;
}

/** A companion is read as its field is. One that cannot be stays as it was sent, and so does not match. */
function emitCompanion(subject: Subject): Code {
  const { program, plan, value } = subject;
  const contents = emitContents(subject);
  const sent = program.name(js`sent`);
  const read = js`if (${isOfKinds(program, plan.kinds, value)}) {
    const ${sent} = ${value};
    ${plan.work.size > 0 && js`${ensureNote(subject)}.sent = ${sent};`}
    ${contents}
    if (run.stopped && run.goOn(${addressOf(subject)})) ${value} = ${sent};
  }${plan.work.size > 0 && js` else ${ensureNote(subject)}.isClosed = true;`}`;
  return js`${emitConversion(subject)} ${contents && read} if (${value} !== undefined) { ${emitStore(subject, value, js`true`)} }`;
}

/** Replaces the subject with what is made of its contents. A choice that must wait leaves it as it is. */
function emitContents(subject: Subject): Code | undefined {
  const { contents } = subject.plan;
  switch (contents?.type) {
    case 'class':
      return emitInstance(subject, contents.plan);
    case 'union':
      return emitUnion(subject, contents);
    case 'list':
      return emitList(subject, contents);
    case 'dictionary':
      return emitDictionary(subject, contents);
    case 'choice':
      if (!contents.isLate) return emitChoice(subject, contents);
      return js`${subject.isDefault && js`if (${subject.isDefault}) ${ensureNote(subject)}.isDefault = true;`}`;
    default:
      return undefined;
  }
}
