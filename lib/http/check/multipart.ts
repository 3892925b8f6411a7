import { adoptParts, needsParsing, parseMultipart, takesFiles, type Received } from '../../files/multipart';
import { validatorFor } from '../../validate/validators';
import type { Inputs } from './inputs';
import { settingsOfPart, type Part } from './part';
import { Problem } from '../exchange/problem';
import { readBody, type Body } from '../read/body';
import { contentTypeOf } from '../read/content-type';
import { findDamage } from '../read/damage';

/**
 * A multipart body with its files in it, for the parts that read the body. It is parsed here, within the limits of
 * the first part that has file fields, unless a parser of the app's has read it.
 */
export async function readMultipart(parts: readonly Part[], inputs: Inputs): Promise<Body | Problem> {
  const { exchange } = inputs;
  const { req, res, holder } = exchange;
  const readers = parts.map((part) => {
    const settings = settingsOfPart(part, true, inputs);
    return { settings, shape: validatorFor(part.target, settings).shape };
  });
  const { settings, shape } = readers.find((one) => takesFiles(one.shape)) ?? readers[0];
  const keep = ({ body, discard }: Received): Body => {
    inputs.discardFiles = discard;
    return { value: body, isText: true };
  };

  if (needsParsing(req)) {
    const received = await parseMultipart(req, res, shape, { ...settings, source: 'body' });
    if (received.errors) return Problem.worded(received.errors[0]);
    const body = keep(received);
    return findDamage(exchange, contentTypeOf(req.headers['content-type']), body.value, undefined) ?? body;
  }
  const parsed = await readBody(exchange);
  if (parsed instanceof Problem && !takesFiles(shape)) return parsed;
  const sent = parsed instanceof Problem ? undefined : parsed.value;
  const received = await adoptParts(sent, shape, { ...settings, source: 'body' }, req, holder);
  if (received.errors) return parsed instanceof Problem ? parsed : Problem.worded(received.errors[0]);
  const body = keep(received);
  return parsed instanceof Problem ? parsed : body;
}
