import { BRANCH } from '../../../plan/position';
import type { ChoicePlan, ClassPlan, DictionaryPlan, ListPlan, Pass, UnionPlan, ValuePlan } from '../../../plan/types';
import { js, type Code } from '../../code';
import type { Program } from '../../program';
import { adopt } from '../../runtime/queue';
import { addressOf, givenFrame, isWrittenOut, openFrame, readStored } from '../frame';
import type { Address, Frame, Slot } from '../frame';
import { forEachItem } from '../items';
import { isPresent, type Visited } from './visited';

/** A field that a pass has work for. */
export interface FieldSlot {
  readonly plan: ValuePlan;
  readonly slot: Slot;
}

/** What a pass does with the instance at an address, in place of visiting these fields one after the other. */
export type VisitClass = (
  program: Program,
  plan: ClassPlan,
  at: Address,
  frame: Frame,
  fields: readonly FieldSlot[],
) => Code;

/** Takes a pass into the subject's contents, unless it is closed or has none. An implied one has them when it is absent. */
export function visitWithin(pass: Pass, visited: Visited, visitClass?: VisitClass): Code {
  const { plan, value, note } = visited;
  return js`${plan.isImplied && js`${value} ??= ${note}?.value;`}
  if (${isPresent(visited)} && !${note}?.isClosed) { ${visitContents(pass, visited, visitClass)} }`;
}

/** Takes a pass into contents that are there. */
export function visitContents(pass: Pass, visited: Visited, visitClass?: VisitClass): Code | false {
  const { contents } = visited.plan;
  switch (contents?.type) {
    case 'class':
      return visitInstance(pass, visited, contents.plan, visitClass);
    case 'union':
      return visitUnion(pass, visited, contents, visitClass);
    case 'list':
      return visitList(pass, visited, contents);
    case 'dictionary':
      return visitDictionary(pass, visited, contents);
    case 'choice':
      return visitChosen(pass, visited, contents);
    default:
      return false;
  }
}

function visitInstance(
  pass: Pass,
  visited: Visited,
  plan: ClassPlan,
  visitClass: VisitClass | undefined,
): Code | false {
  const { program, frame, value } = visited;
  if (!plan.work.has(pass)) return false;
  const emitBody = (at: Address, holder: Code): Code => {
    const opened = openFrame(program, at, { layout: plan.layout, holder, isRevisit: true });
    const instance = { ...opened.frame, plan, seen: undefined };
    const within: Frame = { ...opened.frame, instance };
    const fields = plan.fields
      .filter(({ value: { work, role } }) => work.has(pass) && (role !== 'companion' || pass !== 'checks'))
      .map(({ index, field: { name }, value }) => ({
        plan: value,
        slot: {
          frame: within,
          index: js`${index}`,
          read: readStored(program, instance, name),
          target: js`${holder}[${name}]`,
        },
      }));
    const body =
      visitClass?.(program, plan, at, within, fields) ?? fields.map((one) => program.visit(pass, one.plan, one.slot));
    return js`${opened.declaration}\n${body}`;
  };
  if (isWrittenOut(visited.plan, plan)) return js`{ ${emitBody(visited, value)} }`;
  const at = { frame: givenFrame(js`outer`, js`depth`), index: js`index` };
  const visit = program.functionFor(
    plan,
    pass,
    (name) => js`function ${name}(out, run, depth, outer, index) {\n${emitBody(at, js`out`)}\n}`,
  );
  return js`${visit}(${value}, run, ${frame.depth}, ${addressOf(visited)});`;
}

function visitUnion(
  pass: Pass,
  visited: Visited,
  { branches }: UnionPlan,
  visitClass: VisitClass | undefined,
): Code | false {
  const { program, value, note } = visited;
  if (!branches.some(({ plan }) => plan.work.has(pass))) return false;
  const prototype = program.name(js`prototype`);
  const cases = branches.map(({ plan }, index) => {
    const visit = visitInstance(pass, visited, plan, visitClass);
    return (
      visit &&
      js`if (${prototype} === ${program.constant(plan.shape.target.prototype)} || ${note}?.branch === ${index}) { ${visit} } else `
    );
  });
  return js`const ${prototype} = ${note}?.branch === undefined && Object.getPrototypeOf(${value});\n${cases}{}`;
}

function visitList(pass: Pass, visited: Visited, list: ListPlan): Code {
  const { program, value } = visited;
  const { frame, declaration } = openFrame(program, visited, { layout: list.layout, holder: value, isRevisit: true });
  const visitItem = (plan: ValuePlan, index: Code): Code | false =>
    plan.work.has(pass) &&
    program.visit(pass, plan, { frame, index, read: js`${value}[${index}]`, target: js`${value}[${index}]` });
  return js`${declaration}\n${forEachItem(program, list, js`${value}.length`, visitItem)}`;
}

function visitDictionary(pass: Pass, visited: Visited, { layout, items }: DictionaryPlan): Code | false {
  const { program, value } = visited;
  if (!items.work.has(pass)) return false;
  const [key, index] = [program.name(js`key`), program.name(js`index`)];
  const { frame, declaration } = openFrame(program, visited, { layout, holder: value, isRevisit: true });
  const target = js`${value}[${key}]`;
  return js`${declaration}
  for (let ${index} = 0; ${index} < ${frame.known}?.keys.length && !run.stopped; ${index}++) {
    const ${key} = ${frame.known}.keys[${index}];
    if (!(${key} in Object.prototype)) ${program.visit(pass, items, { frame, index, read: target, target })}
  }`;
}

/** A branch that was chosen on trial has had its passes, and brings what they queued. One chosen by kind has them now. */
function visitChosen(pass: Pass, visited: Visited, { branches, byKind }: ChoicePlan): Code {
  const { program, note } = visited;
  const ofItsKind = branches.map((plan, index) => {
    if (!byKind || !plan.work.has(pass)) return false;
    const holder = js`${note}.place.value`;
    const { frame, declaration } = openFrame(program, visited, { layout: BRANCH, holder, isRevisit: true });
    const slot = { frame, index: js`0`, read: js`${holder}[0]`, target: js`${holder}[0]` };
    return js`if (${note}?.branch === ${index}) { ${declaration} ${program.visit(pass, plan, slot)} }`;
  });
  const mayHaveQueued = pass === 'checks' && branches.some(({ work }) => work.has(pass));
  return js`${ofItsKind} ${mayHaveQueued && js`if (${note}?.queued) ${program.constant(adopt)}(run, ${note}.queued);`}`;
}
