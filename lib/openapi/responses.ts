import { STATUS_CODES } from 'node:http';
import { shapeOf } from '../http/check/part';
import type { Catalogue } from '../json-schema/catalogue';
import { writePayload } from '../json-schema/write';
import type { JsonSchema } from '../model/definitions';
import { reachableFrom } from '../model/shapes';
import { configured } from '../validate/options';
import { JSON_TYPE, type Endpoint } from './endpoint';

const ERROR = { subject: { name: 'ValidationError' }, suffix: '' };
const FIELD_ERROR = { subject: { name: 'FieldError' }, suffix: '' };

/** The `responses` of an endpoint: its own, and those for invalid input. `accepted` is what a client may ask for. */
export function writeResponses(
  endpoint: Endpoint,
  catalogue: Catalogue,
  accepted?: readonly string[],
): Record<string, unknown> {
  const responses: Record<string, unknown> = {};
  for (const { status, mediaType } of endpoint.replies.toReversed()) {
    const hasBody = mediaType !== undefined && status !== 204;
    const schema = hasBody ? resultSchema(endpoint, catalogue) : {};
    responses[status] = {
      description: STATUS_CODES[status] ?? 'Response',
      ...(hasBody && { content: Object.fromEntries((accepted ?? [mediaType]).map((type) => [type, { schema }])) }),
    };
  }
  for (const status of endpoint.denies ? errorStatusesOf(endpoint) : []) {
    // Nothing is known of a body that `errorBody` makes.
    const schema = configured().errorBody && status < 500 ? {} : errorSchema(catalogue);
    responses[status] = { description: 'Validation failed', content: { [JSON_TYPE]: { schema } } };
  }
  return responses;
}

function resultSchema({ returns, serializes }: Endpoint, catalogue: Catalogue): JsonSchema {
  if (serializes) return writePayload(catalogue, serializes.target(), serializes, 'response');
  // What a handler returns is whole, whatever the defaults for input are.
  const whole = { partial: false, groups: [], unknownKeys: undefined };
  return returns ? writePayload(catalogue, returns, whole, 'output') : {};
}

/** Each part's status, and those that single rules ask for. */
function errorStatusesOf({ parts }: Endpoint): Set<number> {
  const usual = configured().status ?? 422;
  const statuses = parts.flatMap((part) => {
    const own = reachableFrom(shapeOf(part))
      .flatMap(({ declarations }) => declarations)
      .flatMap((one) => ('options' in one && 'status' in one.options && one.options.status) || []);
    return [part.options.status ?? usual, ...own];
  });
  return new Set(parts.length > 0 ? statuses : [usual]);
}

function errorSchema(catalogue: Catalogue): JsonSchema {
  const fieldError = catalogue.refer(FIELD_ERROR, '', FIELD_ERROR, () => ({
    type: 'object',
    properties: {
      field: { type: 'string', description: 'The path joined with dots.', examples: ['lines.0.qty'] },
      path: { type: 'array', items: { type: ['string', 'integer'] }, examples: [['lines', 0, 'qty']] },
      rule: { type: 'string', examples: ['min'] },
      message: { type: 'string', examples: ['lines.0.qty must be at least 1'] },
      params: { type: 'object', additionalProperties: true, examples: [{ min: 1 }] },
      code: { type: ['string', 'number'] },
      source: { type: 'string', enum: ['body', 'query', 'params', 'headers', 'cookies'] },
    },
    required: ['field', 'path', 'rule', 'message'],
  }));
  return catalogue.refer(ERROR, '', ERROR, () => ({
    type: 'object',
    properties: {
      title: { type: 'string', examples: ['Validation failed'] },
      status: { type: 'integer', examples: [422] },
      errors: { type: 'array', items: fieldError },
    },
    required: ['title', 'status', 'errors'],
  }));
}
