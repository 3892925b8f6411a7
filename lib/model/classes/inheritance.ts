import { setting, settingsOf, type ClassDeclarations, type Declaration, type DtoClass } from '../declarations';
import { refuse, refuseForNow } from '../errors/definition-error';
import { className, ownDeclarations } from '../declarations/metadata';
import { features } from '../features';
import { alwaysDemands, demands, onlyIfSent } from './absence';
import { mappedTypeOf, type MappedType } from './mapped-types';
import type { Part } from './parts';

/** What the meaning of a class depends on, beside its declarations. */
export interface Reading {
  /** Whether a declaration holds for the call's groups. */
  readonly isInForce: (declaration: Declaration) => boolean;
  /** The declarations of a field that two classes of an intersection have. */
  readonly intersect: (first: Part, second: Part, isAlternative: boolean) => Part;
}

/** Enough for a caller that asks which fields there are, and not what they take. */
export const AS_WRITTEN: Reading = {
  isInForce: () => true,
  intersect: (first, second) => [
    ...first,
    ...second,
    setting({ partial: settingsOf(first).partial && settingsOf(second).partial }),
  ],
};

/** All that a class declares and inherits. Its parents' declarations are never changed. */
export function declarationsOf(target: DtoClass, reading = AS_WRITTEN): ClassDeclarations {
  const merged = mappedDeclarations(target, reading);
  const omitted = [...(merged.settings.omitted ?? [])];
  const reserved = [...(merged.settings.reserved ?? [])];
  for (const link of lineageOf(target)) {
    for (const { fields, checks, settings: own } of ownDeclarations(link)) {
      const { intersection, ...settings } = own;
      for (const other of intersection?.others ?? []) {
        const more = declarationsOf(other, reading);
        addClass(merged, more, (first, second) =>
          reading.intersect(first, second, intersection?.isAlternative === true),
        );
        reserved.push(...(more.settings.omitted ?? []), ...(more.settings.reserved ?? []));
      }
      omit(merged, settings.omitted ?? []);
      for (const [name, declarations] of fields) {
        const declared = [...emittedType(link, name), ...declarations];
        merged.fields.set(name, inherit(merged.fields.get(name) ?? [], declared, reading));
      }
      merged.checks.push(...checks);
      const messages = settings.messages && { messages: { ...merged.settings.messages, ...settings.messages } };
      merged.settings = { ...merged.settings, ...settings, ...messages };
      omitted.push(...(settings.omitted ?? []));
      reserved.push(...(settings.reserved ?? []));
    }
  }
  const isNoField = (name: string): boolean => !merged.fields.has(name);
  merged.settings = { ...merged.settings, omitted: omitted.filter(isNoField), reserved: reserved.filter(isNoField) };
  return merged;
}

/** What a class starts with: nothing, unless its furthest parent is one of Nest's mapped types. */
function mappedDeclarations(target: DtoClass, reading: Reading): ClassDeclarations {
  const merged: ClassDeclarations = { fields: new Map(), checks: [], settings: {} };
  const [root] = lineageOf(target);
  const mapped = root && mappedTypeOf(root);
  if (!mapped || (mapped.sources.length > 0 && !mapped.sources.some(isDtoClass))) return merged;
  const problem = mappingProblem(mapped);
  if (problem) refuse(className(target), problem);

  const sources = mapped.sources.map((source) => declarationsOf(source, reading));
  for (const source of sources) addClass(merged, source, (first, second) => reading.intersect(first, second, false));
  const left = mapped.omitted([...merged.fields.keys()]);
  omit(merged, left);
  if (mapped.partial)
    for (const [name, declarations] of merged.fields)
      merged.fields.set(name, [...declarations, setting({ partial: true })]);
  const omitted = [...left, ...sources.flatMap(({ settings }) => settings.omitted ?? [])];
  const reserved = sources.flatMap(({ settings }) => settings.reserved ?? []);
  merged.settings = { ...merged.settings, omitted, reserved };
  return merged;
}

function mappingProblem({ sources, partial }: MappedType): string | undefined {
  if (sources.length === 0)
    return (
      "it comes from one of Nest's mapped types, whose fields cannot be read here; " +
      "use PartialType, PickType, OmitType or IntersectionType of 'dtogate'"
    );
  if (partial === 'deep')
    return "Nest's DeepPartialType is not followed; use PartialType of 'dtogate', or the option partial: 'deep'";
  const other = sources.find((source) => !isDtoClass(source));
  return (
    other &&
    `Nest's IntersectionType joins it with ${className(other)}, which has none of dtogate's rules, so those fields ` +
      "would be dropped; decorate them, and use IntersectionType of 'dtogate'"
  );
}

/** Extending keeps methods, initialisers and `#private` fields at work. */
export function subclass(base: DtoClass, name: string): DtoClass {
  return Object.defineProperty(class extends base {}, 'name', { value: name });
}

/** Whether a value is a class with declarations, its own or inherited. */
export function isDtoClass(value: unknown): value is DtoClass {
  if (typeof value !== 'function') return false;
  const lineage = lineageOf(value);
  if (lineage.some((link) => ownDeclarations(link).length > 0)) return true;
  return lineage.length > 0 && (mappedTypeOf(lineage[0])?.sources.some(isDtoClass) ?? false);
}

