import { toUpload, type Upload } from '../../index';
import { isTable, own } from '../support/mistakes';
import type { KoaValidationContext } from './middleware';

/** The parts of Koa's `ctx` that are read. */
export interface Context {
  readonly request: object;
  readonly req?: object;
  readonly query: object;
  readonly headers: object;
  readonly params?: object;
  validationErrors?: KoaValidationContext['validationErrors'];
}

/** A file of formidable 1, which koa-better-body 1 uses. */
interface OldFile {
  readonly name: string | null;
  readonly path: string;
  readonly size: number;
}

/** One file has one `Upload`, so that a second call knows where the first has moved it. */
const uploads = new WeakMap<object, Upload>();

/** The body's fields. `fieldsKey` says where they are; without it, koa-better-body 1 is known by its traces. */
export function fieldsOf(ctx: Context, isKoa1: boolean, fieldsKey: string | false | undefined): unknown {
  const { body } = ctx.request as { body?: unknown };
  const key = fieldsKey ?? (isWrapped(ctx, isKoa1) && 'fields');
  return (key === false ? body : isTable(body) ? own(body, key) : undefined) ?? {};
}

/**
 * Whether the body is a parser's `{ fields, files }`. A client can send those keys too, but it cannot make `files`
 * be `undefined`, as it is for JSON and forms, or hold instances of a class, as it does for multipart.
 */
export function isWrapped({ request, req, headers }: Context, isKoa1: boolean): boolean {
  const { body, files: beside } = request as { body?: unknown; files?: unknown };
  if (!isTable(body) || Object.keys(body).sort().join() !== 'fields,files') return false;
  if (body.files === undefined) return true;
  const isMultipart = /^\s*multipart\//i.test(String((headers as Record<string, unknown>)['content-type']));
  if (!isMultipart || beside !== undefined || !isTable(body.files)) return false;
  const files = Object.values(body.files).flat();
  // With no file there is no instance to go by. koa-better-body also leaves `null` in Node's own request.
  return files.length > 0 ? files.every(isOldFile) : isKoa1 || (req as { body?: unknown })?.body === null;
}

/** The files that a parser left on the request, by field. */
export function filesOf(request: { file?: unknown; files?: unknown; body?: unknown }): Map<string, Upload[]> {
  const { file, files, body } = request;
  const named = [file ?? [], Array.isArray(files) ? files : []].flat() as { fieldname: string }[];
  const inBody = isTable(body)
    ? Object.values(body).filter(isTable).flatMap(Object.entries).concat(Object.entries(body))
    : [];
  const entries = [
    ...named.map((one) => [one.fieldname, one] as const),
    ...(isTable(files) ? Object.entries(files) : []),
    ...inBody.map(([field, given]) => [field as string, [given].flat().filter(isOldFile)] as const),
  ];
  const byField = new Map<string, Upload[]>();
  for (const [field, given] of entries) {
    // A browser sends a file without a name or content for an input that was left empty.
    const sent = [given]
      .flat()
      .map(uploadOf)
      .filter(({ name, size }) => name !== '' || size > 0);
    if (sent.length > 0) byField.set(field, [...(byField.get(field) ?? []), ...sent]);
  }
  return byField;
}

/** It is known by a method, which nothing that a client sends can have. */
function isOldFile(value: unknown): value is OldFile {
  const { path, size, toJSON } = Object(value) as Record<string, unknown>;
  return (
    typeof toJSON === 'function' &&
    typeof path === 'string' &&
    typeof size === 'number' &&
    'lastModifiedDate' in Object(value)
  );
}

function uploadOf(file: unknown): Upload {
  if (!isOldFile(file)) return toUpload(file as Upload);
  const upload = uploads.get(file) ?? toUpload({ originalname: file.name ?? '', path: file.path, size: file.size });
  uploads.set(file, upload);
  return upload;
}

/** Node keeps headers in lower case, while a rule may name one as it is sent. */
export function inAnyCase(headers: object): object {
  const lower = (key: string | symbol): string | symbol => (typeof key === 'string' ? key.toLowerCase() : key);
  return new Proxy(headers, {
    get: (target, key) => Reflect.get(target, Object.hasOwn(target, lower(key)) ? lower(key) : key),
    set: (target, key, value) => Reflect.set(target, lower(key), value),
    getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(target, lower(key)),
  });
}
