// One way to make responses, in its own process. It checks its results, then times whatever it is asked to.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { Exclude, Expose, instanceToPlain } from 'class-transformer';
import { From, Integer, IsBoolean, IsDate, IsString, ReadOnly, Required, serialize, WriteOnly } from 'dtogate';
import { Order } from '../contenders/dtogate';

class Account {
  @ReadOnly() @Required() @Integer() id!: number;
  @Required() @IsString() name!: string;
  @Required() @IsString() email!: string;
  @WriteOnly() @Required() @IsString() password!: string;
  @IsString() role?: string;
  @IsBoolean() newsletter?: boolean;
  @ReadOnly() @IsDate() @From('joined_at') joinedAt?: Date;
}

/** Both are given the same entities. class-transformer leaves a date as it is, for `JSON.stringify` to write later. */
class AccountEntity {
  id!: number;
  name!: string;
  email!: string;
  @Exclude() password!: string;
  role!: string;
  newsletter!: boolean;
  @Expose({ name: 'joined_at' }) joinedAt!: Date;
}
class OrderEntity {}
class AddressEntity {}
class LineEntity {}

type Fields = Record<string, unknown>;

function account(n: number): { value: object; json: object } {
  const shared = { id: n, name: `User ${n}`, email: `user.${n}@example.com`, role: 'member', newsletter: n % 2 === 0 };
  const joinedAt = new Date(1_700_000_000_000 + n * 98_765_432);
  return {
    value: Object.assign(new AccountEntity(), shared, { password: 'secret', joinedAt }),
    json: { ...shared, joined_at: joinedAt.toISOString() },
  };
}

function entityOf(order: Fields): object {
  return Object.assign(new OrderEntity(), order, {
    address: Object.assign(new AddressEntity(), order.address),
    lines: (order.lines as Fields[]).map((line) => Object.assign(new LineEntity(), line)),
  });
}

async function main(): Promise<void> {
  const { order } = await import(new URL('../../workloads.mjs', `file://${__filename}`).href);
  const some = <Item>(make: (n: number) => Item): Item[] => Array.from({ length: 16 }, (_, n) => make(n));
  const accounts = (n: number) => Array.from({ length: 100 }, (_, index) => account(n + index));
  const lists = some((n) => ({ value: accounts(n).map((one) => one.value), json: accounts(n).map((one) => one.json) }));
  const ACCOUNTS = [Account] as const;
  const workloads = {
    account: { cases: some(account), ours: (value: object) => serialize(Account, value) },
    accounts: { cases: lists, ours: (value: object) => serialize(ACCOUNTS, value) },
    order: {
      cases: some((n) => ({ value: entityOf(order(n, 20)), json: order(n, 20) })),
      ours: (value: object) => serialize(Order, value),
    },
  };
  const writerOf = (name: keyof typeof workloads): ((value: object) => unknown) =>
    process.argv[2] === 'serialize' ? workloads[name].ours : instanceToPlain;
  for (const name of Object.keys(workloads) as (keyof typeof workloads)[])
    for (const { value, json } of workloads[name].cases)
      assert.deepEqual(JSON.parse(JSON.stringify(writerOf(name)(value))), json);

  // Results are kept, so that the engine cannot leave out making them.
  const results = new Array<unknown>(4);
  process.on('message', ({ name, milliseconds }: { name: keyof typeof workloads; milliseconds: number }) => {
    const [write, { cases }] = [writerOf(name), workloads[name]];
    const start = performance.now();
    let total = 0;
    for (let calls = 1; performance.now() - start < milliseconds; total += calls, calls = Math.ceil(total / 4))
      for (let call = 0; call < calls; call++) results[call & 3] = write(cases[call % cases.length].value);
    process.send?.({ nanoseconds: ((performance.now() - start) * 1e6) / total });
  });
  process.send?.({});
}

void main();
