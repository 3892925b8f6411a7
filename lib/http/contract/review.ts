import { isThenable } from '../../model/values/kinds';
import { ValidationError } from '../../model/errors/validation-error';
import type { Eventual } from '../check/eventual';
import type { Inputs } from '../check/inputs';
import { failedBy, settingsOfPart, type Checked } from '../check/part';
import { Problem } from '../exchange/problem';
import { denial } from '../respond/errors';
import type { Contract } from './contract';
import type { RequestCheck, RequestParts } from './types';

const SOURCES = ['body', 'query', 'params', 'headers', 'cookies'] as const;

/** Runs a contract's `check`, and gives its failure, if any. A `ValidationError` that it throws is a failure too. */
export function runCheck(
  contract: Contract,
  check: RequestCheck,
  values: readonly unknown[],
  inputs: Inputs,
): Eventual<Checked[]> {
  const settings = settingsOfPart({ source: 'anywhere', options: contract.options }, false, inputs);
  const conclude = (verdict: unknown): Checked[] => {
    if (verdict === true) return [];
    const message = typeof verdict === 'string' ? verdict : undefined;
    return [failedBy(new Problem('requestCheck', undefined, { message }), settings)];
  };
  const recover = (error: unknown): Checked[] => {
    if (!(error instanceof ValidationError)) throw error;
    const status = error.status === 422 ? settings.status : error.status;
    return [{ settings: { ...settings, status }, inspection: { errors: error.errors } }];
  };

  const parts: Partial<RequestParts> = Object.fromEntries(contract.parts.map(({ source }, at) => [source, values[at]]));
  for (const source of SOURCES.filter((one) => !(one in parts))) {
    // A part that cannot be read denies the request only if the check looks at it.
    const get = (): unknown => {
      const input = inputs.read(source);
      if (input instanceof Problem) throw denial([input.toError({ ...settings, source })], settings);
      return input;
    };
    Object.defineProperty(parts, source, { enumerable: true, get });
  }
  try {
    const verdict = check(parts as RequestParts, inputs.request);
    return isThenable(verdict) ? Promise.resolve(verdict).then(conclude, recover) : conclude(verdict);
  } catch (error) {
    return recover(error);
  }
}
