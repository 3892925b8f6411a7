// Every contender is given the same inputs, and must give these results before it is timed.

const ROLES = ['member', 'editor', 'admin'];
const SORTS = ['newest', 'price', 'name'];

const shortUser = (n) => ({
  name: `Customer number ${n}`,
  email: `customer.${n}@example.com`,
  age: 18 + (n % 80),
  role: ROLES[n % 3],
});
const user = (n) => ({
  ...shortUser(n),
  newsletter: n % 2 === 0,
  handle: `customer_${n}`,
  bio: `Has placed ${n} orders so far.`,
});
const line = (n) => ({ sku: `SKU-${1000 + (n % 9000)}`, qty: 1 + (n % 99), price: 0.5 + (n % 400) / 4 });
const address = (n) => ({ street: `${n} Harbour Road`, city: 'Rotterdam', zip: String(10000 + n) });

export const order = (n, lines) => ({
  email: `customer.${n}@example.com`,
  currency: n % 2 ? 'EUR' : 'USD',
  address: address(n),
  lines: Array.from({ length: lines }, (_, index) => line(n + index)),
});

const valid = (value) => ({ input: { ...value, tracking: 'dropped' }, value });

function query(n) {
  const value = { q: `lamp ${n}`, page: 1 + n, limit: 1 + (n % 100), inStock: n % 2 === 0, sort: SORTS[n % 3] };
  const since = `2024-03-${10 + (n % 19)}`;
  const input = Object.fromEntries(
    Object.entries({ ...value, since, tracking: 'dropped' }).map(([key, item]) => [key, String(item)]),
  );
  return { input, value: { ...value, since: new Date(since) } };
}

export const WORKLOADS = {
  flat: { title: 'flat, 7 fields', schema: 'user', inputs: 256, make: (n) => valid(user(n)) },
  absent: { title: 'flat, 3 absent', schema: 'user', inputs: 256, make: (n) => valid(shortUser(n)) },
  invalid: {
    title: 'flat, 4 errors',
    schema: 'user',
    inputs: 256,
    make: (n) => ({ input: { ...user(n), name: 'x', email: `customer.${n}`, age: 7, role: 'owner' }, errors: 4 }),
  },
  order20: { title: 'order, 20 lines', schema: 'order', inputs: 64, make: (n) => valid(order(n, 20)) },
  order5000: { title: 'order, 5,000 lines', schema: 'order', inputs: 4, make: (n) => valid(order(n, 5000)) },
  query: { title: 'query', schema: 'query', inputs: 256, make: query },
};

const each = (base, changes) =>
  Object.entries(changes).flatMap(([key, values]) => values.map((value) => ({ ...base, [key]: value })));
const long = (length) => 'a'.repeat(length);

/** One input against each rule, so that no contender can skip one. */
export const REFUSALS = {
  user: each(user(1), {
    name: [undefined, {}, 'x', long(51)],
    email: [undefined, 'nobody', 'a@b'],
    age: [undefined, '30', 30.5, 17, 121],
    role: [undefined, 'owner'],
    newsletter: ['perhaps'],
    handle: ['Not A Handle', {}],
    bio: [long(501), {}],
  }),
  order: each(order(1, 2), {
    email: [undefined, 'nobody'],
    currency: [undefined, 'GBP'],
    address: [
      undefined,
      'x',
      ...each(address(1), { street: [undefined, long(101)], city: [undefined, long(51)], zip: [undefined, '123'] }),
    ],
    lines: [
      undefined,
      [],
      'x',
      ...each(line(1), { sku: [undefined, 'x'], qty: [undefined, 0, 1.5, 1000], price: [undefined, '1', -1] }).map(
        (one) => [one],
      ),
    ],
  }),
  query: each(query(1).input, {
    q: [long(101)],
    page: [undefined, '0', '1.5', 'x'],
    limit: ['0', '101'],
    inStock: ['perhaps'],
    sort: ['x'],
    since: ['soon', '2024-13-01'],
  }),
};
