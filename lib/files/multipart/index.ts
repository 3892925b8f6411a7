/**
 * Uploads for the request interceptor, on Node's own request and response. For a body whose validator `takesFiles`:
 *
 *     const received = needsParsing(req)
 *       ? await parseMultipart(req, res, validator.shape, settings)
 *       : await adoptParts(parsedBody, validator.shape, settings, req, ctx?.request);
 *     if (received.errors) throw toValidationError(received.errors, settings);
 *     // Validate `received.body`, as text input if the request is multipart.
 *     // On a denial or an exception: `await received.discard()`.
 *
 * Call it after authorisation, with no other multipart parser on the route unless the user put one there.
 */
export { adoptFiles, adoptParts } from './adopt';
export { takesFiles } from './limits';
export { isMultipart, needsParsing, parseMultipart } from './parse';
export type { Received, Denied } from './received';
