import { serve, suggest } from '../serve';
import { createShop } from './app';

async function main(): Promise<void> {
  // A signal alone would skip the 'exit' listener that removes the uploads.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

  const shop = await createShop();
  const url = await serve(shop.callback());

  console.log(`The shop is open at ${url}, with Swagger UI at ${url}/docs`);
  suggest('A good request (201):', `${url}/orders`, {
    email: ' Buyer@Example.com ',
    lines: [{ productId: 1, quantity: 2 }],
    payment: { method: 'card', token: 'tok_demo' },
  });
  suggest("A bad request (422); for German, add -H 'Accept-Language: de':", `${url}/orders`, {
    email: 'buyer',
    lines: [{ productId: 999, quantity: 0 }],
    payment: { method: 'cash' },
  });
}

main();
