import { Custom, RequiredIf, type FieldRules, type RuleContext } from '../../index';
import { refuse } from '../support/mistakes';
import { spell } from '../support/spelling';
import type { Translation } from '../support/translations';
import { isAlike, isBlank } from './loose';
import { otherField, type RuleTable, type Site } from './site';

type Condition = (context: RuleContext) => boolean;

/** The rules that decide whether a field must be there. To most of them a field that is `false` or `0` is absent. */
export const REQUIRED_RULES: RuleTable = {
  required: (_rule, site) => ['required', blankListFails(() => true, site)],
  requiredIf: byPairs(true),
  requiredNotIf: byPairs(false),
  requiredWith: byFields('requiredWith', (others) => others.some(Boolean)),
  requiredWithAll: byFields('requiredWithAll', (others) => others.every(Boolean)),
  requiredWithout: byFields('requiredWithout', (others) => !others.every(Boolean)),
  requiredWithoutAll: byFields('requiredWithoutAll', (others) => others.every((one) => one === undefined)),
};

/** `['']`, which `tags[]=` gives, is as blank as `''`. */
function blankListFails(holds: Condition, { message = ':attribute is required' }: Site): FieldRules {
  return Custom((value, context) => !Array.isArray(value) || !isBlank(value) || !holds(context), { message });
}

/** dtogate's own rule, if there is one, words the error where it agrees that the field is required. */
function requiredWhen(holds: Condition, site: Site, similar?: string): FieldRules {
  return [
    similar ? { rules: similar, when: (_value: unknown, context: RuleContext) => holds(context) } : '',
    RequiredIf((_parent, context) => holds(context)),
    blankListFails(holds, site),
  ];
}

function byFields(name: string, holds: (others: unknown[]) => boolean): Translation<Site> {
  return ({ args }, site) => {
    const others = args.map((other) => otherField(other, site));
    return requiredWhen((context) => holds(others.map((read) => read(context))), site, spell(name, args));
  };
}

/** Requires the field when every named field is there, and has, or has not, the value beside its name. */
function byPairs(mustMatch: boolean): Translation<Site> {
  return ({ name, args }, site) => {
    if (args.length === 0 || args.length % 2 === 1) refuse(site.where, `"${name}" takes pairs of a field and a value`);
    const pairs = args.flatMap((other, index) =>
      index % 2 === 0 ? [{ read: otherField(other, site), wanted: args[index + 1] }] : [],
    );
    const holds: Condition = (context) =>
      pairs.every(({ read, wanted }) => read(context) !== undefined && isAlike(read(context), wanted) === mustMatch);
    return requiredWhen(holds, site, mustMatch && pairs.length === 1 ? spell('requiredIf', args) : undefined);
  };
}
