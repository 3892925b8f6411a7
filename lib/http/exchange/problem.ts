import type { Call } from '../../model/definitions/call';
import { Failure } from '../../messages/failure';
import type { FieldError, FieldPath } from '../../model/errors/validation-error';

/** What can be wrong with a request besides its fields, with the English messages. */
export const REQUEST_MESSAGES = {
  contentType: {
    default: 'a body of the content type :type is not accepted here',
    missing: 'the body has no content type; send a Content-Type header',
  },
  contentEncoding: 'the body cannot be read with the content encoding :encoding',
  charset: 'the charset :charset is not supported; send UTF-8',
  encoding: ':attribute is not valid UTF-8; send UTF-8',
  malformedBody: {
    default: 'the body is not valid :format',
    form: 'the body is not valid form data',
  },
  bodySize: {
    default: 'the body is too large; the limit is :max bytes',
    fields: 'the form has too many fields',
  },
  requestCheck: 'the request is not valid',
  unlistedRoute: 'there is no such route',
} as const;

type RequestRule = keyof typeof REQUEST_MESSAGES;

interface Details {
  readonly params?: Readonly<Record<string, unknown>>;
  readonly variant?: string;
  readonly path?: FieldPath;
  /** The whole message, in place of a template. */
  readonly message?: string;
}

/** A fault of a request that no field's rule reports. It is worded like any error, so `messages` can replace it. */
export class Problem {
  constructor(
    readonly rule: RequestRule,
    readonly status: number | undefined,
    readonly details: Details = {},
  ) {}

  /** A fault that whoever found it has already put into words. */
  static worded(error: FieldError): Problem {
    return Object.assign(new Problem('malformedBody', undefined), { toError: () => error });
  }

  toError(call: Call): FieldError {
    const { rule, status } = this;
    const { params = {}, variant, path = [], message } = this.details;
    const english = REQUEST_MESSAGES[rule];
    const options = { status };
    const complaint = { rule, english, isBuiltIn: true, variant, params, options, label: undefined, where: rule };
    return new Failure(complaint).toError(path, undefined, message ?? false, call);
  }
}
