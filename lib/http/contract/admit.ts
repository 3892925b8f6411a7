import { refuse } from '../../model/errors/definition-error';
import { isPlainObject, isRecord } from '../../model/values/kinds';
import type { FieldError, ValidationError } from '../../model/errors/validation-error';
import { all, then, type Eventual } from '../check/eventual';
import { replaceBody, type Exchange } from '../exchange';
import { intercept, type Review } from '../check/interceptor';
import type { Part } from '../check/part';
import { checkRulesOptions } from './options';
import { contractOf, type Contract } from './contract';
import { notePassed } from './passed';
import { runCheck } from './review';
import type { ValidatedParts } from './types';

/** Where the results go: Koa's `ctx.state`, or Express's `req`. */
export interface Results {
  validated?: ValidatedParts;
  validationErrors?: FieldError[];
}

/** A request that must not go on, and the `onError` that is to deal with it. */
export interface Stop {
  readonly error: ValidationError;
  readonly onError: unknown;
}

/** A contract that applies to a request, with the params that its pattern gave, if it has one. */
export interface Applied {
  readonly contract: Contract;
  readonly params?: Exchange['params'];
}

/** Reads the arguments of `validate`. */
export function contractOfCall(rules: unknown, options: unknown): Contract {
  const where = 'validate()';
  if (!isPlainObject(rules)) refuse(where, 'it takes rules by part, such as { body: CreateUser }');
  const layers = [checkRulesOptions(rules.options, where), checkRulesOptions(options, where)];
  return contractOf(rules, { where, layers, ownKeys: ['options'] });
}

/** Checks a request against every contract, the most specific first, and attaches the results. */
export function admit(applied: readonly Applied[], exchange: Exchange, results: Results): Eventual<Stop | undefined> {
  const parts: Part[] = [];
  for (const { contract, params } of applied)
    for (const part of contract.parts) parts.push(params ? { ...part, params } : part);
  const review = applied.some(({ contract }) => contract.check) ? reviewOf(applied) : undefined;
  return then(intercept(parts, exchange, review), (outcome) => {
    if (outcome.error === undefined) {
      const clean = combine(parts, outcome.values);
      if (clean.body) replaceBody(exchange.holder, clean.body);
      const earlier = results.validated;
      results.validated = earlier ? { ...earlier, ...clean } : clean;
      notePassed(exchange.req, applied, outcome.values);
      return undefined;
    }
    // One route's 'collect' must not let through what another route denies.
    const strict = applied.find(({ contract }) => contract.onError !== 'collect');
    if (strict) return { error: outcome.error, onError: strict.contract.onError };
    results.validated ??= {};
    results.validationErrors = [...(results.validationErrors ?? []), ...outcome.error.errors];
    return undefined;
  });
}

function reviewOf(applied: readonly Applied[]): Review {
  return (values, inputs) => {
    let end = 0;
    const checking = all(applied, ({ contract, params }) => {
      const own = values.slice(end, (end += contract.parts.length));
      return contract.check ? runCheck(contract, contract.check, own, inputs.withParams(params)) : [];
    });
    return then(checking, (failures) => failures.flat());
  };
}

/** Where several contracts describe one part, the first one's value gains the fields that only the others declare. */
function combine(parts: readonly Part[], values: readonly unknown[]): ValidatedParts {
  const clean: ValidatedParts = {};
  parts.forEach(({ source }, index) => {
    const [first, value] = [clean[source], values[index]];
    if (first === undefined) clean[source] = value;
    else if (isRecord(first) && isRecord(value)) {
      for (const key of Object.keys(value)) if (!(key in first)) first[key] = value[key];
    }
  });
  return clean;
}
