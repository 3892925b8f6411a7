import type { Site } from '../../model/definitions';

type Parse = (parts: readonly string[]) => unknown[];

/**
 * The `settings` of a definition, and a `parse` that reads them from the end of a rule string's arguments:
 * `contains:a,b,ignoreCase=true`. The arguments before them go to `parseRest`. Without it they are the names of
 * settings to turn on: `alpha:ascii`.
 */
export function withSettings<Settings extends object>(
  settings: Settings,
  parseRest: Parse = (names) => [Object.fromEntries(names.map((name) => [name, true]))],
): { settings: Settings; parse: Parse } {
  const parse: Parse = (parts) => {
    const rest = [...parts];
    const named: Record<string, unknown> = {};
    while (rest.length > 0) {
      const [name, ...value] = (rest.at(-1) as string).split('=');
      if (value.length === 0 || !Object.hasOwn(settings, name)) break;
      named[name] = readSetting(value.join('='));
      rest.pop();
    }
    return [...parseRest(rest), named];
  };
  return { settings, parse };
}

/** For `withSettings`: the arguments are the value of one setting, a list if there are several. `uuid:4,7`. */
export function asSetting(name: string): Parse {
  return (parts) => {
    const values = parts.map(readSetting);
    return values.length > 0 ? [{ [name]: values.length > 1 ? values : values[0] }] : [];
  };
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

function readSetting(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^\d+$/.test(text) ? Number(text) : text;
}
