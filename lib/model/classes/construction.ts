import type { DtoClass } from '../declarations';
import { DefinitionError, refuse } from '../errors/definition-error';
import { lineageOf } from './inheritance';
import { className, fieldName } from '../declarations/metadata';
import type { ClassShape } from '../shapes';

/**
 * How to make a result. From ES2022 on, a constructor gives every declared property an own key, which
 * an absent field must not have, and `delete` is very slow. So where a class's source shows that nothing
 * can hold on to the object under construction, the result is a blank object of the same prototype,
 * and takes only the initial values from the constructor. Any doubt means the real constructor.
 */
export interface Construction {
  /** An instance as the constructor makes it. */
  readonly sample: Record<string, unknown>;
  /** Set if the result may start blank: the properties whose initial value must be computed afresh. */
  readonly computed: ReadonlySet<string> | undefined;
  /** The fields that are stored through a setter. */
  readonly accessors: ReadonlySet<string>;
}

const COMMENTS = /(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*/y;
/** A minifier leaves out the last semicolon. */
const PROPERTY = /([\w$]+)\s*(?:=((?:[^;{}'"`/]|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\{\s*\})+))?(?:;|(?=\}))/y;
const LITERAL = /^(?:-?\d+(?:\.\d+)?|true|false|null|'[^'\\]*'|"[^"\\]*")$/;
const MAY_CAPTURE = /\b(?:this|super|eval)\b|\\u/;
const MAY_BE_PROPERTY = /(?<![\w$.])[\w$]+(?=['"\]\s]{0,80}(?:;|=(?![=>])))/g;

export function planConstruction({ target, fields, settings }: ClassShape): Construction {
  const sample = construct(target);
  const accessors = new Set<string>();
  let isInherited = false;
  for (const { name, role } of fields) {
    const inherited = role === 'companion' ? undefined : findOnPrototypes(target, name);
    isInherited ||= inherited !== undefined;
    if (role !== 'companion' && hasSetter(target, sample, name)) accessors.add(name);
    if (inherited && !inherited.set && name !== 'constructor' && !Object.hasOwn(sample, name)) {
      const remedy = 'decorate a property, or add ReadOnly to a getter that is for responses';
      refuse(fieldName(target, name), `a method or a getter cannot be filled from the input; ${remedy}`);
    }
  }
  // An omitted accessor may have an initial value that only its setter can take away.
  isInherited ||= settings.omitted?.some((name) => hasSetter(target, sample, name)) ?? false;
  return { sample, accessors, computed: isInherited ? undefined : readInitialisers(target, sample) };
}

export function hasSetter(target: DtoClass, sample: object, name: string): boolean {
  return (Object.getOwnPropertyDescriptor(sample, name) ?? findOnPrototypes(target, name))?.set !== undefined;
}

/** Whether a class computes this property, and has no setter for it. */
export function isGetter(target: DtoClass, name: string): boolean {
  const { get, set } = findOnPrototypes(target, name) ?? {};
  return get !== undefined && set === undefined;
}

/** An instance as the constructor makes it. */
export function construct(target: DtoClass): Record<string, unknown> {
  try {
    return new target() as Record<string, unknown>;
  } catch (cause) {
    throw new DefinitionError(`${className(target)}: its constructor threw; it must work with no arguments`, { cause });
  }
}

function findOnPrototypes(target: DtoClass, name: string): PropertyDescriptor | undefined {
  return lineageOf(target)
    .map((link) => Object.getOwnPropertyDescriptor(link.prototype, name))
    .findLast(Boolean);
}

/** The properties with an initialiser that is no literal, if every class is just properties and then methods. */
function readInitialisers(target: DtoClass, sample: object): Set<string> | undefined {
  const initialisers = new Map<string, string | undefined>();
  for (const link of lineageOf(target)) {
    const source = Function.prototype.toString.call(link);
    if (!/^class\b/.test(source) || /#|\bconstructor\b/.test(source)) return undefined;
    const rest = readProperties(source, initialisers);
    // Where a line ends without a semicolon, the next property is read as a part of the initialiser.
    const unread = [rest, ...[...initialisers.values()].filter((text) => text?.includes('\n'))].join();
    if (unread.match(MAY_BE_PROPERTY)?.some((name) => Object.hasOwn(sample, name))) return undefined;
  }
  const keys = Reflect.ownKeys(sample);
  const isAllRead = keys.length === initialisers.size && keys.every((key) => initialisers.has(key as string));
  const isShadowing = [...initialisers.keys()].some((name) => name in target.prototype);
  if (!isAllRead || isShadowing || [...initialisers.values()].some((text) => MAY_CAPTURE.test(text ?? '')))
    return undefined;
  return new Set(
    [...initialisers].filter(([, text]) => text !== undefined && !LITERAL.test(text)).map(([name]) => name),
  );
}

/** Notes the properties at the start of a class's body, and returns the source that follows them. */
function readProperties(source: string, initialisers: Map<string, string | undefined>): string {
  for (let position = source.indexOf('{') + 1; ; position = PROPERTY.lastIndex) {
    COMMENTS.lastIndex = position;
    COMMENTS.test(source);
    PROPERTY.lastIndex = COMMENTS.lastIndex;
    const match = PROPERTY.exec(source);
    if (!match) return source.slice(position);
    // A parent's initialiser runs even where a subclass declares the property again.
    const isCaptured = MAY_CAPTURE.test(initialisers.get(match[1]) ?? '');
    if (!isCaptured) initialisers.set(match[1], match[2]?.trim());
  }
}
