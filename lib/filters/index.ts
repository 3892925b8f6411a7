export * from './conversion';
export * from './text';
