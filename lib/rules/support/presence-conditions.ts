import { REFERENCES } from '../../features/references';
import type { PresenceDefinition, Site } from '../../model/definitions';
import type { ConditionForm } from '../../model/definitions/facts';
import { onFields, type ContextTest } from '../../model/definitions/field-test';
import { asList, asTexts } from '../../model/definitions/text-arguments';
import { SCALAR_KINDS } from '../../model/values/kinds';
import { CONDITIONAL, conditionOf, HAS_VALUE, isFilled, NO, oppositeConditionOf, YES } from './conditions';
import { remembering } from './other-value';

export type Fields = string | readonly string[];

/** All of a presence rule but its name, its demand and its message. */
type Condition<Args extends unknown[]> = Omit<PresenceDefinition<Args>, 'name' | 'demand'>;

/** What the rules about a list of other fields share. */
export const ABOUT_FIELDS = {
  needs: [REFERENCES],
  params: ['others'],
  parse: asList,
  placeholders(this: Site, fields: Fields): Record<string, unknown> {
    return { others: [fields].flat().map((field) => this.reference(field).label) };
  },
};

export const IF = { ...CONDITIONAL, condition: conditionOf, facts: { condition: HAS_VALUE } };

export const UNLESS = {
  ...CONDITIONAL,
  condition: oppositeConditionOf,
  facts: { condition: { ...HAS_VALUE, negated: true } },
};

export const IF_ACCEPTED = onAnswer(YES);
export const IF_DECLINED = onAnswer(NO);

/** What a presence rule needs for a condition on a list of other fields. */
export function onOthers(form: ConditionForm): Condition<[fields: Fields]> {
  return { ...ABOUT_FIELDS, condition: othersTest(form), facts: { condition: form } };
}

/** A condition on how many of the named fields are filled, or are there. */
export function othersTest({ asks, negated }: ConditionForm): (this: Site, fields: Fields) => ContextTest {
  return function (fields) {
    const others = [fields].flat().map((field) => this.reference(field));
    if (others.length === 0) this.refuse('name at least one field');
    const asksForKey = asks === 'anyPresent' || asks === 'allPresent';
    const tests = others.map(() => (asksForKey ? isPresent : remembering(isFilled)));
    const least = asks === 'allFilled' || asks === 'allPresent' ? others.length : 1;
    return onFields(others, (_value, payload, ...theirs) => {
      let count = 0;
      for (let index = 0; index < theirs.length; index++) if (tests[index](theirs[index], payload)) count++;
      return negated ? count < least : count >= least;
    });
  };
}

/** What a presence rule needs for the condition that another field says yes, or says no. */
function onAnswer(values: readonly unknown[]): Condition<[field: string]> {
  return {
    needs: [REFERENCES],
    params: ['other'],
    parse: asTexts,
    facts: { condition: { ...HAS_VALUE, values } },
    placeholders(field) {
      return { other: this.reference(field).label };
    },
    condition(field) {
      const other = this.reference(field);
      if (other.kind && !SCALAR_KINDS.includes(other.kind)) {
        this.refuse(`"${field}" is of the kind ${other.kind}, and holds no yes or no; name a boolean field`);
      }
      return onFields([other], (_value, _payload, theirs) => values.includes(theirs));
    },
  };
}

function isPresent(value: unknown): boolean {
  return value !== undefined;
}
