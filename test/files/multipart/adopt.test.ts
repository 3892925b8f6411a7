import express from 'express';
import Koa from 'koa';
import { koaBody } from 'koa-body';
import multer from 'multer';
import { defineSchema, tryValidateClass } from 'dtogate';
import { adoptFiles, isMultipart, needsParsing, parseMultipart } from '../../../lib/files/multipart';
import { resolveTarget } from '../../../lib/model/resolve';
import { settingsFor } from '../../../lib/validate/options';
import { entriesOf, fileOf, png, useFolders } from '../support';
import { END, listen, partHead, post, type Part } from './server';

const newFolder = useFolders();
const Form = defineSchema({ title: 'required|string', cover: 'image', 'photos.*': 'file' });
const cover: Part = ['cover', fileOf(png(), 'é履.txt')];

async function answer(request: any, body: unknown, ...holders: object[]): Promise<unknown> {
  expect([isMultipart(request), needsParsing(request)]).toEqual([true, false]);
  const received = adoptFiles(body, request, ...holders);
  const result = await tryValidateClass(Form, received.body, { coerce: true });
  if (!result.valid) await received.discard();
  return result.valid ? result.value : result;
}

const withExpress = (parser: express.RequestHandler) =>
  listen(express().use(parser, async (request, response) => response.json(await answer(request, request.body))));

function withKoaBody(uploadDir: string): Promise<number> {
  const app = new Koa();
  app.use(koaBody({ multipart: true, formidable: { uploadDir, allowEmptyFiles: true, minFileSize: 0 } }));
  app.use(async (ctx) => (ctx.body = await answer(ctx.req, ctx.request.body, ctx.request)));
  return listen(app.callback());
}

describe.each<[string, (folder: string) => Promise<number>, number]>([
  ['multer in memory', () => withExpress(multer().any()), 0],
  ['multer on disk', (dest) => withExpress(multer({ dest }).fields([{ name: 'cover' }, { name: 'photos[]' }])), 3],
  ['koa-body', withKoaBody, 3],
])('the files of %s', (_, start, kept) => {
  test("join the body, and stay the parser's", async () => {
    const folder = newFolder();
    const photos: Part[] = ['1', '2'].map((name) => ['photos[]', fileOf(name, name)]);
    const { body } = await post(await start(folder), [['title', 'a'], cover, ...photos]);
    expect(body).toMatchObject({ title: 'a', cover: { name: 'é履.txt', size: png().length, type: 'image/png' } });
    expect(body.photos.map(({ name }) => name).sort()).toEqual(['1', '2']);
    expect(entriesOf(folder)).toHaveLength(kept);
  });

  test('are removed after a refusal', async () => {
    const folder = newFolder();
    expect((await post(await start(folder), [cover])).errors).toEqual(['title:required']);
    expect(entriesOf(folder)).toEqual([]);
  });

  test('cannot be forged or replaced by text', async () => {
    const port = await start(newFolder());
    const forged = ['path', 'filepath', 'originalname', 'size'].map((key): Part => [`cover[${key}]`, __filename]);
    expect((await post(port, [['title', 'a'], ...forged])).errors).toEqual(['cover:file']);
    expect((await post(port, [['title', 'a'], ['cover', 'a'], cover])).errors).toEqual(['cover:file']);
  });

  test('leave out an empty file input', async () => {
    const raw = `${partHead('title')}a\r\n${partHead('cover', '')}\r\n${END}`;
    expect((await post(await start(newFolder()), raw)).body).toEqual({ title: 'a' });
  });
});

test("multer's single file is adopted once, whoever holds it", async () => {
  const port = await listen(
    express().use(multer().single('cover'), async (request, response) =>
      response.json(await answer(request, request.body, { file: request.file })),
    ),
  );
  expect((await post(port, [['title', 'a'], cover])).body.cover.type).toBe('image/png');
});

test('a body without files is given back as it is', () => {
  const body = [{ files: { cover: { originalname: 'a', path: __filename, size: 1 } } }];
  expect(adoptFiles(body, {}, undefined).body).toBe(body);
});

test('a request that we parsed gives the same result again, and is not changed', async () => {
  const port = await listen(async (request, response) => {
    const parse = () => parseMultipart(request, response, resolveTarget(Form), settingsFor(undefined));
    const first = await parse();
    response.end(
      JSON.stringify([needsParsing(request), first === (await parse()), 'body' in request, 'files' in request]),
    );
  });
  expect((await post(port, [cover])).body).toEqual([true, true, false, false]);
});
