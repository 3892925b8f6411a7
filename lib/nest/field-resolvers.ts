import { Call, currentCall } from './call';
import type { ResolveInfo, Schema } from './graphql';

const covered = new WeakSet<Schema>();

/**
 * Nest runs pipes for `@ResolveField`, but by default no interceptors. So once a schema has been seen, each of its
 * resolvers that has arguments runs within a call. `translate` is given what it throws.
 */
export function coverFieldResolvers(
  { schema, parentType }: ResolveInfo,
  translate: (error: unknown, call: Call) => unknown,
): void {
  if (!schema || covered.has(schema)) return;
  covered.add(schema);
  for (const [typeName, type] of Object.entries(schema.getTypeMap())) {
    // The types of introspection are shared by all schemas, and the interceptor has just shown that it sees this one.
    if (typeName.startsWith('__') || typeName === parentType.name) continue;
    for (const [name, field] of Object.entries(type.getFields?.() ?? {})) {
      const { resolve, args = [] } = field;
      if (!resolve || args.length === 0) continue;
      const handler = { where: `${typeName}.${name}`, pipes: [], parameters: [], arity: undefined };
      field.resolve = (...given) => {
        const call = new Call('graphql', handler, given);
        const result = currentCall.run(call, () => resolve(...given));
        return result instanceof Promise ? result.catch((error) => Promise.reject(translate(error, call))) : result;
      };
    }
  }
}
