import { randomBytes } from 'node:crypto';

/** A server's URL. No test falls back on a driver's default, which could be somebody's real database. */
export function serverUrl(variable: string): string {
  const url = process.env[variable];
  if (!url) throw new Error(`${variable} is not set; run these tests with "npm run test:databases"`);
  return url;
}

export function newDatabaseName(): string {
  return `dtogate_${randomBytes(6).toString('hex')}`;
}
