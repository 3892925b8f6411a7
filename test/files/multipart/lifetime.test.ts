import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import fs from 'node:fs/promises';
import { request, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import os from 'node:os';
import { Readable } from 'node:stream';
import { json, text } from 'node:stream/consumers';
import { defineSchema, IsFile, MoveTo, type Upload } from 'dtogate';
import { classWith } from '../../support';
import { entriesOf, fileOf, pngOfSize, useFolders } from '../support';
import { CONTENT_TYPE, END, openRequest, partHead, post, serve, until, type Part } from './server';

const MB = 1024 * 1024;
const newFolder = useFolders();
const Form = defineSchema({ photo: 'required|image|fileSize:2mb', other: 'file', mode: 'string|in:ok,throw' });
const large = pngOfSize(MB / 2);
const photo: Part = ['photo', fileOf(large)];

let temporary: string;
const isClean = () => entriesOf(temporary).length === 0;

beforeEach(() => {
  temporary = newFolder();
  jest.spyOn(os, 'tmpdir').mockReturnValue(temporary);
});
afterEach(() => jest.restoreAllMocks());

async function startUpload(port: number): Promise<Socket> {
  const socket = await openRequest(port, MB);
  await new Promise((sent) => socket.write(Buffer.concat([Buffer.from(partHead('photo', 'a')), large]), sent));
  return socket;
}

test('files last until the response has ended, in memory as on disk', async () => {
  let files: Upload[] = [];
  const handle = ({ photo, other }) => ((files = [photo, other]), entriesOf(temporary).length);
  expect((await post(await serve(Form, { handle }), [photo, ['other', fileOf('a')]])).body).toBe(1);
  await until(isClean);
  for (const file of files) await expect(file.buffer()).rejects.toThrow(/its request is over/);
});

test('a moved file stays, and can still be read', async () => {
  let file: Upload | undefined;
  const port = await serve(classWith(IsFile(), MoveTo(newFolder())), { handle: ({ field }) => (file = field) });
  await post(port, [['field', fileOf(large)]]);
  await until(isClean);
  expect(readFileSync(file?.path as string).equals(large) && (await file?.buffer())?.equals(large)).toBe(true);
});

test('an undeclared file is not stored', async () => {
  const port = await serve(classWith(IsFile()), { handle: () => entriesOf(temporary) });
  expect((await post(port, [photo])).body).toEqual([]);
});

test('an abort within a file removes it', async () => {
  const socket = await startUpload(await serve(Form));
  await until(() => !isClean());
  socket.destroy();
  await until(isClean);
});

test('an abort while the handler runs removes the files', async () => {
  let isHandling = false;
  const port = await serve(Form, { handle: () => new Promise(() => (isHandling = true)) });
  const body = Buffer.concat([Buffer.from(partHead('photo', 'a')), large, Buffer.from(`\r\n${END}`)]);
  const socket = await openRequest(port, body.length);
  socket.write(body);
  await until(() => isHandling && !isClean());
  socket.destroy();
  await until(isClean);
});

test('an abort before the body is read ends the call', async () => {
  let [hasArrived, isDenied] = [false, false];
  const before = (incoming: IncomingMessage) =>
    new Promise((closed) => ((hasArrived = true), incoming.on('close', closed)));
  const socket = await openRequest(await serve(Form, { before, onDenial: () => (isDenied = true) }), MB);
  await until(() => hasArrived);
  socket.destroy();
  await until(() => isDenied);
});

test("a failing disk is the server's fault, and leaves nothing", async () => {
  const port = await serve(Form);
  const { open } = fs;
  const appendFile = () => Promise.reject(new Error('ENOSPC'));
  jest.spyOn(fs, 'open').mockImplementationOnce(async (...args) => Object.assign(await open(...args), { appendFile }));
  expect(await post(port, [photo])).toMatchObject({ status: 500, body: { thrown: 'ENOSPC' } });
  expect(entriesOf(temporary)).toEqual([]);

  rmSync(temporary, { recursive: true });
  expect(await post(port, [photo])).toMatchObject({ status: 500, body: { thrown: expect.stringContaining('ENOENT') } });
});

test('200 good, bad and aborted uploads leave no temporary file', async () => {
  let ended = 0;
  const handle = ({ mode }) => (mode === 'throw' ? Promise.reject(new Error('handler')) : ++ended);
  const port = await serve(Form, { handle, onDenial: () => ended++ });
  const created = jest.spyOn(fs, 'mkdtemp');
  const status = async (parts: Part[] | string) => (await post(port, parts)).status;
  const cases: [() => Promise<unknown>, unknown][] = [
    [() => status([photo]), 200],
    [() => status([photo, ['mode', 'bad']]), 422],
    [() => status([photo, ['mode', 'throw']]), 500],
    [() => status([['photo', fileOf(Buffer.alloc(MB / 2))]]), 422],
    [
      () =>
        status([
          ['other', fileOf(large)],
          ['photo', fileOf(pngOfSize(3 * MB))],
        ]),
      422,
    ],
    [() => status(`${partHead('photo', 'a')}${'a'.repeat(MB / 2)}`), 400],
    [async () => (await startUpload(port)).end().resume().writable, false],
    [async () => (await startUpload(port)).destroy().writable, false],
  ];
  for (let round = 0; round < 25; round++) {
    expect(await Promise.all(cases.map(([send]) => send()))).toEqual(cases.map(([, outcome]) => outcome));
  }
  await until(() => ended === 200 && isClean());
  expect(created.mock.calls.length).toBeGreaterThanOrEqual(150);
});

describe('an early refusal', () => {
  function* hugeBody(): Generator<Buffer> {
    const chunk = Buffer.alloc(MB / 16);
    yield Buffer.from(partHead('photo', 'a'));
    for (let count = 0; count < 500 * 16; count++) yield chunk;
    yield Buffer.from(`\r\n${END}`);
  }

  test.each(['http', 'fetch'])('of 500 MB reaches a %s client, and little of it is read', async (client) => {
    let socket: Socket | undefined;
    const port = await serve(Form, { before: (incoming) => (socket = incoming.socket) });
    const init = { method: 'POST', headers: { 'content-type': CONTENT_TYPE } };
    const url = `http://127.0.0.1:${port}/`;
    const body = Readable.from(hugeBody());
    let answer: unknown;
    if (client === 'fetch') answer = await (await fetch(url, { ...init, body, duplex: 'half' })).json();
    else {
      const outgoing = body.pipe(request(url, init)).on('error', () => undefined);
      answer = await json((await once(outgoing, 'response'))[0]);
    }
    expect(answer).toMatchObject({ status: 422, errors: [{ field: 'photo', rule: 'fileSize' }] });
    expect(entriesOf(temporary)).toEqual([]);
    await until(() => socket?.destroyed === true);
    expect(socket?.bytesRead).toBeLessThan(20 * MB);
  });

  test.each(['', 'Connection: close\r\n'])('reaches a client that sends all before it reads (%j)', async (headers) => {
    const body = Buffer.concat([Buffer.from(partHead('photo', 'a')), Buffer.alloc(15 * MB), Buffer.from(`\r\n${END}`)]);
    const socket = await openRequest(await serve(Form), body.length, headers);
    expect(await new Promise((sent) => socket.write(body, sent))).toBeFalsy();
    expect(await text(socket)).toMatch(/^HTTP\/1.1 422 .*connection: close.*at most 2 MB/is);
  });

  test('cuts off a client that never stops', async () => {
    const socket = await openRequest(await serve(Form), 600 * MB);
    let answer = '';
    socket.on('data', (chunk) => (answer += chunk));
    Readable.from(hugeBody()).pipe(socket);
    await until(() => socket.destroyed);
    expect(answer).toContain('at most 2 MB');
  });
});
