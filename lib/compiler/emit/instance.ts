import type { UnknownKeysPolicy } from '../../model/declarations';
import { walkComplaint } from '../../model/resolve/complaint';
import { unknownKeysOf, type ClassShape, type Field } from '../../model/shapes';
import { js, type Code } from '../code';
import { planConstruction } from '../../model/classes/construction';
import type { Program } from '../program';
import { Failure } from '../../messages/failure';
import { emitFilters } from './filters';
import { emitConversion } from './kinds';
import { defaultOf } from './presence';
import { planStages } from './rules';
import { descend, ownNodes, partialWithin, readOwn, type EmitValue, type Slot, type Subject } from './slot';

/** How one class is walked. Each distinct way is one generated function. */
interface Way {
  readonly partial: boolean | 'deep';
  readonly unknownKeys: UnknownKeysPolicy;
  readonly lowerCase: boolean;
  /** The key of a union's tag, which is known even if the class does not declare it. */
  readonly tagKey: string | undefined;
}

/** How the result starts, and for each property what it holds then and how to take that out. */
interface Start {
  /** All that the constructor makes, declared as fields or not. */
  readonly properties: readonly string[];
  /** Whether `create` runs none of the class's own code, and so may wait. */
  readonly isBlank: boolean;
  /** What `initial` needs. */
  readonly prepare?: Code | false;
  readonly create: Code;
  readonly initial: (name: string) => Code | undefined;
  readonly clear: (name: string) => Code | undefined;
}

/** Turns the subject, an object, into an instance of a class. */
export function emitInstance(subject: Subject, shape: ClassShape, emitValue: EmitValue): Code {
  return descend(subject, ownNodes(subject.slot), callWalker(subject, shape, emitValue));
}

/** Calls the function that walks a class, and writes it first if need be. */
export function callWalker(
  { program, slot, value }: Subject,
  shape: ClassShape,
  emitValue: EmitValue,
  tagKey?: string,
): Code {
  const lowerCase = slot.isOutermost === true && program.mode.carrier === 'headers';
  const way: Way = { partial: partialWithin(slot), unknownKeys: policyOf(program, shape, slot), lowerCase, tagKey };
  // V8 does not inline a function of this size, and a call costs as much as a field. A flat class cannot recur.
  const isFlat = shape.fields.every((field) => field.shape.structure === undefined);
  if (slot.role === 'payload' || (slot.role === 'item' && isFlat)) {
    const within = program.name(js`depth`);
    return js`const ${within} = ${slot.depth} + 1;
    { const input = ${value}, depth = ${within};\n${emitBody(program, shape, way, emitValue)}\n${value} = out; }`;
  }
  const walkers = program.walkers.get(shape) ?? new Map<string, Code>();
  const id = JSON.stringify(way);
  let name = walkers.get(id);
  if (name === undefined) {
    name = program.name(js`instance`);
    program.walkers.set(shape, walkers.set(id, name));
    program.declare(
      js`function ${name}(input, run, depth) {\n${emitBody(program, shape, way, emitValue)}\nreturn out;\n}`,
    );
  }
  return js`${value} = ${name}(${value}, run, ${slot.depth} + 1);`;
}

function policyOf({ mode }: Program, shape: ClassShape, slot: Slot): UnknownKeysPolicy {
  const policy = unknownKeysOf(shape, slot.unknownKeys, mode);
  return policy === 'reject' && slot.isOutermost && mode.carrier ? 'strip' : policy;
}

function emitBody(program: Program, shape: ClassShape, way: Way, emitValue: EmitValue): Code {
  const start = emitStart(program, shape);
  // V8 makes an object and fills it in one step, if nothing comes between. So the first values wait in variables.
  const waiting = start.isBlank && !program.isLate && !way.partial ? leadingRequired(shape) : [];
  const held = waiting.map(({ name }) => ({ name, variable: program.name(js`held`) }));
  const fields = shape.fields.map((field, index) => {
    const slot = fieldSlot(program, field, way, start);
    const hold = (value: Code): Code => js`${held[index].variable} = ${value};`;
    const code = emitField(program, field, index < held.length ? { ...slot, store: hold } : slot, emitValue);
    return program.mode.bail ? js`if (!run.stopped) ${code}` : code;
  });
  const checks = shape.checks.map(({ rule, field }) => ({
    rule,
    failure: new Failure(rule.complaint),
    kinds: undefined,
    at: field?.key,
  }));
  const plan = checks.length > 0 && program.constant(planStages(checks, false));
  return js`${start.prepare}
  ${held.map(({ variable }) => js`let ${variable};`)}
  ${fields.slice(0, held.length)}
  ${start.create}
  ${held.map(({ name, variable }) => js`out[${name}] = ${variable};`)}
  ${plan && js`run.openChecks(${plan}, run.path[depth - 1], false);`}
  ${program.isLate && js`run.enter(out, run.path[depth - 1], ${program.constant(shape)});`}
  ${fields.slice(held.length)}
  ${held.map(({ name, variable }) => js`if (${variable} === undefined) delete out[${name}];`)}
  ${emitUnknownKeys(program, shape, way, start)}
  ${program.isLate && js`const place = run.leave();`}
  ${plan && js`run.closeChecks(out, place);`}`;
}

