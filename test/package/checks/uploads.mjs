// Uploads with what the main install lacks: other versions of multer, Bun, Swagger's client and a real xlsx writer.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { copyFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { run } from '../harness/commands.mjs';
import { CHECKOUT, HERE } from '../harness/files.mjs';
import { bun } from '../harness/tools.mjs';
import { locked } from '../harness/workspace.mjs';

const requireTool = createRequire(import.meta.url);
const requireIn = (project) => createRequire(join(project, 'package.json'));

const ROUTES = {
  'POST /listings': {
    headers: { authorization: 'required|string|startsWith:Bearer' },
    body: {
      größe: 'integer',
      paper: 'required|file|fileSize:1mb',
      'tags.*': 'string',
      'crop.x': 'integer',
      'lines.*.qty': 'required|integer',
      'deep.sizes.*': 'integer',
    },
  },
  'POST /form': {
    headers: { 'content-type': 'in:application/x-www-form-urlencoded' },
    body: { 'tags.*': 'string', 'crop.x': 'integer' },
  },
};

/** Serves `ROUTES` from a project while `use` runs. A route answers with its body, and a failure with its message. */
async function serving(project, use) {
  const require = requireIn(project);
  const express = require('express');
  const server = express()
    .use(express.urlencoded(), require('dtogate/express').validateRoutes(ROUTES))
    .use((request, response) => response.json(request.body))
    .use((error, _request, response, _next) => response.status(500).json(error.message))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close().closeAllConnections();
  }
}

async function post(url, parts, headers) {
  const form = new FormData();
  for (const [key, value] of Object.entries(parts)) form.append(key, value);
  const response = await fetch(`${url}/listings`, {
    method: 'POST',
    headers: { authorization: 'Bearer a', ...headers },
    body: typeof parts === 'string' ? parts : form,
    signal: AbortSignal.timeout(30_000),
  });
  return [response.status, await response.json()];
}

export function checks(workspace) {
  /** Without optional packages, dtogate finds the multer that the app has. */
  async function withMulter(version, use) {
    const packages = [`multer@${version}`, locked('file-type'), locked('express')];
    const project = await workspace.install(workspace.tarball, '--omit=optional', ...packages);
    assert.equal(requireIn(join(project, 'node_modules/dtogate'))('multer/package.json').version, version);
    await serving(project, use);
  }

  return [
    ...['2.0.2', '1.4.5-lts.2'].map((version) => [
      `multer ${version} in place of ours reads an upload, and stops at a bad one`,
      () =>
        withMulter(version, async (url) => {
          const paper = new File(['a'.repeat(400_000)], 'Zoë "写真".txt');
          assert.deepEqual(await post(url, { größe: '3', paper, lines: new Blob(['[{"qty":1}]']) }), [
            200,
            { größe: 3, paper: { name: paper.name, size: paper.size, type: 'text/plain' }, lines: [{ qty: 1 }] },
          ]);
          const ruleOf = async (...sent) => (await post(url, ...sent))[1].errors[0].rule;
          assert.equal(await ruleOf({ paper: new File([Buffer.alloc(2_000_000)], 'a') }), 'fileSize');
          const cutOff = '--B\r\nContent-Disposition: form-data; name="paper"; filename="a"\r\n\r\nabc';
          assert.equal(await ruleOf(cutOff, { 'content-type': 'multipart/form-data; boundary=B' }), 'multipart');
        }),
    ]),
    [
      'multer 1.4.4 fails at once, and says what to install',
      () =>
        withMulter('1.4.4', async (url) => {
          const [status, message] = await post(url, { paper: new File(['a'], 'a.txt') });
          assert.equal(status, 500);
          assert.match(message, /npm install multer@2/);
        }),
    ],
    [
      "Swagger's client sends lists, objects and a token as the document says",
      async () => {
        const project = await workspace.project('express');
        const { buildOpenApi } = requireIn(project)('dtogate/openapi');
        await serving(project, async (url) => {
          const spec = { ...buildOpenApi({ info: { title: 'a', version: '1' }, routes: ROUTES }), servers: [{ url }] };
          const client = await requireTool('swagger-client')({ spec, authorizations: { bearerAuth: 'token' } });
          const send = async (operationId, requestBody) => (await client.execute({ operationId, requestBody })).body;
          const flat = { tags: ['a,b', 'c'], crop: { x: 1 } };
          const fields = { ...flat, lines: [{ qty: 1 }, { qty: 2 }], deep: { sizes: [3, 4] } };
          assert.deepEqual(await send('postListings', { ...fields, paper: new File(['a'], 'a.txt') }), {
            ...fields,
            paper: { name: 'a.txt', size: 1, type: 'text/plain' },
          });
          assert.deepEqual(await send('postForm', flat), flat);
        });
      },
    ],
    [
      'a workbook of over 1 MiB that exceljs has streamed is an xlsx',
      async () => {
        const { defineSchema, validateClass } = requireIn(await workspace.project('express'))('dtogate');
        const stream = new PassThrough();
        const written = buffer(stream);
        const workbook = new (requireTool('exceljs').stream.xlsx.WorkbookWriter)({ stream });
        const sheet = workbook.addWorksheet('rows');
        for (let row = 0; row < 3000; row++)
          sheet.addRow([createHash('shake256', { outputLength: 500 }).update(`${row}`).digest('hex')]).commit();
        await workbook.commit();
        const { book } = await validateClass(defineSchema({ book: 'mime:xlsx' }), {
          book: new File([await written], 'blob'),
        });
        assert.ok(book.size > 1024 * 1024);
        assert.equal(book.extension, 'xlsx');
      },
    ],
    [
      "Bun's File is a file",
      async () => {
        const project = await workspace.project('express');
        copyFileSync(join(HERE, 'consumer/bun-files.mjs'), join(project, 'bun-files.mjs'));
        const sound = join(CHECKOUT, 'test/files/media/audio.webm');
        // Bun is to send no crash report, and to fetch no package.
        await run(project, 'env', 'DO_NOT_TRACK=1', bun(), '--no-install', 'bun-files.mjs', sound);
      },
    ],
  ];
}
