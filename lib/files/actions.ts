import type { RuleContext } from '../model/definitions/context';
import type { Site } from '../model/definitions';
import type { Upload } from '../model/values/upload';
import { defineFilter } from './define';
import { safeName } from './storage/names';

/** A folder or a file's name, or a function that gives it. */
export type FileDestination = string | ((file: Upload, context: RuleContext) => string | Promise<string>);

/** Runs after an action, and is awaited. If it throws, so does the validation. */
export type FileCallback<Path = string> = (file: Upload, path: Path, context: RuleContext) => unknown;

export interface SaveSettings {
  /** The name to give the file, in place of the client's. What a function gives is made safe as the client's would be. */
  name: FileDestination | undefined;
  /** Replaces a file of that name. Otherwise the new file gets a free name, such as `logo-3f9c1a7e.png`. */
  overwrite: boolean;
  /** Is given the file and the path that was written. */
  callback: FileCallback | undefined;
}

const ACTION = { accepts: ['file'], stage: 'after', async: true, repeatable: true, hasEffects: true } as const;

const SAVING = {
  ...ACTION,
  params: ['folder'],
  settings: { name: undefined, overwrite: false, callback: undefined } as SaveSettings,
  parse(parts: readonly string[]): unknown[] {
    return parts.length === 2 && parts[1].toLowerCase() === 'overwrite' ? [parts[0], { overwrite: true }] : [...parts];
  },
};

/** Moves the file into a folder once the whole payload is valid. Its `path` then says where it is. */
export const MoveTo = defineFilter({
  name: 'moveTo',
  ...SAVING,
  filter(folder: FileDestination) {
    return saver(this, folder, 'moveTo');
  },
});

/** Copies the file into a folder once the whole payload is valid. Its `copies` then say where. */
export const CopyTo = defineFilter({
  name: 'copyTo',
  ...SAVING,
  filter(folder: FileDestination) {
    return saver(this, folder, 'copyTo');
  },
});

/** Deletes the file once the whole payload is valid. The field keeps its name, size and type. */
export const RemoveFile = defineFilter({
  name: 'removeFile',
  ...ACTION,
  settings: { callback: undefined as FileCallback<string | undefined> | undefined },
  filter() {
    checkAction(this);
    return async (file, context) => {
      const { path } = file;
      await file.remove();
      await this.settings.callback?.(file, path, context);
      return file;
    };
  },
});

function saver(
  site: Site<SaveSettings>,
  folder: FileDestination,
  method: 'moveTo' | 'copyTo',
): (file: Upload, context: RuleContext) => Promise<Upload> {
  const { name, overwrite, callback } = site.settings;
  checkAction(site);
  if (typeof folder !== 'function' && (typeof folder !== 'string' || folder === '')) {
    site.refuse('give it a folder, or a function that gives one');
  }
  if (name !== undefined && typeof name !== 'function' && name !== safeName(String(name))) {
    site.refuse(`its "name" must be a function, or a plain name without folders, such as "${safeName(String(name))}"`);
  }
  if (typeof overwrite !== 'boolean') site.refuse('its "overwrite" must be true or false');

  return async (file, context) => {
    const read = async (given: FileDestination, what: string): Promise<string> => {
      const text = typeof given === 'function' ? await given(file, context) : given;
      return typeof text === 'string' ? text : site.refuse(`the function for its ${what} must give text`);
    };
    const path = await file[method](await read(folder, 'folder'), {
      name: name && (await read(name, 'name')),
      overwrite,
    });
    await callback?.(file, path, context);
    return file;
  };
}

/** A filter skips what it does not accept, and a skipped action would lose the file without a word. */
function checkAction(site: Site<{ callback: unknown }>): void {
  if (site.kind === 'array') site.refuse('it acts on one file; put it in Each(IsFile(), ...)');
  if (site.kind !== 'file') site.refuse('it acts on a file; add IsFile() to its field');
  const { callback } = site.settings;
  if (callback !== undefined && typeof callback !== 'function') site.refuse('its "callback" must be a function');
}