/** The fields, from the first on, that every valid instance has. */
function leadingRequired({ fields }: ClassShape): readonly Field[] {
  const isSure = ({ role, shape }: Field): boolean =>
    role === 'declared' && !shape.settings.partial && shape.presence.some(({ demand }) => demand === 'required');
  const end = fields.findIndex((field) => !isSure(field));
  return end === -1 ? fields : fields.slice(0, end);
}

function emitStart(program: Program, shape: ClassShape): Start {
  const { sample, computed } = planConstruction(shape);
  const target = program.constant(shape.target);
  const others = Object.keys(sample).filter(
    (key) => !shape.fields.some(({ name, role }) => name === key && role !== 'companion'),
  );
  const { omitted = [] } = shape.settings;
  if (computed === undefined) {
    const unset = others.filter((key) => sample[key] === undefined && !omitted.includes(key));
    return {
      properties: Object.keys(sample),
      isBlank: false,
      create: js`const out = new ${target}();\n${unset.map((key) => js`if (out[${key}] === undefined) delete out[${key}];`)}
${omitted.map((key) => js`delete out[${key}];`)}`,
      initial: (name) => readOwn(program, js`out`, name),
      clear: (name) => js`${!Object.hasOwn(sample, name) && js`if (out[${name}] !== undefined) `}delete out[${name}];`,
    };
  }
  const blank = program.name(js`Blank`);
  program.declare(js`function ${blank}() {}\n${blank}.prototype = ${target}.prototype;`);
  const initial = (name: string): Code | undefined => {
    if (computed.has(name)) return js`fresh[${name}]`;
    return Object.hasOwn(sample, name) && sample[name] !== undefined ? program.constant(sample[name]) : undefined;
  };
  const copies = others
    .filter((key) => !omitted.includes(key))
    .map((key) => initial(key) && js`if (${initial(key)} !== undefined) out[${key}] = ${initial(key)};`);
  return {
    properties: Object.keys(sample),
    isBlank: true,
    prepare: computed.size > 0 && js`const fresh = new ${target}();`,
    create: js`const out = new ${blank}();\n${copies}`,
    initial,
    clear: () => undefined,
  };
}

function fieldSlot(program: Program, { name, key, shape }: Field, way: Way, start: Start): Slot {
  return {
    role: 'field',
    read: readOwn(program, js`input`, way.lowerCase ? key.toLowerCase() : key),
    depth: js`depth`,
    key: js`${key}`,
    name: js`${name}`,
    store: (value) => js`out[${name}] = ${value};`,
    initial: start.initial(name),
    clear: start.clear(name),
    partial: way.partial || (shape.settings.partial ?? false),
    unknownKeys: way.unknownKeys,
  };
}

function emitField(program: Program, { shape, role }: Field, slot: Slot, emitValue: EmitValue): Code {
  if (role === 'declared') return emitValue(program, shape, slot);
  const value = program.name(js`value`);
  const subject: Subject = { program, shape, slot, value };
  if (role === 'companion') {
    const keep = js`${emitConversion(subject)} if (${value} !== undefined) run.setAside(${slot.key}, ${value});`;
    return js`{ let ${value} = ${slot.read}; ${emitFilters(subject, keep)} }`;
  }
  const fallback = (!slot.partial && defaultOf(subject)) || js`undefined`;
  return js`{ const ${value} = ${fallback}; if (${value} === undefined) { ${slot.clear} } else { ${slot.store(value)} } }`;
}

function emitUnknownKeys(program: Program, { fields, settings }: ClassShape, way: Way, start: Start): Code | false {
  if (way.unknownKeys === 'strip') return false;
  const keysOf = (some: readonly Field[]): string[] => some.map(({ key }) => (way.lowerCase ? key.toLowerCase() : key));
  const tag = way.tagKey === undefined ? [] : [way.tagKey];
  if (way.unknownKeys === 'keep') {
    // No key may fill a declared property past its rules: not by the property's name, nor from another group.
    const taken = new Set([
      ...keysOf(fields),
      ...fields.map(({ name }) => name),
      ...start.properties,
      ...(settings.omitted ?? []),
      ...tag,
    ]);
    return js`run.keepUnknown(input, out, ${program.constant(taken)}, depth);`;
  }
  const known = new Set([...keysOf(fields.filter(({ role }) => role !== 'inactive')), ...tag]);
  return js`for (const key in input) {
    if (${program.constant(known)}.has(key) || !Object.hasOwn(input, key) || input[key] === undefined) continue;
    run.fail(${program.failure(walkComplaint('unknownKey'))}, depth, key, input[key]);
    if (run.stopped) break;
  }`;
}
