import { features } from '../../model/features';
import type { Arrival } from '../../plan/arrival';
import type { Probe, Read, TestPlan } from '../../plan/types';
import { join, js, type Code } from '../code';
import { addressOf, contextOf, fail, readStored, type Address, type Subject } from './frame';
import { isOfKinds } from './kinds';

/** What a test needs of its value. */
export type Tested = Address & Pick<Subject, 'program' | 'value' | 'asked'>;

/** Calls a test or a condition on the subject. */
export function callProbe(subject: Tested, { call, takes, reads }: Probe, context?: Code): Code {
  const { program, value } = subject;
  if (takes === 'nothing') return js`${program.constant(call)}(${value})`;
  if (takes === 'failedItems') {
    const failed = js`${program.constant(features.references.failedItems)}(run, ${addressOf(subject)}, ${value})`;
    return js`${program.constant(call)}(${value}, run.count === 0 ? undefined : ${failed})`;
  }
  const others =
    takes === 'context'
      ? [context ?? contextOf(program, subject)]
      : [js`run`, ...reads.map((read) => readOther(subject, read))];
  return js`${program.constant(call)}(${value}, ${join(others, js`, `)})`;
}

/** Runs tests in turn, and with `bail` only up to the first that fails. `isReady` may hold one back. */
export function emitTests(
  subject: Tested,
  tests: readonly TestPlan[],
  bail: boolean,
  isReady?: (test: TestPlan) => Code,
): Code {
  const { program } = subject;
  const users = tests.filter(({ when, probe }) => when ?? probe.takes === 'context');
  const shared = users.length > 0 ? program.name(js`context`) : undefined;
  const context = shared && js`(${shared} ??= ${contextOf(program, subject)})`;
  const all = tests.map(
    (test) =>
      js`if (${failsTest(subject, test, isReady?.(test), context)}) { ${fail(subject, test.fault, js`verdict`)} }`,
  );
  return js`${shared && js`let ${shared};`}\n${join(all, bail ? js` else ` : js`\n`)}`;
}

/** Whether the subject fails a test. It leaves the test's answer in `verdict`. */
export function failsTest(subject: Tested, test: TestPlan, isReady?: Code, context?: Code): Code {
  const { program, value, asked } = subject;
  const { probe, kinds, when } = test;
  const answer = asked?.test === test ? asked.verdict : callProbe(subject, probe, context);
  const verdict = js`${kinds && js`${isOfKinds(program, kinds, value)} && `}${answer}`;
  const conditions = [
    isReady,
    when && js`${program.constant(when)}(${value}, ${context})`,
    js`(verdict = ${verdict}) !== true`,
  ];
  return join(conditions, js` && `);
}

export function isAmong(arrival: Code, arrivals: readonly Arrival[]): Code {
  return arrivals.length === 0
    ? js`false`
    : js`(${join(
        arrivals.map((one) => js`${arrival} === ${one}`),
        js` || `,
      )})`;
}

/** A sibling comes from the walk's own variable, or straight from the instance. Any other field is found by its route. */
function readOther(subject: Tested, { reference, sibling, isFinal }: Read): Code {
  const { program, frame } = subject;
  const { instance } = frame;
  const field = instance?.plan.fields.find(({ index }) => index === sibling);
  if (instance === undefined || field === undefined)
    return js`${program.constant(reference)}.readAt(${addressOf(subject)})`;
  const seen = isFinal && instance.seen?.get(field.index);
  if (seen) return seen;
  const noted = js`${instance.place}.readField(${program.constant(field.field)})`;
  if (field.value.storedBy !== 'assignment') return noted;
  return js`(${instance.known}?.notes === undefined ? ${readStored(program, instance, field.field.name)} : ${noted})`;
}
