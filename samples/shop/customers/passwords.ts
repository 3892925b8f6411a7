import { randomBytes, scrypt } from 'node:crypto';

const COST = { N: 2 ** 14, r: 8, p: 5 };

/** A salted scrypt hash, with all that is needed to check a password against it. */
export function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  return new Promise((resolve, reject) =>
    scrypt(password.normalize(), salt, 32, COST, (error, hash) => {
      if (error) reject(error);
      else resolve(['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), hash.toString('base64')].join('$'));
    }),
  );
}
