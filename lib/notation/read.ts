import { isRegExp } from '../model/values/built-ins';
import type { Declaration, DtoClass } from '../model/declarations';
import { declarationsIn, isFieldDecorator, mistake } from '../model/declarations/decorator';
import { isDtoClass } from '../model/classes/inheritance';
import { isPlainObject } from '../model/values/kinds';
import type { Vocabulary } from '../model/declarations/registry';
import { Regex } from '../rules/text';
import { buildClass } from './build';
import { withArrayAsObject } from './laravel';
import { readObject, type Reader } from './read-object';
import { readString } from './read-string';
import { withSometimes } from './sometimes';

/**
 * Reads rules in any of their forms. A mistake comes back as a declaration. `where` names the classes that it makes,
 * and every declaration passes through `adopt`, also those of these classes.
 */
export function readerAt(where: string, adopt = (declaration: Declaration): Declaration => declaration): Reader {
  const reader: Reader = {
    rules: (rules) => withArrayAsObject(withSometimes(reader.someRules(rules))),
    someRules: (rules) => read(rules, 'rule', reader).map(adopt),
    filters: (filters, stage) =>
      read(filters, 'filter', reader)
        .map(adopt)
        .map((one) => {
          if (one.type === 'filter') return stage ? { ...one, options: { ...one.options, stage } } : one;
          return one.type === 'mistake' ? one : mistake('only filters belong in "filters"; put rules with the field');
        }),
    schema: (fields) => buildClass(fields, { name: where }, (inner) => readerAt(inner, adopt)),
  };
  return reader;
}

function read(rules: unknown, vocabulary: Vocabulary, reader: Reader): Declaration[] {
  if (typeof rules === 'string') return readString(rules, vocabulary);
  if (isFieldDecorator(rules)) return declarationsIn([rules], 'Rules');
  if (isRegExp(rules)) return declarationsIn([Regex(rules)], 'Rules');
  if (isDtoClass(rules)) return [nested(rules)];
  if (isPlainObject(rules)) return readObject(rules, vocabulary, reader);
  if (!Array.isArray(rules)) return [mistake(describeStranger(rules))];
  if (rules.length === 1 && isDtoClass(rules[0])) return [{ type: 'each', items: [nested(rules[0])], options: {} }];
  return Array.from(rules).flatMap((one) => read(one, vocabulary, reader));
}

function nested(target: DtoClass): Declaration {
  return { type: 'nested', target: () => target, options: {} };
}

function describeStranger(value: unknown): string {
  if (typeof value === 'function') {
    return 'this function is no called decorator and no class with rules; write Email(), Custom(test) or Nested(() => Dto)';
  }
  const got = value === null ? 'null' : typeof value;
  return `expected a rule string, a rule object, a decorator, a class or a list of these, but got ${got}`;
}
