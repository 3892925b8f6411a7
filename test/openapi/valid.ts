import { compileErrors, validate } from '@readme/openapi-parser';

/** Runs a real OpenAPI validator, on a copy because it resolves references in place. */
export async function expectValid(document: object): Promise<void> {
  const result = await validate(JSON.parse(JSON.stringify(document)), { resolve: { external: false } });
  expect(result.valid || compileErrors(result)).toBe(true);
}
