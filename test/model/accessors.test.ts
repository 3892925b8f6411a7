import * as d from 'dtogate';
import { classWith, failures } from '../support';

class WithKeyword {
  @d.IsString() accessor name: string | undefined;
}

class WithPrivate {
  #name?: string;
  @d.IsString() get name(): string | undefined {
    return this.#name;
  }
  set name(name) {
    this.#name = name;
  }
}

class WithBacking {
  _name?: string;
  @d.IsString() get name(): string | undefined {
    return this._name;
  }
  set name(name) {
    this._name = name;
  }
}

/** As an ORM makes it: attributes are accessors that are added later, and each instance has books of its own. */
class Model {
  static count = 0;
  serial = Model.count++;
  dataValues: Record<string, unknown> = {};
}
d.IsString()(Model.prototype, 'name');
Object.defineProperty(Model.prototype, 'name', {
  get() {
    return this.dataValues.name;
  },
  set(name) {
    this.dataValues.name = name;
    this.changedAt = Model.count++;
  },
});

const [ada, bob] = [{ name: 'Ada' }, { name: 'Bob' }];

describe.each<any>([WithKeyword, WithPrivate, WithBacking, Model])(
  'instances of %p are compared by their fields',
  (Item) => {
    const item = d.Nested(Item);

    test('by Distinct', () => {
      const Dto = classWith(d.Distinct({ ignoreCase: true }), d.Each(item));
      const lists = [
        [ada, bob, {}],
        [ada, bob, { name: 'ADA' }],
        [{}, {}],
      ];
      expect(lists.map((field) => failures(Dto, { field }))).toEqual([[], ['field:distinct'], ['field:distinct']]);
    });

    test('by RemoveDuplicates', () => {
      const Dto = classWith(d.RemoveDuplicates({ stage: 'after' }), d.Each(item));
      expect(d.validateClassSync(Dto, { field: [ada, bob, ada] }).field.map(({ name }) => name)).toEqual([
        'Ada',
        'Bob',
      ]);
    });

    test('by Same and InArray', () => {
      class Dto {
        @item first?: any;
        @d.Each(item) all?: any[];
        @item @d.Same('first') @d.InArray('all') second?: any;
      }
      expect([ada, bob].map((second) => failures(Dto, { first: ada, all: [ada], second }))).toEqual([
        [],
        ['second:same', 'second:inArray'],
      ]);
    });

    test('by Equals', () => {
      const Dto = classWith(item, d.Equals(ada));
      expect([ada, bob].map((field) => failures(Dto, { field }))).toEqual([[], ['field:equals']]);
    });

    test('and by the tag of a union', () => {
      const Dto = classWith(d.Distinct(), d.Each(d.Union('kind', { a: Item, b: Item })));
      const listWith = (kind: string) => [
        { ...ada, kind: 'a' },
        { ...ada, kind },
      ];
      expect(['b', 'a'].map((kind) => failures(Dto, { field: listWith(kind) }))).toEqual([[], ['field:distinct']]);
    });
  },
);

test('a class with no rules is compared by its accessors too', () => {
  class Amount {
    accessor cents = 0;
  }
  const Dto = classWith(d.Distinct(), d.Each(d.Any()));
  const listWith = (cents: number) => [new Amount(), Object.assign(new Amount(), { cents })];
  expect([1, 0].map((cents) => failures(Dto, { field: listWith(cents) }))).toEqual([[], ['field:distinct']]);
});

test('a plain instance is compared by all of its properties', () => {
  @d.UnknownKeys('keep')
  class Plain {
    @d.IsString() name?: string;
  }
  const Dto = classWith(d.Distinct(), d.Each(d.Nested(Plain)));
  expect(failures(Dto, { field: [ada, { ...ada, kept: 1 }] })).toEqual([]);
});
