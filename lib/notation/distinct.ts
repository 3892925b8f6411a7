import { Identities, isWhole } from '../model/comparison/identities';
import { ofType, type Declaration, type RuleUse } from '../model/declarations';
import { builtInRuleFor, isUsersDefinition } from '../model/declarations/registry';
import type { RuleDefinition } from '../model/definitions';
import { gather } from '../model/resolve/reading';
import type { Step } from '../model/resolve/references';
import type { FailedItems } from '../model/support/repeats';
import { isTypeRule } from './laravel';

/** A `distinct` that was written on a value within a container, and the way from an item of that to the value. */
export interface Lifted {
  readonly use: RuleUse;
  readonly steps: readonly Step[];
  /** Whether the value may be null, which repeats nothing. */
  readonly isNullable: boolean;
}

/** Takes `distinct` off a value within a list, as in `tags.*` or `lines.*.sku`. A list keeps it, for its own items. */
export function takeDistinct(declarations: Declaration[]): RuleUse[] {
  if (declarations.some(isListRule)) return [];
  const taken = ofType(declarations, 'rule').filter(
    ({ definition, args }) =>
      builtInRuleFor(definition)?.facts?.comparesItems &&
      (args.length === 0 || (String(args) === 'strict' && !isUsersDefinition(definition))),
  );
  for (const use of taken) declarations.splice(declarations.indexOf(use), 1);
  return taken;
}

/** The rule for a list or a dictionary that compares its items at the end of these steps. */
export function distinctOn(kind: 'array' | 'object', { use, steps, isNullable }: Lifted): RuleUse[] {
  const names = steps.map((step) => (step === '*' ? step : step.name.replaceAll('.', '\\.')));
  const args = steps.some((step) => step !== '*') ? [names.join('.')] : [];
  const isOwn = isUsersDefinition(use.definition);
  if (kind === 'array' && !steps.includes('*') && (isOwn || !isNullable)) return [{ ...use, args }];
  // What a user's own rule of this name means by a `*` is not known.
  return isOwn ? [] : [{ ...use, args, definition: across(use.definition, kind, steps) }];
}

/** Finds a value that two items share. One that is twice in the same item is reported by the list within that item. */
function across(distinct: RuleDefinition, kind: 'array' | 'object', steps: readonly Step[]): RuleDefinition {
  return {
    ...distinct,
    accepts: [kind],
    jsonSchema: undefined,
    variant: (...args) => (args.length > 0 ? 'key' : undefined),
    test() {
      const { ignoreCase } = this.settings as { ignoreCase: boolean };
      return (container, failed: unknown) => {
        const identities = new Identities(ignoreCase);
        const owners = new Map<number, number>();
        return Object.values(container as object).every((item, index) =>
          gather(item, steps).every((value) => {
            if (value === null || ((failed as FailedItems)?.has(item) && !isWhole(value))) return true;
            const identity = identities.of(value);
            if (!owners.has(identity)) owners.set(identity, index);
            return owners.get(identity) === index;
          }),
        );
      };
    },
  };
}

function isListRule(declaration: Declaration): boolean {
  if (declaration.type === 'each' || isTypeRule(declaration, 'array')) return true;
  return (
    declaration.type === 'rule' && declaration.definition.name === 'list' && !isUsersDefinition(declaration.definition)
  );
}
