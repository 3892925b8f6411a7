import { declareUse, type TaggedDefinition } from '../model/declarations/arguments';
import { toNumber } from '../model/conversion/numbers';
import type { Declaration } from '../model/declarations';
import { mistake } from '../model/declarations/decorator';
import { normalizeName, type Vocabulary } from '../model/declarations/registry';
import { spellKeyword } from './keywords';
import { readLaravelForm } from './laravel';
import { lookUp, takesPattern, unknownName } from './names';
import { NotationProblem, scanRules, type WrittenRule } from './scan';
import { withSometimesRequired } from './sometimes';

/** The declarations of a rule string or a filter string. */
export function readString(text: string, vocabulary: Vocabulary): Declaration[] {
  try {
    const rules = scanRules(text, (name) => takesPattern(vocabulary, name));
    return withSometimesRequired(rules.flatMap((rule) => declare(rule, vocabulary)));
  } catch (error) {
    if (error instanceof NotationProblem) return [mistake(`in ${JSON.stringify(text)}, ${error.message}`)];
    throw error;
  }
}

function declare(rule: WrittenRule, vocabulary: Vocabulary): Declaration[] {
  const meaning = lookUp(vocabulary, rule.name);
  if (meaning === undefined) return [mistake(unknownName(vocabulary, rule.name))];
  if (typeof meaning === 'string') return spellKeyword(meaning, rule);
  const asInLaravel = readLaravelForm(meaning, rule.parts);
  if (asInLaravel) return asInLaravel;
  const args = meaning.definition.parse?.(rule.parts, rule.whole, rule.quoted) ?? plainArguments(meaning, rule);
  return [declareUse(meaning, args, true)];
}

/** The arguments of a definition that has no `parse`: its parameters, then settings as `name` or `name=value`. */
function plainArguments({ definition }: TaggedDefinition, { parts, quoted }: WrittenRule): unknown[] {
  const names = Object.keys(definition.settings ?? {});
  const least = definition.params?.filter((name) => !name.endsWith('?')).length ?? 0;
  const args: unknown[] = [];
  const settings: Record<string, unknown> = {};
  parts.forEach((part, index) => {
    const [written, ...rest] = part.split('=');
    const mayBeSetting = index >= least && !quoted[index];
    const name = mayBeSetting ? names.find((one) => normalizeName(one) === normalizeName(written.trim())) : undefined;
    if (name === undefined) args.push(quoted[index] ? part : toNumber(part));
    else settings[name] = rest.length === 0 ? true : settingValue(rest.join('=').trim());
  });
  return Object.keys(settings).length > 0 ? [...args, settings] : args;
}

function settingValue(text: string): unknown {
  return text === 'true' || text === 'false' ? text === 'true' : toNumber(text);
}
