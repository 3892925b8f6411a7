import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const PICTURE = readFileSync(createRequire(import.meta.url).resolve('swagger-ui-dist/favicon-32x32.png'));
const PASSWORD = 'a long pot of tea';
const HOSTILE_KEYS =
  '"__proto__":{"quantity":7,"newsletter":true},"constructor":{"prototype":{"quantity":7}},"toString":1';
const ODD_VALUES = [null, [], [[]], {}, { $ne: null }, true, 1e308, -1, '', '\0', '\ud800', 'é '.repeat(3000)];

const raw = (method, path, body, type = 'application/json') => ({
  method,
  path,
  body,
  headers: { 'content-type': type },
});
const json = (method, path, body) => raw(method, path, JSON.stringify(body));
const get = (path) => ({ method: 'GET', path });

const order = (mark, changes) => ({
  email: `${mark}@example.com`,
  lines: [{ productId: 1 }],
  payment: { method: 'card', token: mark },
  ...changes,
});

const signUp = (mark, changes) =>
  json('POST', '/customers', {
    email: `${mark}@example.com`,
    name: mark,
    password: PASSWORD,
    passwordConfirmation: PASSWORD,
    ...changes,
  });

function upload(customer, mark, content) {
  const body = new FormData();
  body.append('avatar', new Blob([content]), `${mark}.png`);
  return { method: 'PUT', path: `/customers/${customer.id}/avatar`, body };
}

/** A request for a customer, which must show just these changes. They are then remembered. */
const changing = (customer, request, changes) => ({
  ...request,
  status: 200,
  check(body) {
    assert.deepEqual(body, { ...customer, ...changes });
    Object.assign(customer, changes);
  },
});

/** Signs up the customer whom one connection then acts as. */
export function newCustomer({ mark, customer }) {
  return {
    ...signUp(mark),
    status: 201,
    check(body) {
      assert.deepEqual(body, {
        id: body.id,
        email: `${mark}@example.com`,
        name: mark,
        phone: null,
        newsletter: false,
        avatar: null,
      });
      Object.assign(customer, body);
    },
  };
}

/**
 * Kinds of request, each with its weight. One is made from a `mark` that no other request has, the connection's
 * `customer` and a seeded `pick`. It says what must come back: a `status`, and `errors` or a `check` of the body.
 */
