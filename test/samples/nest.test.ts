import { validate } from '@readme/openapi-parser';
import { useSample } from './support';

const { send, tryPrinted } = useSample('nest');
const email = 'ann@example.com';
const denied = (...message: string[]) => ({ status: 400, body: { message, error: 'Bad Request', statusCode: 400 } });

test('the printed requests give what they say', () => {
  expect(tryPrinted()).toEqual([
    { status: 201, body: { email, name: 'Ann' } },
    { status: 201, body: { email, lines: [{ productId: 7, quantity: 1 }] } },
    denied('email must be a valid e-mail address', 'lines.0.quantity must be between 1 and 99'),
  ]);
});

test('an old class fails in the same format as a new one', async () => {
  expect(await send('POST', '/customers', { email: 'ann', name: 'Ann' })).toEqual(denied('email must be an email'));
  expect(await send('GET', '/orders?page=0')).toEqual(denied('page must be at least 1'));
});

test('derived classes of both kinds keep what they declare, and drop the rest', async () => {
  expect((await send('PATCH', '/customers/me', { name: ' Bo ', admin: true })).body).toEqual({ name: 'Bo' });
  expect((await send('PATCH', '/orders/3', { note: ' Ring ', email })).body).toEqual({ id: 3, note: 'Ring' });
  expect((await send('GET', '/orders?status=open')).body).toEqual({ status: 'open', page: 1 });
});

test('the document is valid, and shows both kinds of class', async () => {
  const { body: document } = await send('GET', '/docs-json');
  const { NewCustomer, NewOrder, OrderChanges, Line } = document.components.schemas;
  expect(NewCustomer.required).toEqual(['email', 'name']);
  expect(NewOrder.properties.email).toMatchObject({ format: 'email', description: 'Where the receipt goes.' });
  expect(Line.properties.quantity).toMatchObject({ type: 'integer', minimum: 1, maximum: 99, default: 1 });
  expect(Object.keys(OrderChanges.properties)).toEqual(['lines', 'note']);
  expect(document.paths['/orders'].get.parameters.map(({ name }) => name)).toEqual(['status', 'page']);
  // This pipe answers in Nest's format, so ours is not promised.
  expect(Object.keys(document.paths['/orders'].post.responses)).toEqual(['201']);
  expect(await validate(document)).toMatchObject({ valid: true });
});
