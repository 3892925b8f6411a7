import type { FieldError, RuleContext } from 'dtogate';
import { buildClass, type Library } from '../hardening/generate/classes';
import type { Site } from '../hardening/generate/decorators';
import { fieldsOf, keyOf, type Scenario } from '../hardening/generate/plans';
import { snapshot, sorted, sortedWithoutStandIns } from '../hardening/generate/snapshot';
import { viewsFor } from './views';

/** One call of a user's function. */
export interface Call {
  site: Site;
  /** Which function it was, with its value and its path. */
  text: string;
  /** What it saw of `parent` and `root`. */
  view: string;
  wasGivenList: boolean;
}

/** All that came of one input. It has one of `value`, `errors` and `thrown`. */
export interface Outcome {
  value?: unknown;
  errors?: readonly FieldError[];
  thrown?: string;
  calls: Call[];
  /** What the setters were given. */
  received: { field: string; value: unknown }[];
}

/** Declares a scenario's classes with a copy of the library, and gives a function that validates one input. */
export function runnerFor(library: Library, scenario: Scenario) {
  const { plan, subject, isSync } = scenario;
  const viewOf = viewsFor(plan);
  let log: Pick<Outcome, 'calls' | 'received'> = { calls: [], received: [] };
  const observer = {
    called(id: number, site: Site, value: unknown, context: RuleContext | undefined) {
      // The first argument of a predicate is the parent, which is a part of its view.
      const given = site.use?.condition && !site.use.when ? '' : snapshot(value, sortedWithoutStandIns);
      const text = `spy ${id}(${given})${context ? ` at ${JSON.stringify(context.path)} '${context.field}'` : ''}`;
      log.calls.push({ site, text, view: context ? viewOf(site, context) : '', wasGivenList: Array.isArray(value) });
    },
    received: (field: string, value: unknown) => void log.received.push({ field, value }),
  };
  const validate: (...args: any[]) => any = isSync ? library.tryValidateClassSync : library.tryValidateClass;
  let Dto: new () => object;

  async function argumentsFor(input: any, { limits: _, ...options }: Scenario['options']): Promise<unknown[]> {
    if (subject === 'list') return [[Dto], [input, input]];
    if (subject === 'instance') {
      const sent = fieldsOf(plan).filter((field) => Object.hasOwn(Object(input), keyOf(field)));
      return [Object.assign(new Dto(), Object.fromEntries(sent.map((field) => [field.name, input[keyOf(field)]])))];
    }
    const first = subject === 'result' && (await validate(Dto, input, options));
    return first && first.valid ? [first.value] : [Dto, input];
  }

  return async (input: unknown, options = scenario.options): Promise<Outcome> => {
    try {
      Dto ??= buildClass(library, plan, {}, observer);
      const args = await argumentsFor(input, options);
      log = { calls: [], received: [] };
      const { value, errors } = await validate(...args, options);
      return { value, errors, ...log };
    } catch (error) {
      return { thrown: `${error}`, calls: [], received: [] };
    } finally {
      log = { calls: [], received: [] };
    }
  };
}

export function describeOutcome({ value, errors, thrown }: Partial<Outcome>): string {
  if (thrown) return `throws ${thrown}`;
  return errors ? `invalid:${errors.map((error) => `\n    ${snapshot(error, sorted)}`).join('')}` : snapshot(value);
}
