import * as d from 'dtogate';

/** A declaration, with values for it that are in canonical form: valid ones mostly. */
export interface Generated {
  readonly decorators: any[];
  readonly sample: () => unknown;
}

/** Whether JSON Schema can say all of a rule: in every dialect, in all but OpenAPI 3.0, or not at all. */
type Reach = 'all' | 'drafts' | 'none';

type Row = [decorators: () => any[], values: unknown[], reach?: Reach];

const WRONG = [null, 'x', '', 2.5, 7, true, [], {}, ['x']];
const LARGE = '12345678901234567890';
const WORDS = ['a', 'ab', 'abc', 'abcd', '😀😀', 'Żółć'];
const NUMBERS = [-3, 0, 2, 3, 4, 6, 10, 12, 4.5];

/** The first value of a row is valid. */
const SCALARS: Row[] = [
  [() => [d.IsString()], [...WORDS, ' ']],
  [() => [d.Trim(), d.IsString(), d.Between(2, 3)], ['ab', ...WORDS]],
  [() => [d.MinLength(1), d.MinLength(2), d.MaxLength(3)], ['ab', ...WORDS, '  ']],
  [() => [d.Regex(/^[a-c]+$/), d.Regex(/b/), d.NotRegex(/c$/)], ['ab', ...WORDS]],
  [() => [d.Alpha(), d.StartsWith(['a', 'Ż']), d.NotContains('d')], WORDS],
  [() => [d.ToLowercase(), d.In(['a', 'ab', '']), d.NotIn(['ab'])], ['a', 'ab', 'abc']],
  [() => [d.In(['a', 2, false])], ['a', 2, false, 'b', 3]],
  [() => [d.IsString(), d.DigitsBetween(2, 3)], ['007', '12', '1', '1234', '-12']],
  [() => [d.Digits(2)], [12, '12', 5, '123', 100]],
  [() => [d.IsString(), d.Numeric()], ['1.5', '-2', '1e3', '1,5']],
  [() => [d.IsNumber(), d.Positive(), d.Max(6)], [2, ...NUMBERS]],
  [() => [d.IsNumber(), d.GreaterThan(2), d.Min(0), d.LessThan(10)], [3, ...NUMBERS]],
  [() => [d.Integer(), d.MultipleOf(2), d.MultipleOf(3)], [6, ...NUMBERS, 6 * 2 ** 53]],
  [() => [d.ToInteger(), d.NotEquals(3)], [2, ...NUMBERS]],
  [() => [d.Port()], [80, 0, 65536, -1]],
  [() => [d.ToBigInt()], [LARGE, 5, '-4', '1.5']],
  [() => [d.IsBoolean()], [true, false]],
  [() => [d.IsBoolean(), d.Accepted()], [true, true, false]],
  [() => [d.IsDate()], ['2024-02-29', '2024-03-10T12:00:00Z', '2023-02-29', '2024-13-01']],
  [() => [d.Uuid()], ['9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d', '9b1deb4d']],
  [() => [d.Email()], ['ann@example.com', 'ann@', 'example.com']],
  [() => [d.Url()], ['https://example.com/a', 'HTTP://example.com', 'ftp://example.com', 'example.com']],
  [() => [d.Ip()], ['10.0.0.1', '::1', '999.0.0.1', '::::', '1.2.3']],
  [() => [d.Ipv4()], ['10.0.0.1', '::1']],
  [() => [d.Duration()], ['P1DT12H', 'PT0.5S', 'P', 'P1W1D']],
  [() => [d.RequiredArrayKeys('a'), d.InArrayKeys('b', 'c')], [{ a: 1, c: null }, { a: 1 }, { b: 1 }]],
  [() => [d.Rules('array:a,b')], [{ a: 1 }, {}, { c: 1 }], 'drafts'],
  [() => [d.Label('any scalar')], ['a', 2, false]],
  [() => [d.Any()], ['a', 2, { a: [null] }, [[]]]],
  [() => [d.IsObject()], [{ a: 1 }]],
  [() => [d.IsString(), d.Custom((text) => text !== 'ab')], WORDS, 'none'],
  [() => [d.IsString(), d.MaxLength(1, { when: (text) => text === 'ab' })], WORDS, 'none'],
  [() => [d.Transform((value) => String(value).slice(0, 2)), d.IsString(), d.MaxLength(2)], WORDS, 'none'],
  [() => [d.Replace(/b/g, ''), d.Regex(/^[^b]*$/)], WORDS, 'none'],
  [() => [d.IsNumber(), d.MultipleOf(0.01)], [4.35, 0.001], 'none'],
  [() => [d.IsString(), d.MaxLength(3), d.Hash()], WORDS],
  [() => [d.IsDate(), d.After('2024-01-01')], ['2024-02-29', '2020-01-01'], 'none'],
];

