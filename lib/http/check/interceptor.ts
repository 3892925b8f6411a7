import { isThenable } from '../../model/values/kinds';
import type { RequestSource, ValidationError } from '../../model/errors/validation-error';
import { inspect } from '../../validate/execute';
import { configured } from '../../validate/options';
import { validatorFor } from '../../validate/validators';
import { checkAnywhere } from './anywhere';
import { all, isPending, then, type Eventual } from './eventual';
import type { Exchange } from '../exchange';
import { Inputs } from './inputs';
import { failedBy, settingsOfPart, type Checked, type Part, type Valid } from './part';
import { Problem } from '../exchange/problem';
import { readBody } from '../read/body';
import { contentTypeOf } from '../read/content-type';
import { readMultipart } from './multipart';
import { denial, distinct } from '../respond/errors';
import { varyByLanguage } from '../respond/vary';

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
  const contexts = parts.some(hasContextFunction) ? makeContexts(parts, inputs) : undefined;
  return isPending(contexts)
    ? contexts.then(() => readAndJudge(parts, inputs, review))
    : readAndJudge(parts, inputs, review);
}

function readAndJudge(parts: readonly Part[], inputs: Inputs, review: Review | undefined): Eventual<Outcome> {
  const { exchange, headers } = inputs;
  const needsBody = parts.some(readsBody);
  if (needsBody && contentTypeOf(headers['content-type']).format === 'multipart') {
    const reading = readMultipart(parts.filter(readsBody), inputs);
    return discardUnlessValid(
      reading.then((body) => judge(parts, inputs, body, review)),
      inputs,
    );
  }
  const body = needsBody || review ? readBody(exchange, headers) : undefined;
  return isPending(body) ? body.then((read) => judge(parts, inputs, read, review)) : judge(parts, inputs, body, review);
}

function readsBody({ source }: Part): boolean {
  return source === 'body' || source === 'anywhere';
}

function contextOf({ options }: Part): unknown {
  return options.context === undefined ? configured().context : options.context;
}

function hasContextFunction(part: Part): boolean {
  return typeof contextOf(part) === 'function';
}

/** The files of a denied request are gone before it is answered. */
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
    const context = contextOf(part);
    if (typeof context !== 'function' || inputs.contexts?.has(context)) return undefined;
    const known = (inputs.contexts ??= new Map());
    const made: unknown = context(inputs.withParams(part.params).request);
    known.set(context, made);
    return isThenable(made) ? Promise.resolve(made).then((value) => known.set(context, value)) : undefined;
  });
}

function judge(
  parts: readonly Part[],
  inputs: Inputs,
  body: Inputs['body'],
  review: Review | undefined,
): Eventual<Outcome> {
  inputs.body = body;
  const checked = all(parts, (part) => checkPart(part, inputs.withParams(part.params)));
  const outcome = isPending(checked)
    ? checked.then((done) => conclude(done, inputs, review))
    : conclude(checked, inputs, review);
  if (!isPending(outcome) && !outcome.error) return outcome;
  return then(outcome, (done) => {
    const hasOwnLocale = parts.length > 0 && parts.every(({ options }) => options.locale !== undefined);
    if (done.error && !hasOwnLocale) varyByLanguage(inputs.exchange, done.error);
    return done;
  });
}

function conclude(checked: readonly Checked[], inputs: Inputs, review: Review | undefined): Eventual<Outcome> {
  for (const { inspection } of checked) if (inspection.errors) return deny(checked);
  if (!review) return commit(checked, []);
  const values = checked.map(({ inspection }) => (inspection as Valid).value);
  return then(review(values, inputs), (failed) => (failed.length > 0 ? deny(failed) : commit(checked, [])));
}

function checkPart(part: Part, inputs: Inputs): Eventual<Checked> {
  if (part.source === 'anywhere') return checkAnywhere(part, inputs);
  const source: RequestSource = part.source;
  const settings = settingsOfPart(part, inputs.isText(source), inputs);
  const validator = validatorFor(part.target, settings);
  const input = inputs.read(source, validator.shape);
  if (input instanceof Problem) return failedBy(input, settings);
  const own = part.narrow ? part.narrow(input, settings) : input;
  const inspection = inspect(validator, own, settings);
  return isPending(inspection) ? inspection.then((done) => ({ settings, inspection: done })) : { settings, inspection };
}

function deny(checked: readonly Checked[]): Outcome {
  const failed = checked.filter(({ inspection }) => inspection.errors);
  // A part that hides its details with a 500 hides them for all.
  const { settings } = failed.find((one) => (one.settings.status ?? 0) >= 500) ?? failed[0];
  const errors = failed.flatMap(({ inspection }) => inspection.errors ?? []);
  if (failed[0].settings.bail) return { error: denial(errors.slice(0, 1), settings) };
  return { error: denial(failed.length > 1 ? distinct(errors) : errors, settings) };
}

/** One part after the other, since after-filters may have effects. */
function commit(checked: readonly Checked[], values: unknown[]): Eventual<Outcome> {
  while (values.length < checked.length) {
    const result = (checked[values.length].inspection as Valid).commit();
    if (isPending(result)) return result.then(({ value }) => commit(checked, [...values, value]));
    values.push(result.value);
  }
  return { error: undefined, values };
}
