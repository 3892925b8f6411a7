import { declareUse, type TaggedDefinition } from '../model/declarations/arguments';
import { KIND_RULES } from '../model/definitions/core-rules';
import type { Declaration, DtoClass } from '../model/declarations';
import { declarationsIn, displayName, fieldDecorator, mistake } from '../model/declarations/decorator';
import type { FieldDecorator } from '../model/declarations/decorator-types';
import { isPlainObject } from '../model/values/kinds';
import { Any, Bail, Default, Describe, From, Label, Override } from '../rules/field';
import { AnyOf, Dictionary, Each, Nested, Tuple, Union } from '../rules/structure';
import type { Keyword } from './names';
import type { WrittenRule } from './scan';

/** How a structure reads what is inside it. */
export interface Inner {
  rules(rules: unknown): Declaration[];
  schema(fields: Record<string, unknown>): DtoClass;
}

type Options = Record<string, unknown>;

/** Calls a decorator's factory with data of any type, which the factory checks itself. */
function call(factory: (...args: never[]) => unknown, ...args: unknown[]): Declaration[] {
  return declarationsIn([factory(...(args as never[]))], factory.name);
}

const FLAGS = { bail: Bail, override: Override, any: Any };
const TEXTS = { from: From, label: Label };

/** A keyword in a rule string. */
export function spellKeyword(keyword: Keyword, { parts, quoted, whole }: WrittenRule): Declaration[] {
  const name = displayName(keyword);
  switch (keyword) {
    case 'default':
      if (parts.length === 0) return [mistake(`${name}: it needs a value; for empty text write default:""`)];
      if (!quoted[0] && ['null', '[]', '{}'].includes(whole)) return call(Default, JSON.parse(whole));
      return [{ type: 'settings', settings: { default: { value: whole, replaceNull: false, spelled: true } } }];
    case 'from':
    case 'label':
      return call(TEXTS[keyword], whole);
    case 'describe':
      return call(Describe, { description: whole });
    case 'bail':
    case 'override':
    case 'any':
    case 'bigint':
      return parts.length === 0 ? declareFlag(keyword, {}) : [mistake(`${name}: it takes no arguments`)];
    default:
      return [mistake(`${name} holds other rules, so write it as { ${keyword}: ... }, or use a dotted or starred key`)];
  }
}

/** A keyword in a rule object. `value` is its argument, and `options` is what stands beside `args`. */
export function declareKeyword(keyword: Keyword, value: unknown, options: Options, inner: Inner): Declaration[] {
  const name = displayName(keyword);
  const group = (rules: unknown): FieldDecorator => fieldDecorator(...inner.rules(rules));
  const classOf = (target: unknown): unknown => (isPlainObject(target) ? inner.schema(target) : target);
  switch (keyword) {
    case 'default':
      return call(Default, value, options);
    case 'each':
    case 'dictionary':
      return call(keyword === 'each' ? Each : Dictionary, group(value), options);
    case 'tuple':
    case 'anyOf':
      if (!Array.isArray(value)) return [mistake(`${name}: it takes a list of rules`)];
      return call(keyword === 'tuple' ? Tuple : AnyOf, ...value.map(group), options);
    case 'nested':
      return call(Nested, classOf(value), options);
    case 'union': {
      const [tag, branches] = Array.isArray(value) && value.length === 2 ? value : [];
      const entries = isPlainObject(branches) ? Object.entries(branches) : [];
      return call(Union, tag, Object.fromEntries(entries.map(([key, target]) => [key, classOf(target)])), options);
    }
    case 'bigint':
      if (isPlainObject(value)) return declareFlag(keyword, { ...value, ...options });
      break;
    default:
      if (Object.keys(options).length > 0) return [mistake(`${name}: it takes no options`)];
  }
  if (keyword === 'describe') return call(Describe, value);
  if (keyword === 'from' || keyword === 'label') return call(TEXTS[keyword], value);
  if (typeof value !== 'boolean') return [mistake(`${name}: it takes true or false`)];
  return value ? declareFlag(keyword, options) : [];
}

function declareFlag(keyword: keyof typeof FLAGS | 'bigint', options: Options): Declaration[] {
  if (keyword !== 'bigint') return call(FLAGS[keyword]);
  return [declareUse({ type: 'rule', definition: KIND_RULES.bigint } as TaggedDefinition, [options])];
}
