import { basename, dirname } from 'node:path';
import { types } from 'node:util';
import { toUpload, type Upload } from '../../index';
import { entriesOf, isTable, known, refuse } from '../support/mistakes';

/** What an action's callback can do. */
export interface KoaValidator {
  /** Adds to `ctx.validationErrors`. */
  addError(field: string, type: string, rule: string, message: string): void;
}

/** What to do with a valid file. `args` is the path to write, or a folder if it ends in a slash. */
export interface KoaFileAction {
  action: 'move' | 'copy' | 'delete' | 'remove';
  args?: string | readonly string[];
  /** Runs after the action, and is awaited. */
  callback?(validator: KoaValidator, file: Upload, destination: string | undefined): unknown;
}

/** Actions by field. */
export type KoaFileActions = Readonly<Record<string, KoaFileAction | readonly KoaFileAction[]>>;

/** An action that is ready to run. */
export type Step = (file: Upload, validator: KoaValidator) => Promise<void>;

const METHODS = { move: 'moveTo', copy: 'copyTo', delete: 'remove', remove: 'remove' } as const;

/** The files that koa-body or multer left on the request, by field. The body is never read: a client writes that. */
export function filesOf(request: { file?: unknown; files?: unknown }): Map<string, Upload[]> {
  const { file, files } = request;
  const named = [file ?? [], Array.isArray(files) ? files : []].flat() as { fieldname: string }[];
  const entries = [
    ...named.map((one) => [one.fieldname, one] as const),
    ...(isTable(files) ? Object.entries(files) : []),
  ];
  const byField = new Map<string, Upload[]>();
  for (const [field, given] of entries) {
    const uploads = [given].flat().map((one) => toUpload(one as Upload));
    // A browser sends a file without a name or content for an input that was left empty.
    const sent = uploads.filter(({ name, size }) => name !== '' || size > 0);
    if (sent.length > 0) byField.set(field, [...(byField.get(field) ?? []), ...sent]);
  }
  return byField;
}

/** Reads all the actions before any runs, so that a mistake in one leaves no file half dealt with. */
export function readActions(actions: KoaFileActions): Map<string, Step[]> {
  const entries = entriesOf(actions, 'validateFiles', 'the actions');
  return new Map(entries.map(([field, given]) => [field, [given].flat().map((one) => readAction(one, field))]));
}

function readAction(given: unknown, field: string): Step {
  const where = `validateFiles.${field}`;
  if (!isTable(given)) refuse(where, 'an action is { action, args, callback }');
  const { action, args, callback } = given as unknown as KoaFileAction;
  const method = known(METHODS, String(action), where, 'action');
  const [path] = [args].flat();
  if (method !== 'remove' && (typeof path !== 'string' || path === ''))
    refuse(where, `"${action}" needs a path in "args"`);
  if (callback !== undefined && (typeof callback !== 'function' || types.isGeneratorFunction(callback))) {
    refuse(where, 'its callback must be a plain or an async function, not a generator');
  }
  return async (file, validator) => {
    const destination = method === 'remove' ? void (await file.remove()) : await save(file, method, path as string);
    await callback?.(validator, file, destination);
  };
}

/** A full path is the programmer's own choice, and is written as it is. In a folder the client's name replaces nothing. */
function save(file: Upload, method: 'moveTo' | 'copyTo', path: string): Promise<string> {
  return /[/\\]$/.test(path)
    ? file[method](path)
    : file[method](dirname(path), { name: basename(path), overwrite: true });
}
