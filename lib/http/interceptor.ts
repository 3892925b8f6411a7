import { isThenable } from '../model/kinds';
import type { RequestSource, ValidationError } from '../model/validation-error';
import { inspect, type Inspection } from '../validate/execute';
import { configured, type Settings } from '../validate/options';
import { validatorFor } from '../validate/validators';
import type { Exchange } from './exchange';
import { Inputs } from './inputs';
import { all, then, type Eventual } from './eventual';
import { settingsOfPart, type Part } from './part';
import { Problem } from './problem';
import { readBody } from './read/body';
import { refusal } from './response';

/** The clean value of each part, in order, or the one error for them all. */
export type Outcome = { readonly error: ValidationError } | { readonly error: undefined; readonly values: unknown[] };

/** A part that has been checked. */
export interface Checked {
  readonly settings: Settings;
  readonly inspection: Inspection;
}

/**
 * Checks all the parts of a request, and runs their after-filters only if all are valid.
 * It gives a promise only if something had to be waited for.
 */
export function intercept(parts: readonly Part[], exchange: Exchange): Eventual<Outcome> {
  const inputs = new Inputs(exchange);
  return then(gather(parts, inputs), () =>
    then(
      all(parts, (part) => checkPart(part, inputs)),
      conclude,
    ),
  );
}

/** Reads the body and makes the contexts. */
function gather(parts: readonly Part[], inputs: Inputs): Eventual<unknown> {
  const contexts = all(parts, ({ options }) => {
    const context = options.context === undefined ? configured().context : options.context;
    if (typeof context !== 'function' || inputs.contexts?.has(context)) return undefined;
    const known = (inputs.contexts ??= new Map());
    const made: unknown = context(inputs.request);
    known.set(context, made);
    return isThenable(made) ? Promise.resolve(made).then((value) => known.set(context, value)) : undefined;
  });
  if (!parts.some(({ source }) => source === 'body')) return contexts;
  return then(contexts, () => then(readBody(inputs.exchange), (body) => void (inputs.body = body)));
}

function checkPart(part: Part, inputs: Inputs): Eventual<Checked> {
  const source = part.source as RequestSource;
  const settings = settingsOfPart(part, inputs.isText(source), inputs);
  const validator = validatorFor(part.target, settings);
  const input = inputs.read(source, validator.shape);
  if (input instanceof Problem) return { settings, inspection: { errors: [input.toError(settings)] } };
  return then(inspect(validator, input, settings), (inspection) => ({ settings, inspection }));
}

function conclude(checked: readonly Checked[]): Eventual<Outcome> {
  const failed = checked.filter(({ inspection }) => inspection.errors);
  if (failed.length === 0) return commit(checked, []);
  // A part that hides its details with a 500 hides them for all.
  const { settings } = failed.find((one) => (one.settings.status ?? 0) >= 500) ?? failed[0];
  const errors = failed.flatMap(({ inspection }) => inspection.errors ?? []);
  return { error: refusal(failed[0].settings.bail ? errors.slice(0, 1) : errors, settings) };
}

/** One part after the other, since after-filters may have effects. */
function commit(checked: readonly Checked[], values: unknown[]): Eventual<Outcome> {
  if (values.length === checked.length) return { error: undefined, values };
  const inspection = checked[values.length].inspection as Extract<Inspection, { errors: undefined }>;
  return then(inspection.commit(), ({ value }) => (values.push(value), commit(checked, values)));
}
