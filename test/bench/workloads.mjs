// Every contender is given the same inputs, and must give these results before it is timed.
import { createHash } from 'node:crypto';

const ROLES = ['member', 'editor', 'admin'];
const SORTS = ['newest', 'price', 'name'];

export const shortUser = (n) => ({
  name: `Customer number ${n}`,
  email: `customer.${n}@example.com`,
  age: 18 + (n % 80),
  role: ROLES[n % 3],
});
export const user = (n) => ({
  ...shortUser(n),
  newsletter: n % 2 === 0,
  handle: `customer_${n}`,
  bio: `Has placed ${n} orders so far.`,
});
export const line = (n) => ({ sku: `SKU-${1000 + (n % 9000)}`, qty: 1 + (n % 99), price: 0.5 + (n % 400) / 4 });
export const address = (n) => ({ street: `${n} Harbour Road`, city: 'Rotterdam', zip: String(10000 + n) });

export const order = (n, lines) => ({
  email: `customer.${n}@example.com`,
  currency: n % 2 ? 'EUR' : 'USD',
  address: address(n),
  lines: Array.from({ length: lines }, (_, index) => line(n + index)),
});

const valid = (value) => ({ input: { ...value, tracking: 'dropped' }, value });

export function query(n) {
  const value = { q: `lamp ${n}`, page: 1 + n, limit: 1 + (n % 100), inStock: n % 2 === 0, sort: SORTS[n % 3] };
  const since = `2024-03-${10 + (n % 19)}`;
  const input = Object.fromEntries(
    Object.entries({ ...value, since, tracking: 'dropped' }).map(([key, item]) => [key, String(item)]),
  );
  return { input, value: { ...value, since: new Date(since) } };
}

export const signUp = (n) => ({
  name: `Customer number ${n}`,
  email: `customer.${n}@example.com`,
  password: `correct horse ${n}`,
  passwordAgain: `correct horse ${n}`,
  ...(n % 2 ? { account: 'business', company: `Harbour Trading ${n}` } : { account: 'personal' }),
});

/** One address in four is typed with a capital and a space after it. */
function typedSignUp(n) {
  const { input, value } = valid(signUp(n));
  return { input: n % 4 === 1 ? { ...input, email: `Customer.${n}@example.com ` } : input, value };
}

export const guest = (n) => ({
  name: `Guest number ${n}`,
  ...(n % 4 === 1 ? { ticket: 'child', age: n % 18 } : { ticket: 'adult' }),
});

export const booking = (n, guests) => ({
  arrival: `2025-06-${10 + (n % 19)}`,
  departure: `2025-07-${10 + (n % 17)}`,
  payment: n % 2 ? { method: 'card', last4: String(1000 + n) } : { method: 'invoice', reference: `Order ${n}` },
  guests: Array.from({ length: guests }, (_, index) => guest(n + index)),
});

export const withDates = (sent) => ({ ...sent, arrival: new Date(sent.arrival), departure: new Date(sent.departure) });
const datedBooking = (sent) => ({ input: valid(sent).input, value: withDates(sent) });

/** The date-time stays text. One in four has an offset, and one address in four is IPv6. */
export function formats(n) {
  const hex = createHash('sha256').update(String(n)).digest('hex');
  const time = new Date(Date.UTC(2025, 0, 1) + n * 123_456_789).toISOString();
  return {
    id: `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-${'89ab'[n % 4]}${hex.slice(17, 20)}-${hex.slice(20, 32)}`,
    url: `https://shop.example.com/products/${n}${n % 2 ? '?ref=newsletter' : ''}`,
    at: n % 4 === 2 ? `${time.slice(0, 19)}+02:00` : time,
    ip: n % 4 === 3 ? `2001:db8:${hex.slice(32, 36)}::${hex.slice(36, 40)}` : `203.0.113.${n % 256}`,
  };
}

/** Rules that look at one value each. */
const SIMPLE = {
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

/** What DTOs often have as well: filters, rules that read another field, formats, a lookup, options. */
const EVERYDAY = {
  signUp: { title: 'sign-up', schema: 'signUp', inputs: 256, make: typedSignUp },
  booking: { title: 'booking, 20 guests', schema: 'booking', inputs: 64, make: (n) => datedBooking(booking(n, 20)) },
  booking5000: {
    title: 'booking, 5,000 guests',
    schema: 'booking',
    inputs: 4,
    make: (n) => datedBooking(booking(n, 5000)),
  },
  formats: { title: 'four formats', schema: 'formats', inputs: 256, make: (n) => valid(formats(n)) },
  signUpAsync: { title: 'sign-up, async', schema: 'signUpAsync', inputs: 256, make: typedSignUp, isAsync: true },
  partial: { title: 'partial, 4 fields', schema: 'patch', inputs: 256, make: (n) => valid(shortUser(n)) },
};

export const WORKLOADS = { ...SIMPLE, ...EVERYDAY };

/** The names of the workloads, in groups that each fit one table. */
export const GROUPS = [SIMPLE, EVERYDAY].map(Object.keys);
