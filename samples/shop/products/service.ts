import { validateClass } from 'dtogate';
import { db } from '../database';
import { Product, type ProductFilter } from './dtos';

/** Loads a supplier's feed. It comes through no controller, so the service checks it: all of it, before any is stored. */
export async function importProducts(feed: unknown): Promise<void> {
  const products = await validateClass([Product], feed);
  await db.query('INSERT INTO products SELECT * FROM json_populate_recordset(NULL::products, $1)', [products]);
}

export async function findProducts(filter: ProductFilter): Promise<Product[]> {
  const { search = '', category, minCents, maxCents, sort, page, perPage } = filter;
  const { rows } = await db.query<Product>(
    `SELECT * FROM products
     WHERE strpos(lower(name), lower($1)) > 0
       AND ($2::text[] IS NULL OR category = ANY ($2))
       AND cents BETWEEN $3 AND coalesce($4, cents)
     ORDER BY CASE $5 WHEN 'cents' THEN cents END, name
     LIMIT $6 OFFSET $7`,
    [search, category, minCents, maxCents, sort, perPage, (page - 1) * perPage],
  );
  return rows;
}
