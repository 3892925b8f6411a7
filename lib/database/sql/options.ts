import { DefinitionError, refuse } from '../../model/errors/definition-error';
import { isPlainObject } from '../../model/values/kinds';

const BINARY_FORMS = ['text', 'hex', 'swapped-uuid', 'ulid', 'base64'] as const;

/** How text spells the bytes of a binary column. `hex` also takes a UUID; `swapped-uuid` is `UUID_TO_BIN(id, 1)`. */
export type BinaryForm = 'text' | 'hex' | 'swapped-uuid' | 'ulid' | 'base64';

/** How the application stores what a column's type leaves open. */
export interface SqlOptions {
  /**
   * What a `Date` is in a column with no time zone: `2030-01-31 12:00:00.000` in UTC or in the process's zone, or
   * what a function makes of it. A driver's connection has a default. With a tag there is none.
   */
  dates?: 'utc' | 'local' | ((date: Date) => string | number);
  /** The form of all binary columns, or of each by its table and name: `{ 'users.id': 'hex' }`. */
  binary?: BinaryForm | Readonly<Record<string, BinaryForm>>;
}

export type DateWriter = (date: Date) => string | number;

/** The options, as they apply to one column. What is `undefined` is left to the dialect. */
export interface Storage {
  readonly writeDate: DateWriter | undefined;
  readonly binary: BinaryForm | undefined;
}

export type StorageOf = (table: string, column: string) => Storage;

/** Checks the options of the function `adapter`. `byDefault` writes dates if they do not say how. */
export function readOptions(adapter: string, given: SqlOptions, byDefault: DateWriter | undefined): StorageOf {
  // In `pools.map(postgres)`, the second argument is an index.
  const options: SqlOptions = typeof given === 'number' ? {} : given;
  if (!isPlainObject(options as unknown)) refuse(adapter, 'its options must be an object');
  const { dates, binary, ...others } = options;
  for (const name of Object.keys(others)) refuse(adapter, `it has no option "${name}", only "dates" and "binary"`);
  if (dates !== undefined && dates !== 'utc' && dates !== 'local' && typeof dates !== 'function') {
    refuse(adapter, `"dates" must be 'utc', 'local' or a function`);
  }
  const forms: unknown[] = isPlainObject(binary) ? Object.values(binary) : binary === undefined ? [] : [binary];
  if (!forms.every((form) => BINARY_FORMS.includes(form as BinaryForm))) {
    refuse(adapter, `"binary" must be one of ${BINARY_FORMS.join(', ')}, or an object of them by table.column`);
  }
  if (isPlainObject(binary) && !Object.keys(binary).every((key) => key.includes('.'))) {
    refuse(adapter, `each key of "binary" must name a table and a column, as in 'users.id'`);
  }
  const writeDate = typeof dates === 'function' ? checked(dates) : dates ? { utc, local }[dates] : byDefault;
  return (table, column) => ({ writeDate, binary: typeof binary === 'object' ? binary[`${table}.${column}`] : binary });
}

/** The default behind a tag. ORMs differ in how they write dates, and a wrong guess would find nothing. */
export function unknownDates(): never {
  throw new DefinitionError(
    "a date cannot be looked up until the adapter knows how dates are stored; give it the option { dates: 'utc' }, " +
      "'local' or a function (docs/integrations/orms.md has the value for each ORM)",
  );
}

export function utc(date: Date): string {
  return date.toISOString().slice(0, -1).replace('T', ' ');
}

function local(date: Date): string {
  // Not getTimezoneOffset(), which drops the seconds that old offsets have.
  const shifted = new Date(0);
  shifted.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  shifted.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return utc(Number.isNaN(shifted.getTime()) ? date : shifted);
}

function checked(write: DateWriter): DateWriter {
  return (date) => {
    const written = write(date);
    if (typeof written === 'string' || Number.isFinite(written)) return written;
    throw new DefinitionError('the function of the option "dates" must return text or a number');
  };
}
