import type { RuleUse } from '../model/declarations';
import { declarationsIn } from '../model/declarations/decorator';
import type { Site } from '../model/definitions';
import { isUsersDefinition } from '../model/declarations/registry';
import { Accepted, Declined } from '../rules/consent';

/** The values that `AcceptedIf` or `DeclinedIf` asks for when its condition holds; `undefined` for any other rule. */
export function consentOf({ definition }: RuleUse, site: Site): unknown[] | undefined {
  const plain = { acceptedIf: Accepted, declinedIf: Declined };
  if (isUsersDefinition(definition) || !Object.hasOwn(plain, definition.name)) return undefined;
  const [use] = declarationsIn([plain[definition.name as keyof typeof plain]()], definition.name) as RuleUse[];
  const values = use.definition.jsonSchema?.call(site)?.enum as unknown[];
  return values.length > 0 ? values : undefined;
}