export const KINDS = {
  'sign-up': [1, newCustomer],
  order: [
    70,
    ({ mark, pick }) => {
      const lines = [{ productId: 2, quantity: pick([1, 2, 3, 50, 99]) }];
      const receipt = { email: `${mark}@example.com`, lines, paidBy: 'card', totalCents: 890 * lines[0].quantity };
      return {
        ...json('POST', '/orders', order(mark, { lines })),
        status: 201,
        check: ({ id, ...rest }) => assert.deepEqual(rest, receipt),
      };
    },
  ],
  patch: [
    60,
    ({ mark, customer }) =>
      changing(customer, json('PATCH', `/customers/${customer.id}`, { name: ` ${mark} ` }), { name: mark }),
  ],
  show: [20, ({ customer }) => changing(customer, get(`/customers/${customer.id}`), {})],
  list: [
    50,
    ({ mark, pick }) => {
      const [query, ids] = pick([
        ['category=pots&sort=cents', [4, 5]],
        ['maxCents=700', [1]],
        [`search=${mark}`, []],
        [`__proto__[sort]=${mark}&constructor[prototype][page]=9&category[]=cups`, [6]],
      ]);
      return {
        ...get(`/products?${query}`),
        status: 200,
        check: (body) =>
          assert.deepEqual(
            body.map(({ id }) => id),
            ids,
          ),
      };
    },
  ],
  upload: [
    20,
    ({ mark, customer, pick, fetchBytes }) => {
      // The larger one goes through a temporary file.
      const content = Buffer.concat([PICTURE, Buffer.from(mark)], pick([2000, 2000, 2000, 300_000]));
      async function check(body) {
        assert.deepEqual(body, Object.assign(customer, { avatar: body.avatar }));
        assert(content.equals(await fetchBytes(body.avatar)), 'the stored avatar is not the one that was sent');
      }
      return { ...upload(customer, mark, content), status: 200, check };
    },
  ],
  'hostile keys': [
    40,
    ({ mark }) => ({
      ...raw('POST', '/orders', JSON.stringify(order(mark)).replaceAll('{', `{${HOSTILE_KEYS},`)),
      status: 201,
      check: ({ email, lines }) =>
        assert.deepEqual([email, lines], [`${mark}@example.com`, [{ productId: 1, quantity: 1 }]]),
    }),
  ],
  'unreadable body': [
    50,
    ({ mark, pick }) => {
      const text = JSON.stringify(order(mark));
      const [body, type, status, error] = pick([
        [text.slice(0, pick([1, 12, 30, -1])), undefined, 400, ':malformedBody'],
        [Buffer.from(text.replace('@', '\xff'), 'latin1'), undefined, 400, ':encoding'],
        [text, 'application/xml', 415, ':contentType'],
      ]);
      return { ...raw('POST', '/orders', body, type), status, errors: [error] };
    },
  ],
  'wrong type': [
    70,
    ({ mark, pick }) => {
      const field = pick(['email', 'lines', 'payment']);
      const check = ({ errors }) => assert.deepEqual([...new Set(errors.map(({ path }) => path[0]))], [field]);
      return { ...json('POST', '/orders', order(mark, { [field]: pick(ODD_VALUES) })), status: 422, check };
    },
  ],
  // An error never repeats a value, so here the place of the mistake is what tells requests apart.
  'unknown product': [
    40,
    ({ mark, pick }) => {
      const lines = [1, 2, 4, 5, 6].map((productId) => ({ productId }));
      const index = pick([0, 1, 2, 3, 4]);
      lines[index].productId = pick([3, 999, 2 ** 40]);
      return {
        ...json('POST', '/orders', order(mark, { lines })),
        status: 422,
        errors: [`lines.${index}.productId:exists`],
      };
    },
  ],
  'bad sign-up': [
    30,
    ({ mark, customer, pick }) => {
      const [changes, error] = pick([
        [{ email: customer.email }, 'email:unique'],
        [{ passwordConfirmation: mark }, 'password:confirmed'],
        [{ name: `${mark}\0` }, 'name:printable'],
      ]);
      return { ...signUp(mark, changes), status: 422, errors: [error] };
    },
  ],
  'bad query': [
    40,
    ({ mark, pick }) => {
      const [query, status, error] = pick([
        [`page=${mark}`, 422, 'page:integer'],
        [`category=tea,${mark}`, 422, 'category.1:in'],
        [`search[$ne]=${mark}`, 422, 'search:string'],
        [`search=${mark}&search=b`, 422, 'search:string'],
        [`search=${mark}%ff`, 400, 'search:encoding'],
      ]);
      return { ...get(`/products?${query}`), status, errors: [error] };
    },
  ],
  'bad upload': [
    20,
    ({ mark, customer, pick }) => {
      const path = `/customers/${customer.id}/avatar`;
      const cutShort = `--b\r\nContent-Disposition: form-data; name="avatar"; filename="a.png"\r\n\r\n${mark}`;
      const [request, status, error] = pick([
        () => [upload(customer, mark, `<p>${mark}</p>`), 422, 'avatar:mime'],
        () => [upload(customer, mark, Buffer.concat([PICTURE], 2 ** 20 + 1)), 422, 'avatar:fileSize'],
        () => [json('PUT', path, { avatar: { path: mark, size: 1 } }), 422, 'avatar:file'],
        () => [raw('PUT', path, cutShort, 'multipart/form-data; boundary=b'), 400, ':multipart'],
      ])();
      return { ...request, status, errors: [error] };
    },
  ],
};
