import * as first from 'dtogate';
import { classWith } from '../support';

let second: typeof first;
jest.isolateModules(() => {
  second = require('dtogate');
});

test('one copy of the package validates a class that another decorated', () => {
  expect(second.Required).not.toBe(first.Required);
  class Dto {
    @second.Required() @first.Email() email!: string;
    @second.Same('email') again?: string;
    @first.Each(second.Integer()) sizes?: number[];
  }
  for (const copy of [first, second]) {
    const result = copy.tryValidateClassSync(Dto, { email: 'x', again: 'y', sizes: ['z'] });
    expect(result.valid || result.errors.map(({ rule }) => rule)).toEqual(['email', 'same', 'integer']);
  }
});

test("each copy knows the other's errors", async () => {
  await expect(second.validateClass(classWith(first.Required()), {})).rejects.toBeInstanceOf(first.ValidationError);
  await expect(second.validateClass(class {}, {})).rejects.toBeInstanceOf(first.DefinitionError);
  expect(new Error('other')).not.toBeInstanceOf(first.ValidationError);
});
