import { asInput } from '../../../plan/defaults';
import type { ClassPlan, FieldPlan, UnionPlan } from '../../../plan/types';
import { js, type Code } from '../../code';
import type { Program } from '../../program';
import { addressOf, descend, ensureNote, givenFrame, isWrittenOut, openFrame, ownNodes } from '../frame';
import { readOwn, readSent } from '../frame';
import type { Address, Frame, Slot, Subject } from '../frame';
import { emitClear, emitStore } from '../store';
import { defaultOf } from './defaults';
import { emitCreation, emitSpareInstance, leadingRequired } from './start';
import { emitUnknownKeys } from './unknown-keys';

/** Turns the subject, an object, into an instance of a class. */
export function emitInstance(subject: Subject, plan: ClassPlan): Code {
  return descend(subject, ownNodes(subject.plan), walkClass(subject, plan));
}

/** Turns the subject, an object, into an instance of the class that its tag names. */
export function emitUnion(subject: Subject, { key, name, branches, fault }: UnionPlan): Code {
  const { program, value, isDefault } = subject;
  const tag = program.name(js`tag`);
  const cases = branches.map(({ tag: spelling, plan, keepsTag }, index) => {
    const { prototype } = plan.shape.target;
    // A class may give its tag by a getter.
    const keepTag = name in prototype ? js`Reflect.set(${value}, ${name}, ${tag});` : js`${value}[${name}] = ${tag};`;
    // Passes know the branch by the prototype, unless a constructor has returned some other object.
    const isForeign = js`Object.getPrototypeOf(${value}) !== ${program.constant(prototype)}`;
    const noteBranch =
      plan.start.type === 'constructed' &&
      subject.plan.work.size > 0 &&
      js`if (${isForeign}) ${ensureNote(subject)}.branch = ${index};`;
    return js`case ${spelling}: { ${walkClass(subject, plan)} ${keepsTag && keepTag} ${noteBranch} break; }`;
  });
  const byName =
    isDefault && key !== name && js`if (${isDefault}) ${tag} = ${readOwn(program, value, name)} ?? ${tag};`;
  const body = js`let ${tag} = ${readOwn(program, value, key)};
  ${byName}
  switch (typeof ${tag} === 'number' || typeof ${tag} === 'boolean' ? String(${tag}) : ${tag}) {
    ${cases}
    default:
      run.fail(${program.constant(fault)}, ${addressOf(subject)}, ${tag});
      ${value} = undefined;
  }`;
  return descend(subject, ownNodes(subject.plan), body);
}

function walkClass(subject: Subject, plan: ClassPlan): Code {
  const { program, frame, value, isDefault } = subject;
  if (isWrittenOut(subject.plan, plan)) {
    const { code, out } = emitBody(program, plan, subject, value, isDefault);
    return js`{ ${code}\n${value} = ${out}; }`;
  }
  const walker = program.functionFor(plan, isDefault ? 'walkDefault' : 'walk', (name) => {
    const at = { frame: givenFrame(js`outer`, js`depth`), index: js`index` };
    const { code, out } = emitBody(program, plan, at, js`given`, isDefault && js`isDefault`);
    return js`function ${name}(given, run, depth, outer, index${isDefault && js`, isDefault`}) {
      if (depth > run.deepest) run.deepest = depth;
      ${code}
      return ${out};
    }`;
  });
  return js`${value} = ${walker}(${value}, run, ${frame.depth}, ${addressOf(subject)}${isDefault && js`, ${isDefault}`});`;
}

function emitBody(
  program: Program,
  plan: ClassPlan,
  at: Address,
  given: Code,
  isDefault: Code | undefined,
): { code: Code; out: Code } {
  const [input, out] = [program.name(js`input`), program.name(js`out`)];
  const variablesFor = (fields: readonly FieldPlan[], prefix: Code): Map<number, Code> =>
    new Map(fields.map(({ index }) => [index, program.name(prefix)]));
  const seen = variablesFor(
    plan.fields.filter(({ isReadInWalk }) => isReadInWalk),
    js`seen`,
  );
  // V8 makes an object and fills it in one step, if nothing comes between. So the first values wait in variables.
  const leading = leadingRequired(plan);
  const stored = leading.filter(({ value }) => value.storedBy === 'assignment');
  const held = variablesFor(stored, js`held`);
  const opened = openFrame(program, at, { layout: plan.layout, holder: out, isDefault });
  const frame: Frame = { ...opened.frame, instance: { ...opened.frame, plan, seen } };

  const fields = plan.fields.map((field) => {
    const { index, key } = field;
    const target = held.get(index) ?? js`${out}[${field.field.name}]`;
    const read = readSent(program, input, key);
    const slot = { frame, index: js`${index}`, read, target, isProperty: !held.has(index), seen: seen.get(index) };
    const code = field.isRead ? program.walk(field.value, slot) : emitUnread(program, field, slot);
    return program.plan.mode.bail ? js`if (!run.stopped) ${code}` : code;
  });
  // A held field is absent only if it failed, and any failure has made the place.
  const removals = stored.map(
    ({ index, field }) => js`if (${held.get(index)} === undefined) delete ${out}[${field.name}];`,
  );
  const asDefault =
    isDefault && js`${isDefault} ? ${program.constant(asInput)}(${given}, ${program.constant(plan.shape)}) : `;
  const code = js`const ${input} = ${asDefault}${given};
  ${[out, ...seen.values(), ...held.values()].map((variable) => js`let ${variable};`)}
  ${opened.declaration}
  ${emitSpareInstance(program, plan)}
  ${fields.slice(0, leading.length)}
  ${emitCreation(program, plan, out)}
  ${stored.map(({ index, field }) => js`${out}[${field.name}] = ${held.get(index)};`)}
  ${leading.length > 0 && js`if (${frame.known} !== undefined) { ${frame.known}.value = ${out}; ${removals} }`}
  ${fields.slice(leading.length)}
  ${emitUnknownKeys(program, plan, frame, input)}`;
  return { code, out };
}

/** A field whose rules are all in other groups only gets its default. */
function emitUnread(program: Program, { value: plan }: FieldPlan, slot: Slot): Code {
  const value = program.name(js`value`);
  const subject: Subject = { ...slot, program, plan, value, isDefault: undefined };
  const fallback = plan.default && !plan.isPartial && defaultOf(program, plan.default.source, slot.frame.holder);
  return js`{
    const ${value} = ${fallback || js`undefined`};
    if (${value} === undefined) { ${emitClear(subject)} } else { ${emitStore(subject, value, js`true`)} }
  }`;
}
