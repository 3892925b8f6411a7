import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Default, Each, IsString, Optional, Required, validateClassSync } from 'dtogate';

/** Classes as written in JavaScript, so that no compiler changes their source. */
function classOf(source: string, ...fields: string[]): any {
  // eslint-disable-next-line no-eval -- the source is this file's own
  const Dto = (0, globalThis['eval'])(`(() => { const seen = new WeakMap(); let count = 0; return ${source}; })()`);
  for (const field of fields) Optional()(Dto.prototype, field);
  return Dto;
}

test('the result has no own key for an absent field, declared or not', () => {
  class Dto {
    id?: number;
    @Optional() name?: string;
    @Optional() note?: string;
  }
  class WithConstructor extends Dto {
    constructor() {
      super();
    }
  }
  for (const Class of [Dto, WithConstructor]) {
    const result = validateClassSync(Class, { name: 'a', id: 3 });
    expect(Object.assign({ id: 1, note: 'old' }, result)).toStrictEqual({ id: 1, note: 'old', name: 'a' });
    expect(Object.getPrototypeOf(result)).toBe(Class.prototype);
  }
});

test('methods, getters, setters and private fields work', () => {
  class Dto {
    #name = '';
    @Required() set name(name: string) {
      this.#name = name.toUpperCase();
    }
    get name() {
      return this.#name;
    }
  }
  expect(validateClassSync(Dto, { name: 'ada' }).name).toBe('ADA');
});

test('initialisers run afresh for each result', () => {
  let count = 0;
  class Dto {
    serial = ++count;
    @Each(IsString()) tags: string[] = [];
    @Default(() => `made ${count}`) note?: string;
  }
  const [first, second] = [validateClassSync(Dto, {}), validateClassSync(Dto, {})];
  expect(second.serial).toBe(first.serial + 1);
  expect(second.note).toBe(`made ${second.serial}`);
  expect(second.tags).not.toBe(first.tags);
});

test('required fields keep their order, and take their initialisers', () => {
  class Dto {
    @Required() b!: number;
    @Required() tags: string[] = ['new'];
    @Optional() c?: number;
    @Required() a!: number;
  }
  expect(JSON.stringify(validateClassSync(Dto, { a: 1, c: 3, b: 2 }))).toBe('{"b":2,"tags":["new"],"c":3,"a":1}');
  expect(validateClassSync(Dto, { a: 1 }, { partial: true })).not.toHaveProperty('b');
});

// Each of these lets something hold on to the object under construction, so a copy of it would not do.
test.each([
  'class { name; self = () => this.name; }',
  'class { name; text = "a;"; self = () => this.name; }',
  'class { name; other() {} self = () => this.name; }',
  'class { name; other() {} ["se" + "lf"] = () => this.name; }',
  'class{name;self=()=>this.name}',
  'class{name;self=()=>{return this.name}}',
  'class { name\n self = () => this.name\n }',
  'class { name; /* a; */ self = function () { return this.name; }.bind(this); }',
  'class { name; constructor() { seen.set(this, this); } self() { return seen.get(this).name; } }',
  'class { name; mark = seen.set(this, this); self() { return seen.get(this).name; } }',
  'class { name; #me = this; self() { return this.#me.name; } }',
  'class extends class { mark = seen.set(this, this); } { name; mark; self() { return seen.get(this).name; } }',
  'class extends class { self; } { name; other() {} self = () => this.name; }',
  'class extends function () { seen.set(this, this); } { name; self() { return seen.get(this).name; } }',
])('the result is the very object that was constructed: %s', (source) => {
  const result: any = validateClassSync(classOf(source, 'name', 'note'), { name: 'Ada' });
  expect(result.self()).toBe('Ada');
  expect(Object.hasOwn(result, 'note')).toBe(false);
});

test.each([
  ['class { a = 1; b = "x"; c = -1.5; }', { a: 1, b: 'x', c: -1.5 }],
  ['class extends class { a = 1; b = 2; } { a = 3; b; c; }', { a: 3 }],
  ['class extends class { a = 1; } { other() {} a; }', {}],
  ['class { static a = 1; b = 1 + 1; get d() { return 4; } }', { b: 2 }],
  ['class { a = count++ ? "later" : undefined; }', { a: 'later' }],
  ['class{a=1;b;c="}"}', { a: 1, c: '}' }],
  ['class extends class{a=1}{a}', {}],
])('the defaults are those of the constructor: %s', (source, expected) => {
  expect({ ...validateClassSync(classOf(source, 'a', 'b', 'c'), {}) }).toStrictEqual(expected);
});

test.each([
  '((A) => class extends A { b = 1\n a = count++; })(class { a = 0; })',
  '((A) => class extends A { b = 1\n a = count++\n })(class { a = 0 })',
  'class{b=1;a=count++}',
])('an initialiser runs afresh though a semicolon is left out: %s', (source) => {
  const Dto = classOf(source, 'a', 'b');
  const [first, second]: any[] = [validateClassSync(Dto, {}), validateClassSync(Dto, {})];
  expect(second.a).toBeGreaterThan(first.a);
});

// A key that is deleted makes V8 keep the object as a dictionary, which is many times slower.
test.each(['class { a; b; c = 3; }', 'class{a;b;c=3}', 'class{a;b;c}', '(A=>class extends A{b;c=count++})(class{a})'])(
  'no key is deleted from the result, minified or not: %s',
  (source) => {
    setFlagsFromString('--allow-natives-syntax');
    const hasFastProperties = runInNewContext('(object) => %HasFastProperties(object)');
    expect(hasFastProperties(validateClassSync(classOf(source, 'a', 'b', 'c'), { b: 1 }))).toBe(true);
  },
);
