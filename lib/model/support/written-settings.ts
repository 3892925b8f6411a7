import { normalizeName } from '../declarations/registry';

/**
 * Splits the settings that have these `names` off the end of a rule string's arguments. Under `hasFlags`, a name with no
 * value turns its setting on.
 */
export function takeSettings(
  parts: readonly string[],
  quoted: readonly boolean[],
  names: readonly string[],
  hasFlags: boolean,
): { rest: string[]; named: Record<string, unknown> } {
  const rest = [...parts];
  const named: Record<string, unknown> = {};
  while (rest.length > 0 && !quoted[rest.length - 1]) {
    const [written, ...value] = (rest.at(-1) as string).split('=');
    const name = names.find((one) => normalizeName(one) === normalizeName(written.trim()));
    if (name === undefined || (value.length === 0 && !hasFlags)) break;
    named[name] = value.length === 0 || readSetting(value.join('=').trim());
    rest.pop();
  }
  return { rest, named };
}

export function readSetting(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^\d+$/.test(text) ? Number(text) : text;
}
