import { buildOpenApi } from 'dtogate/openapi';
import { expectValid } from './valid';

const info = { title: 'Wire', version: '1.0.0' };

async function written(route: object, details = {}): Promise<any> {
  const document: any = buildOpenApi({ info, routes: { 'POST /': route }, operations: { 'POST /': details } });
  await expectValid(document);
  return { ...document.paths['/'].post, schemes: document.components.securitySchemes };
}

describe('the encoding of a form', () => {
  const body = {
    name: 'string',
    'tags.*': 'string',
    'crop.x': 'integer',
    'lines.*.qty': 'integer',
    'deep.list.*': 'string',
    free: 'object',
  };
  const [repeated, brackets] = ['form', 'deepObject'].map((style) => ({ style, explode: true }));
  const json = { contentType: 'application/json' };

  test('in multipart repeats a list, and has JSON for what brackets cannot say', async () => {
    const { requestBody } = await written({
      body: { ...body, photo: 'required|image', extra: 'image', 'papers.*': 'file' },
    });
    expect(requestBody.content['multipart/form-data'].encoding).toEqual({
      ...{ tags: repeated, crop: brackets, lines: json, deep: json, free: json },
      photo: { contentType: 'image/*' },
    });
  });

  test('that is URL-encoded has no JSON', async () => {
    const type = 'application/x-www-form-urlencoded';
    const { requestBody } = await written({ body, headers: { 'content-type': `in:${type}` } });
    expect(requestBody.content[type].encoding).toEqual({
      tags: repeated,
      crop: brackets,
      lines: brackets,
      deep: brackets,
      free: brackets,
    });
  });
});

describe('the headers that are no parameters', () => {
  test.each([
    ['required|string|startsWith:Bearer', [{ bearerAuth: [] }], { type: 'http', scheme: 'bearer' }],
    ['required|regex:/^Bearer [\\w.-]+$/', [{ bearerAuth: [] }], { type: 'http', scheme: 'bearer' }],
    ['regex:/^Basic\\s/', [{ basicAuth: [] }, {}], { type: 'http', scheme: 'basic' }],
    ['required|string', [{ authorizationHeader: [] }], { type: 'apiKey', in: 'header', name: 'Authorization' }],
    [
      'required|startsWith:Bearer,Token',
      [{ authorizationHeader: [] }],
      { type: 'apiKey', in: 'header', name: 'Authorization' },
    ],
  ])('Authorization with %s is a security scheme', async (rules, security, scheme) => {
    const operation = await written({
      headers: { Authorization: rules, 'x-key': 'string' },
      query: { accept: 'string' },
    });
    expect(operation.parameters.map(({ name }) => name).sort()).toEqual(['accept', 'x-key']);
    expect([operation.security, Object.values(operation.schemes)]).toEqual([security, [scheme]]);
  });

  test("an operation's own security replaces it", async () => {
    const { security, schemes } = await written({ headers: { authorization: 'required|string' } }, { security: [] });
    expect([security, schemes]).toEqual([[], undefined]);
  });

  test('Content-Type and Accept give the media types', async () => {
    const headers = {
      'content-type': 'required|startsWith:application/merge-patch+json',
      accept: 'in:application/json,text/csv,*/*',
    };
    const { parameters, requestBody, responses } = await written({ headers, body: { name: 'string' } });
    expect(parameters).toBeUndefined();
    expect(Object.keys(requestBody.content)).toEqual(['application/merge-patch+json']);
    expect(Object.keys(responses[200].content)).toEqual(['application/json', 'text/csv']);
    expect(Object.keys(responses[422].content)).toEqual(['application/json']);
  });

  test('rules that name no media type change none', async () => {
    const { parameters, requestBody } = await written({
      headers: { 'content-type': 'required|string' },
      body: { name: 'string' },
    });
    expect([parameters, Object.keys(requestBody.content)]).toEqual([undefined, ['application/json']]);
  });
});
