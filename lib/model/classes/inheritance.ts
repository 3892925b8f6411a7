import { settingsOf, type ClassDeclarations, type Declaration, type DtoClass } from '../declarations';
import { refuse } from '../errors/definition-error';
import { className, ownDeclarations } from '../declarations/metadata';

/** All that a class declares and inherits. Its parents' declarations are never changed. */
export function declarationsOf(target: DtoClass): ClassDeclarations {
  const merged: ClassDeclarations = { fields: new Map(), checks: [], settings: {} };
  const omitted: string[] = [];
  for (const link of lineageOf(target)) {
    for (const { fields, checks, settings } of ownDeclarations(link)) {
      omit(merged, settings.omitted ?? []);
      for (const [name, declarations] of fields) {
        const own = [...emittedType(link, name), ...declarations];
        merged.fields.set(name, inherit(merged.fields.get(name) ?? [], own));
      }
      merged.checks.push(...checks);
      const messages = settings.messages && { messages: { ...merged.settings.messages, ...settings.messages } };
      merged.settings = { ...merged.settings, ...settings, ...messages };
      omitted.push(...(settings.omitted ?? []));
    }
  }
  merged.settings = { ...merged.settings, omitted: omitted.filter((name) => !merged.fields.has(name)) };
  return merged;
}

/** Whether a value is a class with declarations, its own or inherited. */
export function isDtoClass(value: unknown): value is DtoClass {
  return typeof value === 'function' && lineageOf(value).some((link) => ownDeclarations(link).length > 0);
}

/** Returns a class that has declarations, and refuses anything else. */
export function requireDtoClass(target: unknown, where: string): DtoClass {
  if (isDtoClass(target)) return target;
  if (typeof target !== 'function' || !target.prototype) {
    const hint = target === undefined ? ' (is it imported in a cycle?)' : '';
    refuse(where, `expected a DTO class or [Class], but got ${target === null ? 'null' : typeof target}${hint}`);
  }
  return refuse(where, `${className(target)} has no rules, so nothing would be checked; decorate its properties`);
}

/** A class and its parents, the furthest first. */
export function lineageOf(target: object): DtoClass[] {
  const lineage: DtoClass[] = [];
  for (let link: unknown = target; isConstructor(link); link = Object.getPrototypeOf(link)) lineage.unshift(link);
  return lineage;
}

/** What a field has once `own` is declared over `inherited`. */
export function inherit(inherited: readonly Declaration[], own: readonly Declaration[]): Declaration[] {
  if (settingsOf(own).override) return [...own];
  const remaining = [...own];
  const kept = inherited.flatMap((old): Declaration[] => {
    if (!own.some((next) => supersedes(next, old))) return [old];
    // The new use takes the old one's turn, since the order of filters matters.
    const index = remaining.findIndex((next) => supersedes(next, old));
    if (index === -1) return [];
    const [next] = remaining.splice(index, 1);
    return [
      'items' in next && 'items' in old && next.type === old.type
        ? { ...next, items: inherit(old.items, next.items) }
        : next,
    ];
  });
  const asksAnew =
    own.some((one) => one.type === 'presence' && one.definition.demand !== 'nullable') || settingsOf(own).default;
  const { partial, implied } = settingsOf(inherited);
  const whole: Declaration[] =
    asksAnew && (partial || implied) ? [{ type: 'settings', settings: { partial: false, implied: false } }] : [];
  return [...kept, ...whole, ...remaining];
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
  return isKnown ? [{ type: 'settings', settings: { emittedType: type } }] : [];
}

function isConstructor(value: unknown): value is DtoClass {
  return typeof value === 'function' && typeof value.prototype === 'object';
}
