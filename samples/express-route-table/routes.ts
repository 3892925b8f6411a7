import type { RouteTable } from 'dtogate/express';

// A table may also be a JSON file. In TypeScript, the handlers get their types from it.
export const routes = {
  options: { unlisted: 'reject' },
  fields: {
    'subscriber.email': 'required|trim|toLowercase|email',
    'subscriber.frequency': 'in:daily,weekly|default:weekly',
  },
  'GET /subscribers': { query: { limit: 'integer|between:1,100|default:20' } },
  'POST /subscribers': { body: { $extends: '@subscriber', consent: 'boolean|accepted' } },
  'PATCH /subscribers/:id': {
    params: { id: 'required|uuid' },
    body: '@subscriber',
    options: { partial: true },
  },
} as const satisfies RouteTable;
