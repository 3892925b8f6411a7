import { Email, Exists, Integer, Unique } from 'dtogate';
import { table } from '../rules/outline';
import { database } from '../rules/samples';

table('Unique', [
  {
    example: { 'email?: string': [Email(), Unique('users')] },
    text: 'email|unique:users',
    options: { database },
    valid: [{ email: 'bob@example.com' }],
    invalid: [{ email: 'ann@example.com' }],
  },
]);

table('Exists', [
  {
    example: { 'productId?: number': [Integer(), Exists('products', 'id')] },
    text: 'integer|exists:products,id',
    options: { database },
    valid: [{ productId: 7 }],
    invalid: [{ productId: 8 }],
  },
]);
