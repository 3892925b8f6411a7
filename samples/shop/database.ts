import { PGlite } from '@electric-sql/pglite';

/** PostgreSQL within this process. It is held in memory, so each start is a fresh shop. */
export const db = new PGlite();

export async function createTables(): Promise<void> {
  await db.exec(`
    CREATE TABLE customers (
      id serial PRIMARY KEY,
      email text NOT NULL CONSTRAINT customers_email_key UNIQUE,
      name text NOT NULL,
      newsletter boolean NOT NULL,
      phone text,
      avatar text,
      password_hash text NOT NULL
    );
    CREATE TABLE products (
      id integer PRIMARY KEY,
      name text NOT NULL,
      category text NOT NULL,
      cents integer NOT NULL,
      available boolean NOT NULL
    );
    CREATE TABLE orders (
      id serial PRIMARY KEY,
      email text NOT NULL,
      payment jsonb NOT NULL
    );
    CREATE TABLE order_lines (
      order_id integer REFERENCES orders,
      product_id integer REFERENCES products,
      quantity integer NOT NULL,
      cents integer NOT NULL,
      PRIMARY KEY (order_id, product_id)
    );
  `);
}
