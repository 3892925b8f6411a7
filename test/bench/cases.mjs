// Inputs that are not timed. They show that every contender does the whole job.
import {
  address,
  booking,
  formats,
  guest,
  line,
  order,
  query,
  shortUser,
  signUp,
  user,
  withDates,
} from './workloads.mjs';

const each = (base, changes) =>
  Object.entries(changes).flatMap(([key, values]) => values.map((value) => ({ ...base, [key]: value })));
const long = (length) => 'a'.repeat(length);

const SIGN_UPS = [
  ...each(signUp(1), {
    name: [undefined, {}, 'x', long(51)],
    email: [undefined, {}, ' ', 'nobody', 'a@b'],
    password: [undefined],
    passwordAgain: [undefined, 'another password'],
    account: [undefined, 'royal'],
    company: [undefined, '', {}, long(101)],
  }),
  ...['short', long(73)].map((password) => ({ ...signUp(1), password, passwordAgain: password })),
];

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
  signUp: SIGN_UPS,
  signUpAsync: [...SIGN_UPS, ...each(signUp(1), { email: ['taken@example.com', ' Taken@example.com '] })],
  booking: each(booking(1, 2), {
    arrival: [undefined, 'soon', '2025-13-01'],
    departure: [undefined, 'soon', '2025-13-01', '2025-01-01', booking(1, 2).arrival],
    payment: [
      undefined,
      'x',
      {},
      { method: 'cash' },
      ...each({ method: 'card' }, { last4: [undefined, '123'] }),
      ...each({ method: 'invoice' }, { reference: [undefined, '', long(51)] }),
    ],
    guests: [
      undefined,
      [],
      'x',
      ...each(guest(1), {
        name: [undefined, '', long(51)],
        ticket: [undefined, 'pet'],
        age: [undefined, '3', 1.5, -1, 18],
      }).map((one) => [guest(0), one]),
    ],
  }),
  formats: each(formats(1), {
    id: [undefined, {}, 'x', formats(1).id.replace(/.$/, 'g')],
    url: [undefined, {}, 'no url', 'https://shop example.com'],
    at: [undefined, {}, 'soon', '2025-13-01T10:00:00Z', '2025-01-01T25:00:00Z'],
    ip: [undefined, {}, '203.0.113', '203.0.113.256', '2001:db8::1::2'],
  }),
  patch: each(shortUser(1), {
    name: [{}, 'x', long(51)],
    email: ['nobody', 'a@b'],
    age: ['30', 30.5, 17, 121],
    role: ['owner'],
  }),
};

const marked = (value) => ({ ...value, tracking: 'dropped' });
const [anOrder, aBooking] = [order(1, 2), booking(1, 2)];

/** Valid inputs that the timed ones leave out: unknown keys further down, and fields that a patch does not send. */
export const ACCEPTANCES = {
  order: [
    { input: { ...anOrder, address: marked(anOrder.address), lines: anOrder.lines.map(marked) }, value: anOrder },
  ],
  booking: [
    {
      input: { ...aBooking, payment: marked(aBooking.payment), guests: aBooking.guests.map(marked) },
      value: withDates(aBooking),
    },
  ],
  patch: [{}, { age: 30 }].map((value) => ({ input: marked(value), value })),
};
