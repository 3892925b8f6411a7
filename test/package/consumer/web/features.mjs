// Uses one export of the package in many ways, beside `Required`. Most ways are mistakes, and then the error is compared.

const later = { when: () => true };
/** A message that quotes a decorator would show its source, which differs between builds. */
const SHOWN = { toString: () => 'a decorator' };
const OPTIONS = [undefined, { coerce: true, unknownKeys: 'reject' }, { groups: ['other'], bail: true, partial: true }];
const VALUES = [
  undefined,
  '',
  'x',
  2,
  '2024-01-31',
  ['x', 'x'],
  { kind: 'a', name: 'x' },
  { kind: 'a' },
  [{ name: 'x' }],
];

/** What every call with this export gives. */
async function outcomes(name, used, { Required, tryValidateClass }) {
  /** A class with these fields, each a list of decorators and perhaps its emitted type. */
  function dto(fields, Dto = class {}) {
    for (const [key, list] of Object.entries(fields)) {
      for (const one of list) {
        if (one.prototype && !Object.getOwnPropertySymbols(one).length)
          Reflect.defineMetadata('design:type', one, Dto.prototype, key);
        else one(Dto.prototype, key);
      }
    }
    return Object.defineProperty(Dto, 'name', { value: 'Dto' });
  }

  const Inner = dto({ name: [Required(later), String] });
  const makers = (SPECIAL[name] ?? asDecorator)(used, { dto, Inner, Required });
  const found = [];
  for (const make of makers) {
    try {
      const target = make();
      for (const options of OPTIONS) {
        for (const value of VALUES) {
          const input = { other: 'x', value, value_confirmation: 'x', last: 'x' };
          found.push(await tryValidateClass(target, Array.isArray(target) ? [input] : input, options));
        }
      }
    } catch (error) {
      found.push(String(error));
    }
  }
  return found;
}

function asDecorator(decorator, { dto, Inner, Required }) {
  const lists = [
    ...[[], [later], [{ stage: 'after' }], [1], [1, 2], ['x'], [['x']], [/x/]],
    ...[['other'], ['last'], ['other', 'x'], ['last', 'x'], ['name'], ['2020-01-01']],
    ...[[() => true], [async () => true, { async: true }], [() => Inner], ['kind', { a: () => Inner }]],
    ...[undefined, later, { groups: ['other'] }].map((options) => [Object.assign(Required(options), SHOWN)]),
  ];
  return [undefined, String, Number, Date, Array].flatMap((type) =>
    lists.map((args) => () => {
      const typed = type ? [type] : [];
      return dto({ other: [Required(), String], value: [decorator(...args), ...typed], last: [Required(), String] });
    }),
  );
}

const SPECIAL = {
  // All that a class can come to with no other import.
  Required: (_, tools) => {
    const { dto, Inner, Required } = tools;
    class WithList {
      value = ['x'];
    }
    class WithSetter {
      get value() {
        return this.held;
      }
      set value(given) {
        this.held = given;
      }
    }
    return [
      ...asDecorator(Required, tools),
      () => dto({ value: [Required(later), Inner] }),
      () => [dto({ value: [Required(), Array] })],
      () => dto({ value: [Required(later)] }, WithList),
      () => dto({ value: [Required(later), String] }, WithSetter),
      () => dto({ value: [Required()] }, class extends dto({ value: [Required(later), Array] }) {}),
    ];
  },
  AnyOf: (AnyOf, tools) => {
    const { dto, Required } = tools;
    const inner = () => AnyOf([Required({ when: () => false }), AnyOf(Required(later))], Required());
    const Holder = dto({ name: [inner()] });
    return [
      ...asDecorator(AnyOf, tools),
      () => dto({ value: [inner()] }),
      () => dto({ value: [AnyOf(Required(later), { byKind: true })] }),
      () => dto({ value: [Required(), Holder] }),
    ];
  },
  Check: (Check, { dto, Required }) =>
    [
      [() => false, { field: 'value' }],
      [async () => false, { async: true }],
    ].map((args) => () => {
      const Dto = dto({ value: [Required(), String] });
      Check(...args)(Dto);
      return Dto;
    }),
  UnknownKeys: (UnknownKeys, { dto, Required }) =>
    ['keep', 'reject'].map((policy) => () => {
      const Dto = dto({ value: [Required(), String] });
      UnknownKeys(policy)(Dto);
      return Dto;
    }),
  IntersectionType: (IntersectionType, { dto, Inner, Required }) =>
    [String, Array, Inner].map((type) => () => {
      const Both = IntersectionType(dto({ value: [Required(), type] }), dto({ value: [Required(later), type] }));
      return dto({ value: [Required()] }, class extends Both {});
    }),
  PartialType: (PartialType, { dto, Required }) => [() => PartialType(dto({ value: [Required(), Array] }))],
  defineRule: (defineRule, tools) => {
    function test(path) {
      const other = this.reference(path);
      return async (value, context) => value === other.read(context);
    }
    return asDecorator(defineRule({ name: 'ownRule', message: 'no', async: true, test }), tools);
  },
  defineFilter: (defineFilter, tools) => {
    function filter(path) {
      const other = this.reference(path);
      return (value, context) => [value, other.read(context)].join();
    }
    return asDecorator(defineFilter({ name: 'ownFilter', filter }), tools);
  },
  defineSchema: (defineSchema) =>
    [
      { value: 'array', 'value.0': 'required', 'value.*': 'string|distinct' },
      { other: 'string', value: 'exclude_if:last,x|confirmed|trim', last: 'same:other' },
    ].map((fields) => () => defineSchema(fields)),
};

/** The exports that `outcomes` can use: the decorators, and a few more. */
export function usable(library) {
  const isDecorator = (name) => /^[A-Z]/.test(name) && !/^class\b/.test(String(library[name]));
  return Object.keys(library).filter((name) => isDecorator(name) || name in SPECIAL);
}

/** The outcomes as text, with the warnings that came with them. */
export async function report(name, used, core) {
  const warnings = [];
  console.warn = (text) => warnings.push(text);
  const found = await outcomes(name, used, core);
  return JSON.stringify({ found, warnings }, (_, value) => (typeof value === 'bigint' ? `${value}n` : value), 1);
}
