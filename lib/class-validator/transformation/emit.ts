// Writes the function that copies one object by its class's plan.
import { js, type Code } from '../../compiler/code';
import { Program } from '../program';
import { discriminate, isDiscriminated } from './discriminator';
import { TO_INSTANCE, type Class } from './original';
import type { Field, Plan, Settings } from './plan';
import { designTypeOf, isReadOnly } from './properties';
import type { Run } from './run';

/** Gives `undefined` for a source that is not copied key by key, such as a date or a promise. */
export type Copy = (source: object, run: Run) => object | undefined;

export function emitCopy(type: Class, { readsOwnKeys, fields, dropped }: Plan, settings: Settings): Copy {
  const program = new Program();
  const isInbound = settings.direction === TO_INSTANCE;
  const functions = fields.map(
    (field, index) => js`
      function field${index}(source, made, prototype, isMap, run) {
        ${(isInbound ? emitInbound : emitOutbound)(program, type, field, settings)}
        ${!settings.storesUndefined && js`if (value === undefined) return;`}
        ${isInbound && js`if (isMap) made.set(${field.to}, value); else`}
        made[${field.to}] = value;
      }`,
  );
  const call = (index: number): Code => js`field${index}(source, made, prototype, isMap, run);`;
  const cases = fields.map(
    ({ from, isExposed }, index) => js`case ${from}: ${isExposed && js`seen${index} = true;`} ${call(index)} break;`,
  );
  const dispatch = js`
    switch (key) {
      ${cases}
      ${dropped.map((key) => js`case ${key}: break;`)}
      default: run.copyOther(source, key, made, targetType);
    }`;
  // The keys are taken in the source's order, which becomes the order of the result's keys and of the transforms.
  // `for in` is faster, but would skip a key that one of the user's functions deletes from the source.
  const listsKeys = readsOwnKeys && (!isInbound || fields.some((field) => field.type || field.transforms.length > 0));
  const loop = listsKeys
    ? js`for (let index = 0; index < keys.length; index++) { const key = keys[index]; ${dispatch} }`
    : js`for (const key in source) if (Object.prototype.hasOwnProperty.call(source, key)) ${dispatch}`;
  // The first test is `isRecord`, written out for each class so that V8 knows the shape of the source in it.
  return program.link(js`
    const targetType = ${program.constant(type)};
    ${functions}
    return function copy(source, run) {
      if (typeof source.then === 'function' || source instanceof Set || source instanceof Map || source instanceof Date ||
        source instanceof Uint8Array) return undefined;
      ${listsKeys && js`const keys = Object.keys(source);`}
      const made = ${isInbound ? js`new targetType()` : js`{}`};
      const prototype = ${isInbound ? js`made.constructor?.prototype` : js`undefined`};
      const isMap = made instanceof Map;
      ${fields.map(({ isExposed }, index) => isExposed && js`let seen${index} = false;`)}
      ${readsOwnKeys && loop}
      ${fields.map(({ isExposed }, index) => isExposed && js`if (!seen${index}) ${call(index)}`)}
      return made;
    };`);
}

/** To an instance, a value is converted and then transformed. Methods and lone getters are not overwritten. */
function emitInbound(program: Program, owner: Class, field: Field, settings: Settings): Code {
  const { from, to, type } = field;
  const discriminated = js`
    type = source[${from}] instanceof Array
      ? ${program.constant(type)}
      : ${program.constant(discriminate)}(${program.constant(type)}, value, type);`;
  const listType = type
    ? js`Array.isArray(source[${from}]) ? ${program.constant(type.reflectedType)} : undefined`
    : js`undefined`;
  return js`
    let value = source[${from}];
    let type = ${type || !settings.convertsImplicitly ? emitType(program, field, to) : emitDesignType(program, owner, to)};
    ${isDiscriminated(type) && discriminated}
    const listType = ${listType};
    if (${to} in prototype && ${program.constant(isReadOnly)}(prototype, ${to})) return;
    const initial = made[${to}];
    if (typeof initial === 'function' && initial instanceof Function) return;
    ${settings.keepsDefaults && js`if (value === undefined) value = made[${to}]; else`} {
      if (type !== undefined || typeof value === 'object' || ${isMapType(field)}) {
        value = run.convert(value, type, listType, ${isMapType(field)} || value instanceof Map);
      }
      ${emitTransforms(program, field, to, settings)}
    }`;
}

/** To a plain object, a value is transformed and then converted. A method stands for its result. */
function emitOutbound(program: Program, _owner: Class, field: Field, settings: Settings): Code {
  const { from } = field;
  return js`
    let value = source[${from}];
    const found = typeof value === 'function' && value instanceof Function ? source[${from}]() : value;
    const type = ${emitType(program, field, from)};
    value = source[${from}];
    ${emitTransforms(program, field, from, settings)}
    if (value === source[${from}]) value = found;
    if (type !== undefined || typeof value === 'object' || ${isMapType(field)}) {
      value = run.convert(value, type, undefined, ${isMapType(field)} || found instanceof Map);
    }`;
}

const isMapType = ({ type }: Field): Code => (type?.reflectedType === Map ? js`true` : js`false`);

/** The function of `Type` is called for each value, since it may look at the payload. */
function emitType(program: Program, { type }: Field, property: string): Code {
  if (!type?.typeFunction) return program.constant(type?.reflectedType);
  return js`${program.constant(type)}.typeFunction({ newObject: made, object: source, property: ${property} })`;
}

/** A property that has no type yet may get one from a later decorator. */
function emitDesignType(program: Program, owner: Class, property: string): Code {
  const known = typeof Reflect.getMetadata === 'function' && designTypeOf(owner, property);
  return known ? program.constant(known) : js`${program.constant(designTypeOf)}(targetType, ${property})`;
}

function emitTransforms(program: Program, { transforms }: Field, key: string, { direction }: Settings): Code[] {
  const params = js`{ value, key: ${key}, obj: source, type: ${direction}, options: run.options() }`;
  return transforms.map((transform) => js`value = ${program.constant(transform)}.transformFn(${params});`);
}
