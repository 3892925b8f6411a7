import {
  Custom,
  Each,
  From,
  Integer,
  IsBoolean,
  IsFile,
  IsString,
  Mime,
  Nested,
  Required,
  standardSchema,
  tryValidateClass,
  tryValidateClassSync,
  Upload,
  validateClass,
  validateClassSync,
  validateValueSync,
} from 'dtogate';
import { asyncFailures, classOf, failures } from '../support';

class Range {
  @Integer() min?: number;
}

class Search {
  @Required() @Integer() page!: number;
  @IsBoolean() open?: boolean;
  @Each(Integer()) ids?: number[];
  @Nested(() => Range) price?: Range;
  @IsString() term?: string;
}

function formOf(query: string, ...files: [string, File][]): FormData {
  const form = new FormData();
  for (const [key, value] of [...new URLSearchParams(query), ...files]) form.append(key, value);
  return form;
}

describe.each([
  ['FormData', (query: string) => formOf(query)],
  ['URLSearchParams', (query: string) => new URLSearchParams(query)],
])('%s', (_name, make) => {
  test('is text input for every call, with repeated and bracketed keys', async () => {
    const data = make('page=2&open=on&ids=1&ids=2&price[min]=5&term=&other=1');
    const value = { page: 2, open: true, ids: [1, 2], price: { min: 5 } };
    for (let round = 0; round < 2; round++) {
      expect(validateClassSync(Search, data)).toEqual(value);
      expect(await validateClass(Search, data)).toBeInstanceOf(Search);
      expect(tryValidateClassSync(Search, data)).toEqual({ valid: true, value });
      expect(await tryValidateClass(Search, data)).toEqual({ valid: true, value });
      expect(await standardSchema(Search)['~standard'].validate(data)).toEqual({ value });
      expect(validateValueSync(data, Search)).toEqual(value);
    }
    expect(failures(Search, { page: '2' })).toEqual(['page:integer']);
  });

  test('has its errors by field, under the options of the call', () => {
    expect(failures(Search, make('ids[]=x&term=a&term=b'))).toEqual(['page:required', 'ids.0:integer', 'term:string']);
    expect(failures(Search, make('x=1'), { partial: true, unknownKeys: 'reject' })).toEqual(['x:unknownKey']);
    expect(failures(Search, make(`page=1${'&ids=1'.repeat(20)}`), { limits: { maxNodes: 10 } })).toEqual([
      'ids:maxNodes',
    ]);
    expect(failures([Search], make('page=1'))).toEqual([':array']);
  });

  test('cannot reach a prototype', () => {
    const data = make('page=1&__proto__[admin]=1&constructor[prototype][admin]=1');
    expect(Object.keys(validateClassSync(Search, data, { unknownKeys: 'keep' }))).toEqual(['page']);
    expect({}).not.toHaveProperty('admin');
  });

  test.each([false, true])('is given once to a rule of the user (async: %s)', async (async) => {
    const given: unknown[] = [];
    const Dto = classOf({ n: [Integer(), Custom((value) => given.push(value) === 0, { async })] });
    expect(await asyncFailures(Dto, make('n=3'))).toEqual(['n:custom']);
    expect(given).toEqual([3]);
  });
});

test('only FormData reads a hidden input with a checkbox as true', () => {
  expect(validateClassSync(Search, formOf('page=1&open=0&open=1')).open).toBe(true);
  expect(failures(Search, new URLSearchParams('page=1&open=0&open=1'))).toEqual(['open:boolean']);
});

test('FormData gives uploads, and an empty file input gives none', async () => {
  class Post {
    @Mime(['text/plain']) note?: Upload;
    @Each(IsFile()) more?: Upload[];
    @IsString() title?: string;
  }
  const [file, none] = [new File(['Hello'], 'a.txt'), new File([], '')];
  const post = await validateClass(Post, formOf('', ['note', file], ['more', file], ['more', file]));
  expect([post.note, ...post.more!].map((one) => one instanceof Upload && one.size)).toEqual([5, 5, 5]);
  expect(await validateClass(Post, formOf('', ['note', none], ['more', none]))).toEqual({});
  expect(await asyncFailures(Post, formOf('note=text', ['title', file]))).toEqual(['note:file', 'title:string']);
});

test('Headers are read in any letter case, and are never unknown', () => {
  class Versioned {
    @Required() @From('X-Version') @Integer() version!: number;
  }
  const headers = new Headers({ 'x-version': '2', Accept: '*/*' });
  expect(validateClassSync(Versioned, headers, { unknownKeys: 'reject' })).toEqual({ version: 2 });
  expect(failures(Versioned, new Headers())).toEqual(['X-Version:required']);
});

test('a bare value that describes no fields is given the container itself', () => {
  const form = formOf('a=1');
  expect(validateValueSync(form, 'any')).toBe(form);
});
