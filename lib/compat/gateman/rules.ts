import { types } from 'node:util';
import { Custom, NotIn, Regex, type FieldRules } from '../../index';
import { absentFails } from '../support/absence';
import type { Draft } from '../support/draft';
import { isTable, known, own, ownInAnyCase, refuse } from '../support/mistakes';
import { valueAt } from '../support/paths';
import { spell, type WrittenRule } from '../support/spelling';
import { onText, reportedAs, same, type Translation } from '../support/translations';

/** A gateman rule of your own: a pattern, or a function that returns a message for a bad value and else nothing. */
export type GatemanRule =
  RegExp | { test(value: unknown, params: string[], siblings: Record<string, unknown>): unknown }['test'];

/** Where the reader is. `parent` is the key of the object around the field, in which its siblings are. */
export interface Site {
  readonly draft: Draft;
  readonly custom: Readonly<Record<string, GatemanRule>>;
  readonly key: string;
  readonly parent: string | undefined;
  readonly messages: unknown;
}

/** What a rule knows beside that: the user's message for it, and whether another rule requires the field. */
interface RuleSite extends Site {
  readonly message: string | undefined;
  readonly isRequired: boolean;
}

const RULES: Readonly<Record<string, Translation<RuleSite>>> = {
  string: same('string'),
  number: same('number'),
  date: onText('dateString:dateOrder=mdy'),
  email: onText('email'),
  required: same('required'),
  requiredif: requiredIf,
  min: same('min'),
  max: same('max'),
  range: same('between'),
  minlength: onText(same('minLength')),
  maxlength: onText(same('maxLength')),
  digit: same('digits'),
  mindigit: same('minDigits'),
  maxdigit: same('maxDigits'),
  uppercase: onText('uppercase'),
  lowercase: onText('lowercase'),
  same: sameAs,
  accepted: (_rule, site) => truthy(site, ':attribute must be accepted'),
  $required: () => 'required',
  $count: counted('size'),
  $mincount: counted('min'),
  $maxcount: counted('max'),
};

/** The rules that measure a number's value, also when it comes as text. */
const ON_VALUES = [RULES.min, RULES.max, RULES.range];

/** Adds the rules of one field, or with `isList` those of a list as a whole. */
export function addRules(rules: readonly WrittenRule[], site: Site, isList = false): void {
  const has = (...wanted: unknown[]): boolean =>
    rules.some(({ name }) => !own(site.custom, name) && wanted.includes(ownInAnyCase(RULES, name)));
  const isRequired = has(RULES.required, RULES.$required);
  site.draft.add(site.key, has(...ON_VALUES) ? 'any|numeric' : 'any');
  for (const rule of rules) {
    if (rule.name.startsWith('$') && !isList)
      refuse(whereOf(site), `"${rule.name}" is for a list; write ["${rule.name}"]`);
    const name = rule.name.replace(/^\$/, '');
    const given = [site.messages, messagesAt(site.messages, rule.name), messagesAt(site.messages, name)];
    const message = given.find((one) => typeof one === 'string');
    const mine = own(site.custom, rule.name);
    const translate = mine ? customRule(mine) : known(RULES, rule.name, whereOf(site), 'rule');
    site.draft.add(site.key, reportedAs(name, message, translate(rule, { ...site, message, isRequired })));
  }
}

function customRule(test: GatemanRule): Translation<RuleSite> {
  return ({ name, args }, site) => {
    if (types.isRegExp(test)) return Regex(test);
    if (typeof test !== 'function') refuse(whereOf(site), `the custom rule "${name}" must be a RegExp or a function`);
    return Custom((value, { parent, path }) => {
      const problem = test(value, [...args], parent);
      // A promise goes on to the core, which refuses it.
      if (types.isPromise(problem)) return problem as Promise<boolean>;
      const text = types.isNativeError(problem) ? problem.message : problem;
      if (!problem || typeof text !== 'string' || site.message !== undefined) return !problem;
      // An item goes by the name of its list.
      return text.split('%name%').join(String(path.findLast((step) => typeof step === 'string')));
    });
  };
}

/** Fails what is absent, `0`, `false` or `''`. */
function truthy({ message, isRequired }: RuleSite, usual: string): FieldRules {
  const options = { message: message ?? usual };
  return [isRequired ? '' : absentFails(options), NotIn([false, 0, ''], options)];
}

function counted(name: string): Translation<RuleSite> {
  return ({ args }, { isRequired }) => [isRequired ? '' : absentFails({}), spell(name, args)];
}

function sameAs({ args }: WrittenRule, site: RuleSite): FieldRules {
  const paths = args.map((other) => pathTo(other, site));
  const isTruthy = (value: unknown): boolean => Boolean(value);
  return [truthy(site, `:attribute must match ${args[0]}`), { rules: spell('same', paths), when: isTruthy }];
}

/** Here `0` and `false` are not given, whichever of the two fields holds them. */
function requiredIf({ args }: WrittenRule, site: RuleSite): FieldRules {
  if (args.length === 0) refuse(whereOf(site), '"requiredif" takes the name of another field');
  for (const other of args) pathTo(other, site);
  const when = (value: unknown, { parent }: { parent: object }): boolean =>
    !value && args.some((other) => valueAt(parent, other.split('.')));
  const options = { when, message: site.message ?? `:attribute is required together with ${args.join(', ')}` };
  return [site.isRequired ? '' : { required: options }, Custom(() => false, options)];
}

/** Declares what a dotted path from the field's siblings leads to, and gives the reference to it. */
function pathTo(other: string, { draft, parent }: Site): string {
  draft.mentionPath(other, parent);
  return parent === undefined ? other : `${parent.replace(/\\(.)/g, '$1')}.${other}`;
}

/** The messages of a list may be in a list, as its rules are. */
export function messagesAt(messages: unknown, key: string): unknown {
  const [table] = [messages].flat(Infinity);
  return isTable(table) ? own(table, key) : undefined;
}

export function whereOf({ key }: Site): string {
  return `fromGateman.${key}`;
}
