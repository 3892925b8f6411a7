import type { AddressInfo } from 'node:net';
import { after, before } from 'node:test';
import { Module, type INestApplication, type INestMicroservice, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { ValidationInterceptor, ValidationPipe } from 'dtogate/nest';

/** The version of Nest that this copy of the tests runs on. */
export const major = Number(/nest-(\d+).build$/.exec(__dirname)![1]);

export const PLATFORMS = ['Express', 'Fastify'] as const;
export type Platform = (typeof PLATFORMS)[number];

type App = Pick<INestApplication, 'useGlobalPipes' | 'useGlobalInterceptors'> | INestMicroservice;

export const SET_UPS = {
  'with the pipe alone': (app: App) => void app.useGlobalPipes(new ValidationPipe()),
  'with the interceptor': (app: App) =>
    void app.useGlobalPipes(new ValidationPipe()).useGlobalInterceptors(new ValidationInterceptor()),
};
export type SetUp = keyof typeof SET_UPS;

export function withSetUps(platforms: readonly Platform[]): [Platform, SetUp][] {
  return platforms.flatMap((platform) => Object.keys(SET_UPS).map((name) => [platform, name] as [Platform, SetUp]));
}

export function moduleOf(metadata: ModuleMetadata) {
  @Module(metadata)
  class App {}
  return App;
}

/** Runs an app on 127.0.0.1 for the tests of the suite that this is called in. */
export function serve(platform: Platform, metadata: ModuleMetadata, setUp: (app: INestApplication) => unknown) {
  const server = { app: undefined as unknown as INestApplication, url: '', logged: [] as unknown[], send };
  before(async () => {
    const adapter = platform === 'Express' ? new ExpressAdapter() : new FastifyAdapter();
    const logger = { log() {}, warn() {}, error: (error: unknown) => server.logged.push(error) };
    server.app = await NestFactory.create(moduleOf(metadata), adapter, { logger, rawBody: true, abortOnError: false });
    await setUp(server.app);
    await server.app.listen(0, '127.0.0.1');
    server.url = `http://127.0.0.1:${(server.app.getHttpServer().address() as AddressInfo).port}`;
  });
  after(async () => {
    server.app.getHttpServer().closeAllConnections();
    await server.app.close();
  });

  /** `route` is such as `'POST /users'`. A body that is no text and no form goes as JSON. */
  async function send(route: string, body?: unknown, headers: Record<string, string> = {}) {
    const [method, path] = route.split(' ');
    const isRaw =
      body === undefined || typeof body === 'string' || body instanceof URLSearchParams || body instanceof FormData;
    const response = await fetch(server.url + path, {
      method,
      body: isRaw ? body : JSON.stringify(body),
      headers: isRaw ? headers : { 'content-type': 'application/json', ...headers },
    });
    const json: any = await response.json();
    return { status: response.status, headers: response.headers, json, errors: failuresIn(json) };
  }
  return server;
}

/** The errors of a body, each as `field:rule`. */
export function failuresIn(body: any): string[] | undefined {
  return body?.errors?.map((one) => `${one.field}:${one.rule}`);
}
