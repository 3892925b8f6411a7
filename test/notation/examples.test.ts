import { Rules } from 'dtogate';
import { table } from '../rules/outline';

table('Rules', [
  {
    example: { 'email!: string': Rules('required|email') },
    valid: [{ email: 'ann@example.com' }],
    fails: { email: [{ email: 'ann' }] },
  },
]);
