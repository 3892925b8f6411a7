import {
  Custom,
  defineRule,
  DefinitionError,
  Each,
  In,
  Integer,
  Min,
  tryValidateValue,
  tryValidateValueSync,
  Tuple,
  validateValue,
  validateValueSync,
  ValidationError,
  type FieldRules,
} from 'dtogate';

let compiled = 0;
const Counted = defineRule({
  name: 'counted',
  params: ['tag'],
  message: 'no',
  test: (_tag: unknown) => (compiled++, (_value) => true),
});

/** How many times the rules were compiled. */
function compilations(...all: FieldRules[]): number {
  const before = compiled;
  for (const rules of all) validateValueSync(1, rules);
  return compiled - before;
}

test('the four calls', async () => {
  const errors = [{ field: '', path: [], rule: 'min', message: 'value must be at least 2', params: { min: 2 } }];
  expect(await validateValue('2', 'integer|min:2', { coerce: true })).toBe(2);
  await expect(validateValue(1, 'integer|min:2')).rejects.toMatchObject({ status: 422, errors });
  expect(() => validateValueSync(1, [Integer(), Min(2)])).toThrow(ValidationError);
  expect(await tryValidateValue(1, { integer: true, min: 2 })).toEqual({ valid: false, errors });
  expect(tryValidateValueSync([1], Each(Integer()))).toEqual({ valid: true, value: [1] });
});

test('a bare value follows its presence rules, and a label names it', () => {
  expect([validateValueSync(undefined, 'email'), validateValueSync(null, 'nullable|email')]).toEqual([undefined, null]);
  expect(tryValidateValueSync(undefined, 'required|label:the id')).toMatchObject({
    errors: [{ message: 'the id is required' }],
  });
});

test('async rules need the async calls, and a mistake rejects', async () => {
  const rules = Custom(async (value) => value === 1, { async: true });
  expect((await tryValidateValue(2, rules)).valid).toBe(false);
  expect(() => validateValueSync(1, rules)).toThrow(DefinitionError);
  await expect(tryValidateValue(1, 'same:other')).rejects.toThrow('a bare value has no other fields');
});

describe('the cache', () => {
  test('equal rules compile once, in every form', () => {
    for (const make of [() => 'counted:a', () => ({ counted: ['b'] }), () => [Integer(), Counted(/c/), 'min:0']]) {
      expect(compilations(make(), make(), make())).toBe(1);
    }
  });

  test('a fresh Tuple compiles nothing', () => {
    const before = compiled;
    for (let round = 0; round < 3; round++) validateValueSync([1], Tuple(Counted('in a tuple')));
    expect(compiled - before).toBe(1);
  });

  test('rules that differ in any way do not share code', () => {
    const tags = [1, '1', 1n, [1], ['1'], ['a', 'b'], ['a,b'], /1/, /1/i, new Date(1), new Date(2), () => 1, () => 1];
    const all = [...tags, [{ a: 1 }], [{ b: 1 }], null, 'null'].map((tag) => Counted(tag));
    expect(compilations(...all, Counted(1, { code: 1 }))).toBe(all.length + 1);
  });

  test('it is bounded, and keeps what is in use', () => {
    compilations('counted:rare', 'counted:busy');
    for (let index = 0; index < 1100; index++) expect(compilations(`counted:${index}`, 'counted:busy')).toBe(1);
    expect(compilations('counted:rare')).toBe(1);
  });

  test('a list that is changed later counts as it is at each call', () => {
    const roles = ['member'];
    validateValueSync('member', In(roles));
    roles.push('admin');
    expect(tryValidateValueSync('admin', In(roles)).valid).toBe(true);
    expect(tryValidateValueSync('admin', In(['member']), { bail: true }).valid).toBe(false);
  });

  test('an argument may hold a cycle', () => {
    const cycle: unknown[] = [];
    cycle.push(cycle, cycle);
    const Tagged = defineRule({ name: 'tagged', message: 'no', test: (_tag: unknown) => (_value) => true });
    expect(validateValueSync(1, Tagged(cycle))).toBe(1);
  });

  test('a rule that is defined later is found, also in place of a built-in one', () => {
    expect(() => validateValueSync(1, 'odd')).toThrow(DefinitionError);
    expect(validateValueSync(80, 'port')).toBe(80);
    for (const name of ['odd', 'port']) defineRule({ name, message: 'no', test: () => (value) => value === 1 });
    expect([validateValueSync(1, 'odd'), tryValidateValueSync(80, 'port').valid]).toEqual([1, false]);
  });
});
