const PURPOSES = {
  multer: 'read multipart requests',
  'file-type': 'detect the type of an uploaded file',
  'image-size': 'measure images',
};

/** Makes a function that loads an optional dependency at its first call, and says what to do if that fails. */
export function optional<Loaded>(
  name: keyof typeof PURPOSES,
  load: () => Loaded | Promise<Loaded>,
): () => Promise<Loaded> {
  let loading: Promise<Loaded> | undefined;
  return () =>
    (loading ??= (async () => load())().catch((cause: unknown) => {
      loading = undefined;
      const remedy = remedyFor(name, cause as NodeJS.ErrnoException);
      throw new Error(`dtogate needs the package "${name}" to ${PURPOSES[name]}, but ${remedy}`, { cause });
    }));
}

function remedyFor(name: string, { code = '', message }: NodeJS.ErrnoException): string {
  if (code.endsWith('MODULE_NOT_FOUND')) return `it is not installed; run: npm install ${name}`;
  if (code.startsWith('ERR_VM_DYNAMIC_IMPORT') || /experimental-vm-modules/.test(message)) {
    return 'it is an ES module, which Jest loads only with a flag; run: NODE_OPTIONS=--experimental-vm-modules jest';
  }
  return `it failed to load: ${message}`;
}
