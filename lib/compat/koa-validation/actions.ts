import { basename, dirname } from 'node:path';
import { types } from 'node:util';
import type { Upload } from '../../index';
import { entriesOf, isTable, known, refuse } from '../support/mistakes';
import { entryOf, type Entry, type KoaValidator } from './errors';
import { findExtension, type Call } from './extensions';
import { settle } from './generators';

/** What to do with a valid file. `args` is the path to write, or a folder if it ends in a slash. */
export interface KoaFileAction {
  action: 'move' | 'copy' | 'delete' | 'remove' | (string & NonNullable<unknown>);
  args?: string | readonly string[];
  /** Runs after the action, and is awaited. On Koa 1 it may be a generator. */
  callback?(validator: KoaValidator, file: Upload, destination: string | undefined): unknown;
}

/** Actions by field. */
export type KoaFileActions = Readonly<Record<string, KoaFileAction | readonly KoaFileAction[]>>;

/** An action that is ready to run. It tells whether the file's next action is to run. */
export type Step = (file: Upload, call: Call) => Promise<boolean>;

const METHODS = { move: 'moveTo', copy: 'copyTo', delete: 'remove', remove: 'remove' } as const;
const DONE = { moveTo: 'moved', copyTo: 'copied', remove: 'deleted' };

/** Reads all the actions before any runs, so that a mistake in one leaves no file half dealt with. */
export function readActions(actions: KoaFileActions, takesGenerators: boolean): Map<string, Step[]> {
  return new Map(
    entriesOf(actions, 'validateFiles', 'the actions').map(([field, given]) => [
      field,
      [given].flat().map((one) => readAction(one, field, takesGenerators)),
    ]),
  );
}

function readAction(given: unknown, field: string, takesGenerators: boolean): Step {
  const where = `validateFiles.${field}`;
  if (!isTable(given)) refuse(where, 'an action is { action, args, callback }');
  const { action, args, callback } = given as unknown as KoaFileAction;
  const isGenerator = Boolean(types.isGeneratorFunction(callback));
  if (callback !== undefined && (typeof callback !== 'function' || (isGenerator && !takesGenerators))) {
    refuse(where, 'its callback must be a plain or an async function, not a generator, which is for Koa 1');
  }
  const mine = findExtension('FileActions', String(action));
  if (mine)
    return async (file, call) => Boolean(await call.run(mine, field, file, call.deleteOnFail, args ?? [], callback));

  const method = known(METHODS, String(action), where, 'action');
  const [path] = [args].flat();
  if (method !== 'remove' && (typeof path !== 'string' || path === ''))
    refuse(where, `"${action}" needs a path in "args"`);
  const failure = (cause: unknown): Entry =>
    entryOf(field, 'action', method === 'remove' ? 'delete' : action, `${field} could not be ${DONE[method]}`, cause);

  return async (file, call) => {
    const source = file.path;
    let destination: string | undefined;
    try {
      destination = method === 'remove' ? void (await file.remove()) : await save(file, method, path as string);
      if (isGenerator) {
        const validator: KoaValidator = { addError: (...error) => call.note(field, entryOf(...error)) };
        // Of a file that is deleted, koa-validation's callback gets only the path.
        const subject = method === 'remove' ? source : file;
        return Boolean(await settle(callback?.(validator, subject as Upload, destination)));
      }
    } catch (error) {
      call.note(field, failure(error));
      return false;
    }
    const addError: KoaValidator['addError'] = (name, type, rule, message) =>
      call.note(field, { [name]: { type, rule, message } });
    await callback?.({ addError }, file, destination);
    return true;
  };
}

/** A full path is the programmer's own choice, and is written as it is. In a folder the client's name replaces nothing. */
function save(file: Upload, method: 'moveTo' | 'copyTo', path: string): Promise<string> {
  return /[/\\]$/.test(path)
    ? file[method](path)
    : file[method](dirname(path), { name: basename(path), overwrite: true });
}
