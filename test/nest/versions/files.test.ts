import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { Body, Controller, Post, UploadedFile, UploadedFiles, UseInterceptors } from '@nestjs/common';
import * as express from '@nestjs/platform-express';
import { configure, Each, FileSize, Integer, IsFile, Mime, Nested, Required, Upload } from 'dtogate';
import { ValidationPipe } from 'dtogate/nest';
import { major, PLATFORMS, serve, SET_UPS, withSetUps } from './support';

configure({ warnings: 'throw' });

class Profile {
  @Integer() age?: number;
  @Required() @Mime(['image/gif']) @FileSize({ max: 100 }) avatar!: Upload;
}
class Album {
  @IsFile() @FileSize({ max: 100 }) cover?: Upload;
  @Each(Mime(['image/gif'])) photos?: Upload[];
}
class Caption {
  @Integer() age?: number;
}

class Story {
  @Required() @Nested(() => Caption) caption!: Caption;
  @IsFile() cover?: Upload;
}

const GIF = Buffer.from('R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==', 'base64');
const gif = { name: 'a.gif', size: GIF.length, type: 'image/gif' };

function formOf(...parts: [string, string | Buffer][]) {
  const form = new FormData();
  for (const [key, value] of parts) {
    if (typeof value === 'string') form.append(key, value);
    else form.append(key, new Blob([new Uint8Array(value)], { type: 'image/gif' }), 'a.gif');
  }
  return form;
}

// Nest has interceptors for uploads on Fastify from version 12 on.
for (const [platform, setUp] of withSetUps(major >= 12 ? PLATFORMS : ['Express'])) {
  const { FileInterceptor, FileFieldsInterceptor, AnyFilesInterceptor }: typeof express =
    platform === 'Express' ? express : require('@nestjs/platform-fastify/multipart/index');
  const dest = mkdtempSync(join(tmpdir(), 'dtogate-nest-'));
  after(() => rmSync(dest, { recursive: true }));

  @Controller()
  class Routes {
    @Post('profile') @UseInterceptors(FileInterceptor('avatar')) profile(@Body() profile: Profile) {
      return profile;
    }
    @Post('disk') @UseInterceptors(FileInterceptor('avatar', { dest })) disk(@Body() profile: Profile) {
      return profile;
    }
    @Post('album') @UseInterceptors(AnyFilesInterceptor()) album(@Body() album: Album) {
      return album;
    }
    @Post('keyed') @UseInterceptors(AnyFilesInterceptor()) keyed(@Body('profile') profile: Profile) {
      return profile;
    }
    @Post('story') @UseInterceptors(AnyFilesInterceptor()) story(@Body() story: Story) {
      return story;
    }
    @Post('apart') @UseInterceptors(FileFieldsInterceptor([{ name: 'cover' }, { name: 'photos' }])) apart(
      @Body() caption: Caption,
      @UploadedFiles() album: Album,
    ) {
      return { caption, album };
    }
    @Post('named') @UseInterceptors(FileInterceptor('avatar')) named(
      @UploadedFile(new ValidationPipe(Profile)) profile: unknown,
    ) {
      return profile;
    }
    @Post('plain') @UseInterceptors(FileInterceptor('avatar')) plain(@UploadedFile() file: { originalname: string }) {
      return { name: file.originalname };
    }
  }

  describe(`Nest ${major} on ${platform}: file rules beside Nest's interceptors, ${setUp}`, () => {
    const { send } = serve(platform, { controllers: [Routes] }, SET_UPS[setUp]);

    test('a required file', async () => {
      assert.deepEqual((await send('POST /profile', formOf(['age', '3'], ['avatar', GIF]))).json, {
        age: 3,
        avatar: gif,
      });
      assert.deepEqual((await send('POST /profile', formOf(['avatar', GIF]))).json, { avatar: gif });
      assert.deepEqual((await send('POST /profile', formOf(['age', '3']))).errors, ['avatar:required']);
      assert.deepEqual((await send('POST /profile', formOf(['avatar', Buffer.from('text')]))).errors, ['avatar:mime']);
      assert.deepEqual((await send('POST /profile', { avatar: { originalname: 'a', path: dest, size: 1 } })).errors, [
        'avatar:file',
      ]);
    });

    test('optional files, and lists of them', async () => {
      assert.deepEqual((await send('POST /album', formOf(['photos', GIF]))).json, { photos: [gif] });
      assert.deepEqual((await send('POST /album', formOf(['cover', Buffer.alloc(200)]))).errors, ['cover:fileSize']);
      const mixed = formOf(['photos[]', GIF], ['photos[]', Buffer.from('text')]);
      assert.deepEqual((await send('POST /album', mixed)).errors, ['photos.1:mime']);
    });

    test('a file under a key of the body', async () => {
      const form = formOf(['profile[age]', '3'], ['profile[avatar]', GIF]);
      assert.deepEqual((await send('POST /keyed', form)).json, { age: 3, avatar: gif });
    });

    test('JSON that is sent as a file fills an object', async () => {
      const withJson = (key: string, text: string, file: string) => {
        const form = formOf([file, GIF]);
        form.append(key, new Blob([text], { type: 'application/json' }));
        return form;
      };
      const story = (text: string) => send('POST /story', withJson('caption', text, 'cover'));
      assert.deepEqual((await story('{"age":3}')).json, { caption: { age: 3 }, cover: gif });
      assert.deepEqual((await story('{"age":1.5}')).errors, ['caption.age:integer']);
      const { status, errors } = await story('{"age":');
      assert.deepEqual([status, errors], [400, ['caption:json']]);
      const keyed = await send('POST /keyed', withJson('profile', '{"age":3}', 'profile[avatar]'));
      assert.deepEqual(keyed.json, { age: 3, avatar: gif });
    });

    test('files in a parameter of their own', async () => {
      const { json } = await send('POST /apart', formOf(['age', '3'], ['cover', GIF]));
      assert.deepEqual(json, { caption: { age: 3 }, album: { cover: gif } });
      assert.deepEqual((await send('POST /apart', formOf(['cover', Buffer.alloc(200)]))).errors, ['cover:fileSize']);
      assert.deepEqual((await send('POST /named', formOf(['avatar', GIF]))).json, { avatar: gif });
      assert.deepEqual((await send('POST /named')).errors, ['avatar:required']);
      assert.deepEqual((await send('POST /plain', formOf(['avatar', GIF]))).json, { name: 'a.gif' });
    });

    test('the file of a denied request does not stay on disk', async () => {
      assert.equal((await send('POST /disk', formOf(['age', 'x'], ['avatar', GIF]))).status, 422);
      assert.equal(readdirSync(dest).length, 0);
      assert.equal((await send('POST /disk', formOf(['avatar', GIF]))).status, 201);
      assert.equal(readdirSync(dest).length, 1);
    });
  });
}
