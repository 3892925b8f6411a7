import type { Class } from './original';

/** The type that TypeScript emitted for a property. The application loads reflect-metadata, as the original expects. */
export function designTypeOf(owner: Class, property: string): unknown {
  return Reflect.getMetadata('design:type', owner.prototype, property);
}

/** Whether the prototype itself has a member without a setter. One that it inherits does not count. */
export function isReadOnly(prototype: object, key: string): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
  return descriptor !== undefined && !descriptor.set;
}
