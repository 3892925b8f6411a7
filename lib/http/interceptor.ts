import { isThenable } from '../model/kinds';
import type { RequestSource, ValidationError } from '../model/validation-error';
import { inspect } from '../validate/execute';
import { configured } from '../validate/options';
import { validatorFor } from '../validate/validators';
import { checkAnywhere } from './anywhere';
import { all, then, type Eventual } from './eventual';
import type { Exchange } from './exchange';
import { Inputs } from './inputs';
import { failedBy, settingsOfPart, type Checked, type Part, type Valid } from './part';
import { Problem } from './problem';
import { readBody } from './read/body';
import { contentTypeOf } from './read/content-type';
import { readMultipart } from './read/multipart';
import { distinct, refusal } from './response';

/** The clean value of each part, in order, or the one error for them all. */
export type Outcome = { readonly error: ValidationError } | { readonly error: undefined; readonly values: unknown[] };

/** Judges a request as a whole, once its parts are valid and before their after-filters run. It gives its failures. */
export type Review = (values: readonly unknown[], inputs: Inputs) => Eventual<readonly Checked[]>;

/**
 * Checks all the parts of a request, and runs their after-filters only if all are valid.
 * It gives a promise only if something had to be waited for.
 */
export function intercept(parts: readonly Part[], exchange: Exchange, review?: Review): Eventual<Outcome> {
  const inputs = new Inputs(exchange);
  const { headers } = inputs;
  const readers = parts.filter(({ source }) => source === 'body' || source === 'anywhere');
  return then(makeContexts(parts, inputs), () => {
    const proceed = (body: Inputs['body']): Eventual<Outcome> => {
      inputs.body = body;
      return judge(parts, inputs, review);
    };
    if (readers.length > 0 && contentTypeOf(headers['content-type']).format === 'multipart') {
      return discardUnlessValid(readMultipart(readers, inputs).then(proceed), inputs);
    }
    return then(readers.length > 0 || review ? readBody(exchange, headers) : undefined, proceed);
  });
}

/** The files of a refused request are gone before it is answered. */
async function discardUnlessValid(judging: Promise<Outcome>, inputs: Inputs): Promise<Outcome> {
  let outcome: Outcome | undefined;
  try {
    return (outcome = await judging);
  } finally {
    if (!outcome || outcome.error) await inputs.discardFiles?.();
  }
}

function makeContexts(parts: readonly Part[], inputs: Inputs): Eventual<unknown> {
  return all(parts, (part) => {
    const context = part.options.context === undefined ? configured().context : part.options.context;
    if (typeof context !== 'function' || inputs.contexts?.has(context)) return undefined;
    const known = (inputs.contexts ??= new Map());
    const made: unknown = context(inputs.withParams(part.params).request);
    known.set(context, made);
    return isThenable(made) ? Promise.resolve(made).then((value) => known.set(context, value)) : undefined;
  });
}

function judge(parts: readonly Part[], inputs: Inputs, review: Review | undefined): Eventual<Outcome> {
  const checking = all(parts, (part) => checkPart(part, inputs.withParams(part.params)));
  return then(checking, (checked) => {
    if (checked.some(({ inspection }) => inspection.errors)) return refuse(checked);
    const valid = checked.map(({ inspection }) => inspection as Valid);
    if (!review) return commit(valid, []);
    const values = valid.map(({ value }) => value);
    return then(review(values, inputs), (failed) => (failed.length > 0 ? refuse(failed) : commit(valid, [])));
  });
}

function checkPart(part: Part, inputs: Inputs): Eventual<Checked> {
  if (part.source === 'anywhere') return checkAnywhere(part, inputs);
  const source: RequestSource = part.source;
  const settings = settingsOfPart(part, inputs.isText(source), inputs);
  const validator = validatorFor(part.target, settings);
  const input = inputs.read(source, validator.shape);
  if (input instanceof Problem) return failedBy(input, settings);
  const own = part.narrow ? part.narrow(input, settings) : input;
  return then(inspect(validator, own, settings), (inspection) => ({ settings, inspection }));
}

function refuse(checked: readonly Checked[]): Outcome {
  const failed = checked.filter(({ inspection }) => inspection.errors);
  // A part that hides its details with a 500 hides them for all.
  const { settings } = failed.find((one) => (one.settings.status ?? 0) >= 500) ?? failed[0];
  const errors = failed.flatMap(({ inspection }) => inspection.errors ?? []);
  if (failed[0].settings.bail) return { error: refusal(errors.slice(0, 1), settings) };
  return { error: refusal(failed.length > 1 ? distinct(errors) : errors, settings) };
}

/** One part after the other, since after-filters may have effects. */
function commit(valid: readonly Valid[], values: unknown[]): Eventual<Outcome> {
  if (values.length === valid.length) return { error: undefined, values };
  return then(valid[values.length].commit(), ({ value }) => {
    values.push(value);
    return commit(valid, values);
  });
}
