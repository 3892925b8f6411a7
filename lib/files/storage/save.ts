import { copyFile, link, mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { streamOf, type Content } from '../content';
import { safeName, variantOf } from './names';

export interface Placement {
  readonly folder: string;
  readonly name: string;
  readonly overwrite: boolean;
  /** Whether the source is about to be removed, so that the new file can take over its bytes. */
  readonly isMove: boolean;
}

/**
 * Puts a file into a folder and gives its path. It is written under a hidden name and gets its own only once it
 * is whole. No step opens the final path, so a symbolic link there is never followed.
 */
export async function save(content: Content, { folder, name, overwrite, isMove }: Placement): Promise<string> {
  await mkdir(folder, { recursive: true });
  const draft = resolve(folder, `.dtogate-${crypto.randomUUID()}.part`);
  try {
    await write(content, draft, isMove);
    const wanted = safeName(name);
    let target = join(draft, '..', wanted);
    let isSaved = await (overwrite ? replace : claim)(draft, target);
    while (!isSaved) isSaved = await claim(draft, (target = join(draft, '..', variantOf(wanted))));
    return target;
  } finally {
    await rm(draft, { force: true });
  }
}

async function write(content: Content, draft: string, isMove: boolean): Promise<void> {
  if (!('path' in content)) return writeFile(draft, streamOf(content), { flag: 'wx' });
  // A link fails across devices, and on file systems that have none.
  return isMove ? link(content.path, draft).catch(() => copyFile(content.path, draft)) : copyFile(content.path, draft);
}

/** Gives the draft a name, unless a folder has it. */
function replace(draft: string, target: string): Promise<boolean> {
  return succeeds(rename(draft, target), 'EISDIR');
}

/** Gives the draft a name, unless anything has it. Of two that claim one name at once, one fails. */
async function claim(draft: string, target: string): Promise<boolean> {
  try {
    return await succeeds(link(draft, target), 'EEXIST');
  } catch {
    // Without hard links, an empty file holds the name until the draft replaces it.
    if (!(await succeeds(writeFile(target, '', { flag: 'wx' }), 'EEXIST'))) return false;
    await rename(draft, target).catch(async (error: unknown) => {
      await rm(target, { force: true });
      throw error;
    });
    return true;
  }
}

function succeeds(attempt: Promise<void>, expectedFailure: string): Promise<boolean> {
  return attempt.then(
    () => true,
    (error: NodeJS.ErrnoException) => (error.code === expectedFailure ? false : Promise.reject(error)),
  );
}
