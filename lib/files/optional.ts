const PURPOSES = {
  multer: 'read multipart requests',
  'file-type': 'detect the type of an uploaded file',
  'image-size': 'measure images',
};

/**
 * Makes a function that loads an optional dependency at its first call, and says what to do if that fails.
 * `load` hands its failure to `fail`, because a bundler does without a package only where it sees a `catch` beside it.
 */
export function optional<Loaded>(
  name: keyof typeof PURPOSES,
  load: (fail: (cause: unknown) => never) => Loaded | Promise<Loaded>,
): () => Promise<Loaded> {
  let loading: Promise<Loaded> | undefined;
  const fail = (cause: unknown): never => {
    loading = undefined;
    const remedy = remedyFor(name, cause as NodeJS.ErrnoException);
    throw new Error(`dtogate needs the package "${name}" to ${PURPOSES[name]}, but ${remedy}`, { cause });
  };
  return () => (loading ??= Promise.resolve(fail).then(load));
}

function remedyFor(name: string, { code = '', message }: NodeJS.ErrnoException): string {
  if (code.endsWith('MODULE_NOT_FOUND')) return `it is not installed; run: npm install ${name}`;
  if (code.startsWith('ERR_VM_DYNAMIC_IMPORT') || /experimental-vm-modules/.test(message)) {
    return 'it is an ES module, which Jest loads only with a flag; run: NODE_OPTIONS=--experimental-vm-modules jest';
  }
  return `it failed to load: ${message}`;
}