/** Makes one DTO at random, and inputs for it. */
export class DtoGenerator {
  /** The least reach of the rules that it has used. */
  reach: Reach = 'all';
  /** The first class that it made. */
  outermost?: new () => object;
  /** Is told of each field, and may declare more on it. */
  onField?: (Dto: new () => object, name: string) => void;
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed, 0x9e3779b1);
  }

  chance(odds: number): boolean {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32 < odds;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items.find((_, index) => this.chance(1 / (items.length - index)))!;
  }

  /** All the classes are named `Dto`, so that their names collide. */
  dto(depth = 0): { Dto: new () => object; sample: () => Record<string, unknown> } {
    const initial: Record<string, unknown> = {};
    const samplers: Record<string, () => unknown> = {};
    class Dto {
      constructor() {
        Object.assign(this, initial);
      }
    }
    this.outermost ??= Dto;
    const declare = (name: string, decorators: any[], sample: () => unknown, mayBeEmpty = true) => {
      const key = this.chance(0.2) ? `${name}_wire` : name;
      for (const one of [...decorators, ...(key === name ? [] : [d.From(key)])].toReversed()) one(Dto.prototype, name);
      this.onField?.(Dto, name);
      samplers[key] = () => {
        const value = this.chance(0.2) ? undefined : this.#orWrong(sample);
        // In canonical form a field that may be prohibited is left out rather than sent empty.
        const isEmpty = value === null || (typeof value === 'string' ? !value.trim() : (value as [])?.length === 0);
        return isEmpty && !mayBeEmpty ? undefined : value;
      };
    };

    // The fields that conditions refer to.
    const modeExtras = this.pick([[], [d.Default('on')], [d.Default('on', { replaceNull: true })], [d.Nullable()]]);
    declare('mode', [d.In(['on', 'off']), ...modeExtras], () => this.pick(['on', 'off', 'on', 'off', null]));
    declare('note', [d.IsString(), ...this.pick([[], [d.Nullable()]])], () => this.pick(['n', '', ' ']));
    for (const name of ['a', 'b', 'c'].slice(0, this.pick([1, 2, depth > 0 ? 1 : 3]))) {
      const { decorators, sample, valid } = this.#value(depth) as Generated & { valid?: unknown };
      const presence = this.#presence();
      if (this.chance(0.2)) decorators.push(d.Nullable());
      if (valid !== undefined && this.chance(0.2)) {
        if (this.chance(0.5)) initial[name] = valid;
        else decorators.push(d.Default(valid, { replaceNull: this.chance(0.3) }));
      }
      declare(name, [...presence.decorators, ...decorators], sample, !presence.prohibits);
    }
    if (this.chance(0.15)) {
      declare('terms', [d.IsBoolean(), d.AcceptedIf('mode', 'on')], () => this.chance(0.7));
    }
    if (this.chance(0.2)) d.UnknownKeys(this.pick(['reject', 'keep', 'strip'] as const))(Dto);

    const sample = (): Record<string, unknown> => {
      const entries = Object.entries(samplers).map(([key, make]) => [key, make()]);
      if (this.chance(0.08)) entries.push(['extra', 1]);
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    };
    if (depth === 0 && this.chance(0.15))
      declare('next', [d.Nested(() => Dto)], () => (this.chance(0.4) ? sample() : undefined));
    return { Dto, sample };
  }

  #presence(): { decorators: any[]; prohibits?: boolean } {
    const plain = (...decorators: any[]) => ({ decorators });
    return this.pick([
      () => plain(),
      () => plain(),
      () => plain(d.Required()),
      () => plain(d.PresentIf('mode', 'on')),
      () => plain(d.PresentUnless('mode', 'on')),
      () => plain(this.pick([d.PresentWith, d.PresentWithAll])(['mode', 'note'])),
      () => plain(d.Missing()),
      () => plain(this.pick([d.MissingIf, d.MissingUnless])('mode', 'on')),
      () => plain(this.pick([d.MissingWith, d.MissingWithAll])(['mode', 'note'])),
      () => plain(d.Exclude()),
      () => plain(this.pick([d.ExcludeWith, d.ExcludeWithout])(['mode', 'note'])),
      () => plain(this.pick([d.RequiredIfAccepted, d.RequiredIfDeclined])('mode')),
      () => ({ decorators: [this.pick([d.ProhibitedIfAccepted, d.ProhibitedIfDeclined])('mode')], prohibits: true }),
      () => plain(d.Rules(['sometimes', 'present'])),
      () => plain(d.Required()),
      () => plain(this.pick([d.Present, d.Filled])()),
      () => plain(d.Required({ groups: ['create'] })),
      () => plain(this.pick([d.RequiredIf, d.RequiredUnless])('mode', this.pick(['on', ['off', null]]))),
      () =>
        plain(
          this.pick([d.RequiredWith, d.RequiredWithAll, d.RequiredWithout, d.RequiredWithoutAll])(['mode', 'note']),
        ),
      () => plain(d.Required(), this.pick([d.ExcludeIf, d.ExcludeUnless])('mode', 'on')),
      () => ({ decorators: [this.pick([d.ProhibitedIf, d.ProhibitedUnless])('mode', 'on')], prohibits: true }),
      () => (this.chance(0.3) ? { decorators: [d.Prohibited()], prohibits: true } : plain(d.Prohibits('note'))),
      () => (this.chance(0.3) ? (this.#limit('none'), plain(d.RequiredIf(({ note }) => note === 'n'))) : plain()),
    ])();
  }

  #value(depth: number): Generated {
    if (depth > 1 || this.chance(0.6)) {
      const [make, values, reach = 'all'] = this.pick(SCALARS);
      this.#limit(reach);
      const scalar = { decorators: make(), sample: () => (this.chance(0.6) ? values[0] : this.pick(values)) };
      // A default is not filtered, so the text of a bigint would be none.
      return Object.assign(scalar, { valid: values[0] === LARGE ? BigInt(LARGE) : values[0] });
    }
    const inner = (): Generated => {
      const { decorators, sample } = this.#value(depth + 1);
      const extras = this.pick([[], [], [d.Nullable()], [d.Required()]]);
      return { decorators: [...extras, ...decorators], sample: () => this.#orWrong(sample) };
    };
    const some = (make: () => unknown) => Array.from({ length: this.pick([0, 1, 1, 2, 3]) }, make);
    return this.pick<() => Generated>([
      () => {
        const { Dto, sample } = this.dto(depth + 1);
        return { decorators: [d.Nested(() => Dto)], sample };
      },
      () => {
        const { decorators, sample } = inner();
        return {
          decorators: [d.Each(...decorators), ...this.pick([[], [d.Between(1, 2)]])],
          sample: () => some(sample),
        };
      },
      () => ({
        decorators: [d.Each(d.Integer()), d.Distinct()],
        sample: () => some(() => this.pick([2, 3, 4])),
      }),
      () => {
        const [first, second] = [inner(), inner()];
        this.#limit('drafts');
        const last = this.chance(0.5) ? [d.Optional(), d.IsString()] : [d.IsString()];
        const sample = () => [first.sample(), second.sample(), 'z', 'z'].slice(0, this.pick([1, 2, 3, 3, 3, 4]));
        return { decorators: [d.Tuple(first.decorators, second.decorators, last)], sample };
      },
      () => {
        const { decorators, sample } = inner();
        this.#limit('drafts');
        const key = () => (this.chance(0.05) ? 'toString' : this.pick(['k', 'l']));
        return {
          decorators: [d.Dictionary(...decorators)],
          sample: () => Object.fromEntries(some(() => [key(), sample()]) as []),
        };
      },
      () => {
        const branches = { one: this.dto(depth + 1), two: this.dto(depth + 1) };
        const sample = () => {
          const kind = this.pick(['one', 'two'] as const);
          return { ...branches[kind].sample(), kind: this.chance(0.9) ? kind : this.pick(['three', undefined]) };
        };
        return {
          decorators: [d.Union('kind', { one: branches.one.Dto, two: branches.two.Dto, uno: branches.one.Dto })],
          sample,
        };
      },
      () => {
        const branches = [inner(), { decorators: [d.Each(d.IsBoolean())], sample: () => [true] }];
        return {
          decorators: [d.AnyOf(...branches.map(({ decorators }) => decorators))],
          sample: () => this.pick(branches).sample(),
        };
      },
    ])();
  }

  #orWrong(sample: () => unknown): unknown {
    return this.chance(0.08) ? this.pick(WRONG) : sample();
  }

  #limit(reach: Reach): void {
    if (this.reach !== 'none' && reach !== 'all') this.reach = reach;
  }
}
