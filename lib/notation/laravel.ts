import type { Declaration } from '../model/declarations';
import { declareUse, type TaggedDefinition } from '../model/declarations/arguments';
import { mistake } from '../model/declarations/decorator';
import { builtInRuleFor, isUsersDefinition, normalizeName } from '../model/declarations/registry';
import type { RuleDefinition, Site } from '../model/definitions';
import { KIND_RULES } from '../model/definitions/core-rules';
import { ABOUT_KEYS, hasKey, keysIn, type Keys } from '../rules/support/keys';

/** Reads the arguments that Laravel's rule of this name takes; `undefined` if they are not of that form. */
type Form = (definition: RuleDefinition, parts: readonly string[]) => Declaration[] | undefined;

/** `array:a,b`, an object with no other keys than these. */
const ONLY_KEYS: RuleDefinition<[keys: Keys], 'object'> = {
  ...ABOUT_KEYS,
  name: 'array',
  checksKind: true,
  facts: { ...ABOUT_KEYS.facts, onlyKeys: (site, [keys]) => keysIn(site, keys as Keys) },
  message: KIND_RULES.array.message,
  variant: () => 'keys',
  test(keys) {
    const allowed = new Set(keysIn(this, keys));
    return (object) => Object.keys(object).every((key) => allowed.has(key) || !hasKey(object, key));
  },
  jsonSchema(keys) {
    return { propertyNames: { enum: keysIn(this, keys) } };
  },
};

/** What each of Laravel's styles asks beyond `Email`: no quotes, only ASCII, or a domain in ASCII. */
const EMAIL_STYLES = new Map<string, RegExp[]>([
  ['rfc', []],
  ['strict', [/^[^"]/]],
  ['filter', [/^[!-~]+$/]],
  ['filter_unicode', [/^[!-~\p{L}\p{N}]+$/u, /@[\w.-]+$/]],
]);

const FORMS: Readonly<Record<string, Form>> = {
  array: (_definition, parts) => [use(ONLY_KEYS as unknown as RuleDefinition, [...parts])],
  boolean: strictly({}),
  integer: strictly({}),
  numeric: strictly({ accepts: ['number'], jsonSchema: undefined }),
  different: (definition, parts) =>
    parts.length > 1 && !parts.some((part) => part.includes('=') || normalizeName(part) === 'byspelling')
      ? parts.map((field) => use(definition, field))
      : undefined,
  email(definition, parts) {
    const unknown = parts.find((style) => !EMAIL_STYLES.has(style));
    if (unknown === undefined)
      return [
        use(
          narrowed(
            definition,
            parts.flatMap((style) => EMAIL_STYLES.get(style) ?? []),
          ),
        ),
      ];
    const problem = ['dns', 'spoof'].includes(unknown)
      ? `it has no "${unknown}" check; leave that out, or add a rule of your own`
      : `its style "${unknown}" is not known; use one of: ${[...EMAIL_STYLES.keys()].join(', ')}`;
    return [mistake(`Email: ${problem}`)];
  },
};

/** The declarations of a built-in rule that is written with arguments which only Laravel's has. */
export function readLaravelForm(tagged: TaggedDefinition, parts: readonly string[]): Declaration[] | undefined {
  if (tagged.type !== 'rule' || parts.length === 0 || isUsersDefinition(tagged.definition)) return undefined;
  const { definition } = tagged;
  return Object.hasOwn(FORMS, definition.name) ? FORMS[definition.name](definition, parts) : undefined;
}

/** To PHP an object is an array, so beside a rule about keys `array` means an object. */
export function withArrayAsObject(declarations: Declaration[]): Declaration[] {
  return declarations.some(readsKeys) ? declarations.filter((one) => !isTypeRule(one, 'array')) : declarations;
}

/** Whether a declaration says that its value is an object. */
export function isObjectRule(declaration: Declaration): boolean {
  return isTypeRule(declaration, 'object') || readsKeys(declaration);
}

/** Whether this is the plain type rule of a list or of an object. */
export function isTypeRule(declaration: Declaration, kind: 'array' | 'object'): boolean {
  if (declaration.type !== 'rule' || readsKeys(declaration)) return false;
  return builtInRuleFor(declaration.definition) === KIND_RULES[kind];
}

function readsKeys(declaration: Declaration): boolean {
  return declaration.type === 'rule' && declaration.definition.facts?.readsKeys === true;
}

/** `boolean:strict` and its kin take a value only if it is of their kind already. */
function strictly(changes: Partial<RuleDefinition>): Form {
  return (definition, parts) =>
    parts.join() === 'strict' ? [use({ ...definition, ...changes, convert: () => (value) => value })] : undefined;
}

/** `Email`, for addresses that also match each of the patterns. */
function narrowed(definition: RuleDefinition, patterns: readonly RegExp[]): RuleDefinition {
  if (patterns.length === 0) return definition;
  return {
    ...definition,
    test(this: Site) {
      const isEmail = definition.test?.call(this) as (text: unknown) => boolean;
      return (text) => isEmail(text) && patterns.every((pattern) => pattern.test(text as string));
    },
  };
}

function use(definition: RuleDefinition, ...args: unknown[]): Declaration {
  return declareUse({ type: 'rule', definition }, args, true);
}
