import { scryptSync } from 'node:crypto';
import { hashPassword } from '../../samples/shop/customers/passwords';

test("the shop's password hash is salted, and holds what scrypt needs to check it", async () => {
  const password = 'a long pot of tea';
  const stored = await hashPassword(password);
  const [, N, r, p, salt, hash] = stored.split('$');
  expect(scryptSync(password, Buffer.from(salt, 'base64'), 32, { N: +N, r: +r, p: +p }).toString('base64')).toBe(hash);
  expect(await hashPassword(password)).not.toBe(stored);
});
