import type { DtoClass, UnknownKeysPolicy } from '../model/declarations';
import type { AnyFieldDecorator } from '../model/declarations/decorator-types';
import type { Messages } from '../model/errors/message';

/** Rules by name, each with its arguments: `{ required: true, between: [1, 5] }`. */
export interface RuleObject {
  readonly [name: string]: unknown;
}

/** The rules of one value: a rule string, a rule object, a decorator, a pattern, a class, `[Class]`, or a list of these. */
export type FieldRules = string | RuleObject | AnyFieldDecorator | RegExp | DtoClass | readonly FieldRules[];

/** Rules by key. A key may be dotted (`address.zip`), indexed (`point.0`) or starred (`lines.*.qty`). */
export type SchemaFields = Readonly<Record<string, FieldRules>>;

/** The second argument of `defineSchema`. */
export interface SchemaOptions {
  /** Messages by `field.rule`, `field` or `rule`, with `*` for an index. */
  messages?: Messages;
  /** Filters by key: `before` the rules, or `after` the whole payload has passed. */
  filters?: { before?: SchemaFields; after?: SchemaFields };
  /** What happens to keys that the schema does not declare, also in the objects that its dotted keys describe. */
  unknownKeys?: UnknownKeysPolicy;
  /** The class's name, as errors in the schema and JSON Schema show it. */
  name?: string;
}
