import { defineSchema, tryValidateClassSync } from 'dtogate';

export { read } from './dtogate-result';

const User = defineSchema({
  name: 'required|string|between:2,50',
  email: 'required|email',
  age: 'required|integer|between:18,120',
  role: 'required|string|in:member,editor,admin',
  newsletter: 'boolean',
  handle: 'regex:/^[a-z0-9_]{3,20}$/',
  bio: 'string|maxLength:500',
});

const Order = defineSchema({
  email: 'required|email',
  currency: 'required|string|in:EUR,USD',
  address: 'required',
  'address.street': 'required|string|maxLength:100',
  'address.city': 'required|string|maxLength:50',
  'address.zip': 'required|regex:/^\\d{5}$/',
  lines: 'required',
  'lines.*.sku': 'required|regex:/^[A-Z]{3}-\\d{4}$/',
  'lines.*.qty': 'required|integer|between:1,999',
  'lines.*.price': 'required|number|min:0',
});

const Query = defineSchema({
  q: 'string|maxLength:100',
  page: 'required|integer|min:1',
  limit: 'integer|between:1,100',
  inStock: 'boolean',
  sort: 'string|in:newest,price,name',
  since: 'date',
});

export const validators = {
  user: (input: unknown) => tryValidateClassSync(User, input),
  order: (input: unknown) => tryValidateClassSync(Order, input),
  query: (input: unknown) => tryValidateClassSync(Query, input, { coerce: true }),
};
