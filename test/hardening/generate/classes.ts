import type * as dtogate from 'dtogate';
import { Conformance } from './conformance';
import type { Site } from './decorators';
import { isLeaf, type ClassPlan } from './plans';
import { gettersOf } from './snapshot';
import { Source, type Variant } from './source';

export type Library = typeof dtogate;

/** Is told of each call of a user's function, before it runs. */
export interface Observer {
  called?(id: number, site: Site, value: unknown, context: dtogate.RuleContext | undefined): void;
  received?(field: string, value: unknown): void;
}

const ownRules = new WeakMap<Library, object>();

/** Declares the classes of a plan with one copy of the library, and returns the outermost. */
export function buildClass(
  library: Library,
  plan: ClassPlan,
  variant: Variant = {},
  observer: Observer = {},
): new () => object {
  const { text, sites, probed } = new Source(plan, variant);
  const stores = new WeakMap<object, object>();
  let waits = 0;
  const scope = {
    ...ownRulesOf(library),
    isLucky,
    decorate: (target: new () => object, name: string, ...decorators: any[]) =>
      decorators.toReversed().forEach((decorator) => decorator(target.prototype, name)),
    hidden: (instance: object) => stores.get(instance) ?? stores.set(instance, {}).get(instance),
    constructed: (instance: any) => (instance.isConstructed = true),
    received: (field: string, value: unknown) => (observer.received?.(field, value), value),
    spy: (id: number, run: (...args: any[]) => unknown) => spyOn(id, sites[id], run, observer),
    // Promises settle in another order than they were made in.
    later: async (answer: unknown) => {
      for (let turns = [4, 0, 2][waits++ % 3]; turns > 0; turns--) await undefined;
      return answer;
    },
    probe: (index: number, timing?: 'async') => {
      const test = (value: unknown) => {
        // A sync rule runs beside the other rules of a leaf, and so also on one that they refuse.
        if ((!timing && isLeaf(probed[index])) || new Conformance(plan, 'keep').fits(value, probed[index])) return true;
        throw new Error(`a rule was given what is no valid ${probed[index].type}`);
      };
      return timing ? async (value: unknown) => test(value) : test;
    },
  };
  const used = [...new Set(text.match(/\w+(?=\()/g))].filter((name) => name in library);
  const body = `const { ${used} } = library, { ${Object.keys(scope)} } = scope;\n${text}\nreturn ${plan.name};`;
  // Unlike `node:vm`, this makes the classes in the realm of the test, with its `Object` and its `Date`.
  // eslint-disable-next-line no-new-func
  return new Function('library', 'scope', body)(library, scope);
}

/** The verdict of every own rule: no 13 and no `'unlucky'`, in the value or directly within it. */
function isLucky(value: any): boolean | string {
  const isContainer = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  const parts = isContainer ? [...Object.keys(value), ...gettersOf(value)].map((key) => value[key]) : [value];
  return parts.includes('unlucky') ? 'that is unlucky' : !parts.includes(13);
}

/** The wrapper has as many parameters as the function, since the library may go by that. */
function spyOn(id: number, site: Site, run: (...args: any[]) => unknown, { called }: Observer): unknown {
  if (!called) return run;
  if (site.role === 'rule' && site.use?.name === 'OwnBatch') {
    return (values: unknown[], contexts: dtogate.RuleContext[]) => {
      called(id, site, `a batch of ${values.length}`, undefined);
      values.forEach((value, index) => called(id, site, value, contexts[index]));
      return run(values, contexts);
    };
  }
  if (run.length === 0) return () => (called(id, site, undefined, undefined), run());
  if (run.length === 1) return (value: unknown) => (called(id, site, value, undefined), run(value));
  return (value: unknown, context: dtogate.RuleContext) => (called(id, site, value, context), run(value, context));
}

function ownRulesOf(library: Library): object {
  if (!ownRules.has(library)) {
    const given = { params: ['test'], repeatable: true, placeholders: () => ({}), message: ':attribute is unlucky' };
    ownRules.set(library, {
      Not42: library.defineRule({ name: 'not42', message: ':attribute is 42', test: () => (value) => value !== 42 }),
      OwnRule: library.defineRule({ ...given, name: 'ownRule', test: (test: any) => test }),
      OwnBatch: library.defineRule({ ...given, name: 'ownBatch', testAll: (test: any) => test }),
    });
  }
  return ownRules.get(library)!;
}
