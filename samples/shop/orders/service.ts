import { db } from '../database';
import type { PlaceOrder, Receipt } from './dtos';

export function placeOrder({ email, lines, payment }: PlaceOrder): Promise<Receipt> {
  return db.transaction(async (tx) => {
    const order = await tx.query<{ id: number }>('INSERT INTO orders (email, payment) VALUES ($1, $2) RETURNING id', [
      email,
      payment,
    ]);
    const { id } = order.rows[0];

    // Prices come from the catalogue. One that a client sends is no field of Line, and was dropped.
    const priced = await tx.query<{ cents: number }>(
      `INSERT INTO order_lines
       SELECT $1, products.id, quantity, quantity * cents
       FROM json_to_recordset($2) AS line ("productId" integer, quantity integer)
       JOIN products ON products.id = "productId"
       RETURNING cents`,
      [id, lines],
    );
    const totalCents = priced.rows.reduce((sum, { cents }) => sum + cents, 0);
    return { id, email, lines, paidBy: payment.method, totalCents };
  });
}
