export * from './conversion';
export { ParseJson, ToJson, Escape, Hash, type HashEncoding } from './encodings';
export * from './lists';
export * from './own';
export * from './text';
