import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Where avatars are kept. Like the database, it lasts as long as the process. */
export const avatarFolder = mkdtempSync(join(tmpdir(), 'tea-shop-'));

process.on('exit', () => rmSync(avatarFolder, { recursive: true, force: true }));
