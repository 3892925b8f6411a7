import { rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Upload } from 'dtogate';
import { db } from '../database';
import { avatarFolder } from './avatars';
import type { Customer, SignUp } from './dtos';
import { hashPassword } from './passwords';

// A row has the password's hash too. @Returns(Customer) sends only the fields of that class.
const COLUMNS = `id, email, name, phone, newsletter, password_hash, '/avatars/' || avatar AS avatar`;

export function findCustomer(id: number): Promise<Customer> {
  return queryCustomer(`SELECT ${COLUMNS} FROM customers WHERE id = $1`, [id]);
}

export async function createCustomer({ email, name, phone, newsletter, password }: SignUp): Promise<Customer> {
  return queryCustomer(
    `INSERT INTO customers (email, name, phone, newsletter, password_hash) VALUES ($1, $2, $3, $4, $5)
     RETURNING ${COLUMNS}`,
    [email, name, phone, newsletter, await hashPassword(password)],
  );
}

export function updateCustomer(id: number, changes: Partial<Customer>): Promise<Customer> {
  // A field that was not sent has no key in `changes`, so its column keeps its value. A null clears it.
  return queryCustomer(
    `UPDATE customers SET (email, name, phone, newsletter) =
       (SELECT email, name, phone, newsletter FROM json_populate_record(customers, $2))
     WHERE id = $1 RETURNING ${COLUMNS}`,
    [id, changes],
  );
}

export async function replaceAvatar(id: number, avatar: Upload): Promise<Customer> {
  const { previous, ...customer } = await queryCustomer<Customer & { previous: string | null }>(
    `UPDATE customers SET avatar = $2 WHERE id = $1 RETURNING ${COLUMNS}, old.avatar AS previous`,
    [id, basename(avatar.path!)],
  );
  if (previous) await rm(join(avatarFolder, previous));
  return customer;
}

async function queryCustomer<Row = Customer>(sql: string, values: unknown[]): Promise<Row> {
  return (await db.query<Row>(sql, values)).rows[0];
}
