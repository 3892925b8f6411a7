import type { Site } from '../definitions';
import { features } from '../features';

type Parse = (parts: readonly string[], whole?: string, quoted?: readonly boolean[]) => unknown[];

/**
 * The `settings` of a definition, and a `parse` that reads them from the end of a rule string's arguments:
 * `contains:a,b,ignoreCase=true`. The arguments before them go to `parseRest`. Where those cannot be any text,
 * `hasFlags` lets a bare name turn a setting on: `phone:international`.
 */
export function withSettings<Settings extends object>(
  settings: Settings,
  parseRest: Parse,
  { hasFlags = false } = {},
): { settings: Settings; parse: Parse } {
  const parse: Parse = (parts, _whole, quoted = []) => {
    const { rest, named } = features.ruleStrings.takeSettings(parts, quoted, Object.keys(settings), hasFlags);
    return Object.keys(named).length > 0 ? [...parseRest(rest), named] : parseRest(rest);
  };
  return { settings, parse };
}

/** As `withSettings`, where the first arguments are the value of one setting, a list if there are several: `uuid:4,7`. */
export function withMainSetting<Settings extends object>(
  settings: Settings,
  name: keyof Settings,
): { settings: Settings; parse: Parse } {
  const parseRest: Parse = (parts) => {
    const values = parts.map(features.ruleStrings.readSetting);
    return values.length > 0 ? [{ [name]: values.length > 1 ? values : values[0] }] : [];
  };
  return withSettings(settings, parseRest, { hasFlags: true });
}

/** A setting that takes one or several of `allowed`, as a list; `undefined` if it is not set. */
export function choicesOf<Choice>(site: Site, name: string, allowed: readonly Choice[]): Choice[] | undefined {
  const given = (site.settings as Record<string, unknown>)[name];
  if (given === undefined) return undefined;
  const choices = [given].flat() as Choice[];
  if (choices.length === 0 || !choices.every((choice) => allowed.includes(choice))) {
    site.refuse(`its ${name} "${choices.join(', ')}" is not known; use one of: ${allowed.join(', ')}`);
  }
  return choices;
}
