export * from './conversion';
export * from './encodings';
export * from './lists';
export * from './own';
export * from './text';
