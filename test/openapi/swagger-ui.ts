import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';

/** The real Swagger UI, without a page. It is run as it is, since Jest would take long to transform it. */
function loadSwaggerUi(): any {
  const loaded = { exports: {} };
  const source = readFileSync(require.resolve('swagger-ui-dist/swagger-ui-bundle.js'), 'utf8');
  // It logs that there is no window.
  const quiet = { ...console, error: () => undefined };
  runInThisContext(`(function (module, exports, console) { ${source}\n})`)(loaded, loaded.exports, quiet);
  return (loaded.exports as any)({ validatorUrl: null });
}

const { sampleFromSchema } = loadSwaggerUi().fn.jsonSchema202012;

/** What "Try it out" fills in for a schema of a document. */
export function filledIn(schema: object, document: any): unknown {
  // Like Swagger UI's resolver, this leaves a reference to a class within that class as it is.
  const resolve = (node: any, around: string[]): any => {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map((item) => resolve(item, around));
    const { $ref, ...beside } = node;
    if (typeof $ref === 'string' && !around.includes($ref))
      return resolve({ ...document.components.schemas[$ref.split('/').at(-1)!], ...beside }, [...around, $ref]);
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, resolve(value, around)]));
  };
  const plain = runInThisContext('JSON').parse(JSON.stringify(resolve(schema, [])));
  return JSON.parse(JSON.stringify(sampleFromSchema(plain, { includeWriteOnly: true })));
}
