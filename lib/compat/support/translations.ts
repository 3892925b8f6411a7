import type { FieldRules } from '../../index';
import { spell, type WrittenRule } from './spelling';

/** Gives dtogate's rules for one rule of another library. `Site` is what the reader knows of the field. */
export type Translation<Site = unknown> = (rule: WrittenRule, site: Site) => FieldRules;

/** dtogate's rule of that name, with the same arguments. */
export function same(name: string): Translation {
  return ({ args }) => spell(name, args);
}

/** A rule for text. Its type rule is written out, so that a value of another kind gets the rule's name and message. */
export function onText(translate: string | Translation): Translation {
  return (rule, site) => ['string', typeof translate === 'function' ? translate(rule, site) : translate];
}

/** Rules that report under another library's name for them, with its user's message if there is one. */
export function reportedAs(name: string, message: string | undefined, rules: FieldRules): FieldRules {
  return { rules, name, message };
}
