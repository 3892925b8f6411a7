import { launch } from './launch.cjs';
import { denial, useSample } from './support';

describe('koa-middleware', () => {
  const { send, tryPrinted, url } = useSample('koa-middleware');

  test('the printed requests give what they say', () => {
    const [good, bad] = tryPrinted();
    expect(good).toEqual({ status: 201, body: { productId: 7, stars: 5, text: 'Pours well.', tags: ['quality'] } });
    expect(denial(bad)).toEqual([422, 'stars:between', 'tags.0:in']);
  });

  test('checks the path', async () => {
    expect(denial(await send('POST', '/products/pot/reviews', { stars: 1 }))).toEqual([422, 'productId:integer']);
  });

  test('a port in use ends a sample with one clear line', async () => {
    const { port } = new URL(url());
    await expect(launch('express-route-table', { env: { PORT: port } })).rejects.toHaveProperty(
      'message',
      `exit 1: Port ${port} is in use. Set PORT to another one, or to 0 for any that is free.\n`,
    );
  });

  test.each(['http', '65536', '-1'])('so does PORT=%s', async (PORT) => {
    await expect(launch('koa-middleware', { env: { PORT } })).rejects.toThrow(/^exit 1: PORT must be .*\n$/);
  });
});

describe('express-route-table', () => {
  const { send, tryPrinted } = useSample('express-route-table');

  test('the printed requests give what they say', () => {
    const [good, bad] = tryPrinted();
    expect(good.body).toEqual({
      id: expect.any(String),
      email: 'reader@example.com',
      frequency: 'weekly',
      consent: true,
    });
    expect(denial(bad)).toEqual([422, 'email:email', 'frequency:in', 'consent:accepted']);
  });

  test('a PATCH changes only what it sends, and never the id', async () => {
    const { body } = await send('POST', '/subscribers', { email: 'a@example.com', frequency: 'daily', consent: true });
    const changed = await send('PATCH', `/subscribers/${body.id}`, { email: 'B@example.com', id: 'mine' });
    expect(changed).toEqual({ status: 200, body: { ...body, email: 'b@example.com' } });
    expect((await send('GET', '/subscribers')).body).toContainEqual(changed.body);
    expect((await send('GET', '/subscribers?limit=1')).body).toHaveLength(1);
  });

  test.each([
    ['GET', '/subscribers?limit=0', [422, 'limit:between']],
    ['PATCH', '/subscribers/1', [422, 'id:uuid']],
    ['PATCH', '/subscribers/3b241101-e2bb-4255-8caf-4136c566a962', [404]],
    ['DELETE', '/subscribers', [404, ':unlistedRoute']],
  ])('refuses %s %s', async (method, path, expected) => {
    expect(denial(await send(method, path))).toEqual(expected);
  });
});
