import type { Catalogue } from '../json-schema/catalogue';
import type { Endpoint } from './endpoint';
import { InputWriter } from './inputs';
import { writeResponses } from './responses';
import { templatesOf } from './templates';

/** An Operation Object of OpenAPI. */
export type Operation = Record<string, unknown>;

/** An operation with provisional references, and its place in the document. */
export interface Placed {
  readonly endpoint: Endpoint;
  readonly path: string;
  readonly method: string;
  readonly operation: Operation;
}

const FOR_ALL = ['get', 'post', 'put', 'patch', 'delete'];
const METHODS = [...FOR_ALL, 'head', 'options', 'trace'];

/** An operation for each method and path. Of two endpoints for the same, the first is the one that a router calls. */
export function writeOperations(endpoints: readonly Endpoint[], catalogue: Catalogue): Placed[] {
  const inputs = new InputWriter(catalogue);
  const placed = new Map<string, Placed>();
  const ids = new Set<string>();
  // OpenAPI takes `/users/{id}` and `/users/{userId}` for one path, and allows only one spelling of it.
  const spellings = new Map<string, ReturnType<typeof templatesOf>[number]>();

  for (const endpoint of endpoints) {
    for (const own of templatesOf(endpoint.path)) {
      const outline = own.path.replace(/\{[^{}]*\}/g, '{}');
      const { path, names } = spellings.get(outline) ?? own;
      spellings.set(outline, { path, names });
      const renamed = new Map(own.names.map((name, index) => [name, names[index]]));

      for (const method of endpoint.method === 'all' ? FOR_ALL : METHODS.filter((one) => one === endpoint.method)) {
        if (placed.has(`${method} ${path}`)) continue;
        const operation = {
          operationId: claim(ids, endpoint.method === 'all' ? `${endpoint.id}_${method}` : endpoint.id),
          tags: endpoint.tag && [endpoint.tag],
          summary: endpoint.summary,
          ...inputs.write(endpoint, method, renamed),
          responses: writeResponses(endpoint, catalogue, inputs.accepted(endpoint)),
        };
        placed.set(`${method} ${path}`, { endpoint, path, method, operation });
      }
    }
  }
  return [...placed.values()];
}

function claim(taken: Set<string>, wanted: string): string {
  let id = wanted;
  for (let count = 2; taken.has(id); count++) id = `${wanted}_${count}`;
  taken.add(id);
  return id;
}
