/** Marks a real upload. Parsed input cannot carry a symbol, so it cannot forge one. */
export const UPLOAD: unique symbol = Symbol.for('dtogate.Upload');

/** A file that a client sent. */
export interface Upload {
  readonly [UPLOAD]: true;
  readonly name: string;
  readonly size: number;
}

export function isUpload(value: unknown): value is Upload {
  return typeof value === 'object' && value !== null && UPLOAD in value;
}
