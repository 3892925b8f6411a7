import type { ErrorBody, FieldPath } from '../model/errors/validation-error';

const BRAND = Symbol.for('dtogate.SerializationError');

/** A value does not fit the class that it is to be sent as. That is the server's fault, so a client is told nothing of it. */
export class SerializationError extends Error {
  /** The way to the value, by property names and indexes. */
  readonly path: FieldPath;
  /** The HTTP status to answer with. */
  readonly status = 500;

  static {
    Object.defineProperties(this.prototype, {
      name: { value: 'SerializationError', writable: true, configurable: true },
      [BRAND]: { value: true },
    });
  }

  constructor(message: string, path: FieldPath = [], options?: { cause?: unknown }) {
    super(message, options);
    this.path = path;
  }

  /** Also recognises an error from another installed copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== SerializationError) return super[Symbol.hasInstance](value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  /** The body for the client, which has no details. */
  toJSON(): ErrorBody {
    return { title: 'Internal Server Error', status: this.status, errors: [] };
  }
}
