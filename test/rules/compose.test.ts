import { Compose, Each, Email, Integer, Min, MinLength, Optional, Replace, Required, ToLowercase, Trim } from 'dtogate';
import { tryValidateClassSync, validateClassSync } from 'dtogate';
import { table } from './outline';

const Slug = () => Compose(Trim(), Replace(/ /g, '-'));
const Contact = () => Compose(Required(), Compose(Trim(), Email()));
const Username = () => Compose(Trim(), ToLowercase(), MinLength(3));

table('Compose', [
  {
    example: { 'username?: string': Username() },
    gives: [[{ username: ' Ann ' }, { username: 'ann' }]],
    fails: { minLength: [{ username: 'Al' }] },
  },
]);

test('its parts run in reading order, among the decorators around it', () => {
  class Page {
    @Replace(/_/g, ' ') @Slug() @Replace(/-/g, '+') slug!: string;
    @Each(Slug()) tags!: string[];
  }
  const page = validateClassSync(Page, { slug: '_a b_', tags: [' c d '] });
  expect({ ...page }).toEqual({ slug: 'a+b', tags: ['c-d'] });
});

test('a subclass replaces a part as it would a decorator', () => {
  class User {
    @Contact() email!: string;
  }
  class Guest extends User {
    @Optional() override email: string = 'guest@example.com';
  }
  expect(tryValidateClassSync(User, {})).toMatchObject({ errors: [{ rule: 'required' }] });
  expect(tryValidateClassSync(Guest, {}).valid).toBe(true);
  expect(tryValidateClassSync(Guest, { email: 'no' })).toMatchObject({ errors: [{ rule: 'email' }] });
});

test('it fits only a property that all its parts fit', () => {
  class Wrong {
    // @ts-expect-error The parts take a number.
    @Compose(Integer(), Min(1)) count!: string;
  }
  expect(() => validateClassSync(Wrong, {})).toThrow(/Wrong.count/);
});

test.each([[[]], [[Trim]], [[() => undefined]]])('it refuses the parts %p', (parts: any[]) => {
  class Page {
    @Compose(...parts) slug!: string;
  }
  expect(() => validateClassSync(Page, {})).toThrow(/Page.slug: Compose takes dtogate's called decorators/);
});