/** Returns a class that has declarations, and refuses anything else. */
export function requireDtoClass(target: unknown, where: string): DtoClass {
  if (isDtoClass(target)) return target;
  const expected = 'expected a DTO class or [Class], but got';
  if (target === undefined) refuseForNow(where, `${expected} undefined (is it imported in a cycle?)`);
  if (typeof target !== 'function' || !target.prototype)
    refuse(where, `${expected} ${target === null ? 'null' : typeof target}`);
  return refuse(where, `${className(target)} has no rules, so nothing would be checked; decorate its properties`);
}

/** A class and its parents, the furthest first. */
export function lineageOf(target: object): DtoClass[] {
  const lineage: DtoClass[] = [];
  for (let link: unknown = target; isConstructor(link); link = Object.getPrototypeOf(link)) lineage.unshift(link);
  return lineage;
}

/** What a field has once `own` is declared over `inherited`. */
export function inherit(
  inherited: readonly Declaration[],
  own: readonly Declaration[],
  reading = AS_WRITTEN,
): Declaration[] {
  if (settingsOf(own).override) {
    // The initialiser cannot be dropped, so a partial field stays partial, or a PATCH would get its initial value.
    const partial = settingsOf(inherited).partial ? [setting({ partial: true })] : [];
    return [...askedAgain(partial, partial, own.filter(reading.isInForce)), ...own];
  }
  const remaining = [...own];
  const kept = inherited.flatMap((old): Declaration[] => {
    if (!own.some((next) => supersedes(next, old))) return [old];
    // The new use takes the old one's turn, since the order of filters matters.
    const index = remaining.findIndex((next) => supersedes(next, old));
    if (index === -1) return [];
    const [next] = remaining.splice(index, 1);
    return [
      'items' in next && 'items' in old && next.type === old.type
        ? features.structures.mergeParts(next, old, (added = [], items = []) => inherit(items, added, reading))
        : next,
    ];
  });
  return [...askedAgain(kept, inherited, own.filter(reading.isInForce)), ...remaining];
}

/** What is kept of a field that was partial or implied, now that `own` may ask for it again. */
function askedAgain(kept: Part, inherited: Part, own: Part): Part {
  const { partial, implied } = settingsOf(inherited);
  const hasDefault = settingsOf(own).default !== undefined;
  const decidesPresence = hasDefault || own.some((one) => one.type === 'presence' && !demands(one, 'nullable'));
  const all = implied && decidesPresence ? [...kept, setting({ implied: false })] : kept;
  if (!partial) return all;
  if (hasDefault || alwaysDemands(own, 'required', 'present')) return [...all, setting({ partial: false })];
  if (!own.some((one) => demands(one, 'required', 'present'))) return all;
  // A condition asks for the field only at times, so neither the default nor the initialiser may come back with it.
  return [...onlyIfSent(all, own), setting({ partial: false, default: { value: undefined, replaceNull: false } })];
}

/** Adds another class of an intersection. What a common parent declares is there once. */
function addClass(merged: ClassDeclarations, other: ClassDeclarations, intersect: (a: Part, b: Part) => Part): void {
  for (const [name, declarations] of other.fields) {
    const known = merged.fields.get(name);
    merged.fields.set(name, known ? intersect(known, declarations) : declarations);
  }
  merged.checks.push(...other.checks.filter((check) => !merged.checks.includes(check)));
  const [own, { unknownKeys, messages, inline }] = [merged.settings, other.settings];
  merged.settings = {
    ...own,
    unknownKeys: unknownKeys === 'reject' ? unknownKeys : (own.unknownKeys ?? unknownKeys),
    inline: own.inline && inline,
    ...(messages && { messages: { ...messages, ...own.messages } }),
  };
}

/** Takes fields out, with the checks that report on them. */
function omit({ fields, checks }: ClassDeclarations, names: readonly string[]): void {
  for (const name of names) fields.delete(name);
  checks.splice(0, checks.length, ...checks.filter(({ field }) => field === undefined || !names.includes(field)));
}

function supersedes(next: Declaration, old: Declaration): boolean {
  if (!('options' in next) || !('options' in old) || groupsKey(next) !== groupsKey(old)) return false;
  if (next.type === 'presence' && old.type === 'presence') {
    const [nextDemand, oldDemand] = [next.definition.demand, old.definition.demand];
    // `Nullable` adds to the other presence rules. Only a plain `Required` takes it back.
    if (oldDemand === 'nullable') return nextDemand === 'nullable' || next.definition.name === 'required';
    return nextDemand !== 'nullable';
  }
  if ('definition' in next && 'definition' in old) {
    if (next.type !== old.type || next.definition.name !== old.definition.name) return false;
    return !('repeatable' in next.definition && next.definition.repeatable) || next.args[0] === old.args[0];
  }
  return !('definition' in next) && !('definition' in old) && (next.type === old.type || !isList(next) || !isList(old));
}

function isList(declaration: Declaration): boolean {
  return declaration.type === 'each' || declaration.type === 'positions';
}

function groupsKey({ options }: { options: { groups?: readonly string[] } }): string {
  return JSON.stringify(options.groups?.toSorted() ?? []);
}

function emittedType(link: DtoClass, name: string): Declaration[] {
  const type: unknown = Reflect.getOwnMetadata('design:type', link.prototype, name);
  // `Object` is what a compiler emits when it cannot tell.
  const isKnown = typeof type === 'function' && type.name !== 'Object';
  return isKnown ? [setting({ emittedType: type })] : [];
}

function isConstructor(value: unknown): value is DtoClass {
  return typeof value === 'function' && typeof value.prototype === 'object';
}
