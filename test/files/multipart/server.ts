import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { connect, type AddressInfo, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Upload, type ValidateOptions } from 'dtogate';
import { parseMultipart } from '../../../lib/files/multipart';
import { execute, toValidationError } from '../../../lib/validate/execute';
import { settingsFor } from '../../../lib/validate/options';
import { validatorFor } from '../../../lib/validate/validators';

export const CONTENT_TYPE = 'multipart/form-data; boundary=B';
export const END = '--B--\r\n';

const servers: Server[] = [];

afterEach(() => {
  for (const server of servers.splice(0)) server.close().closeAllConnections();
});

export async function listen(
  handler: (request: IncomingMessage, response: ServerResponse) => unknown,
): Promise<number> {
  const server = createServer(handler).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}

export interface Route extends ValidateOptions {
  /** Runs before the body is read, as authorisation does. */
  before?(request: IncomingMessage): unknown;
  handle?(value: any): unknown;
  onDenial?(): void;
}

/** A server that answers with the valid DTO, its files described, or with the errors. */
export function serve(Dto: any, { before, handle = describeFiles, onDenial, ...options }: Route = {}): Promise<number> {
  const settings = settingsFor({ coerce: true, ...options }, { source: 'body', request: undefined as never });
  const validator = validatorFor(Dto, settings);
  return listen(async (request, response) => {
    try {
      await before?.(request);
      const received = await parseMultipart(request, response, validator.shape, settings);
      if (received.errors) throw toValidationError(received.errors, settings);
      const result = await execute(validator, received.body, settings);
      if (result.valid) return response.end(JSON.stringify((await handle(result.value)) ?? null));
      await received.discard();
      throw toValidationError(result.errors, settings);
    } catch (error: any) {
      onDenial?.();
      response.statusCode = error.status ?? 500;
      response.end(JSON.stringify(error.errors ? error : { thrown: error.message }));
    }
  });
}

export const digest = (bytes: string | Buffer): string => createHash('sha1').update(bytes).digest('hex');

async function describeFiles(value: unknown): Promise<unknown> {
  if (value instanceof Upload) {
    return { ...value.toJSON(), isOnDisk: value.path !== undefined, digest: digest(await value.buffer()) };
  }
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Promise.all(value.map(describeFiles));
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([k, v]) => [k, await describeFiles(v)])),
  );
}

export type Part = readonly [key: string, value: string | File];

export interface Answer {
  status: number;
  body: any;
  /** As `field:rule`. */
  errors: string[];
}

/** Posts a form, or a raw body, with `fetch`. */
export async function post(port: number, parts: readonly Part[] | string, type = CONTENT_TYPE): Promise<Answer> {
  const form = new FormData();
  if (typeof parts !== 'string') for (const [key, value] of parts) form.append(key, value);
  const sent = typeof parts === 'string' ? { body: parts, headers: { 'content-type': type } } : { body: form };
  // Unless it is told to follow no redirect, `fetch` keeps a copy of the body.
  const response = await fetch(`http://127.0.0.1:${port}/`, {
    method: 'POST',
    redirect: 'error',
    window: null,
    ...sent,
  });
  const body: any = await response.json();
  return { status: response.status, body, errors: body?.errors?.map(({ field, rule }) => `${field}:${rule}`) ?? [] };
}

/** The start of a part, up to its content. */
export const partHead = (key: string, filename?: string): string =>
  `--B\r\nContent-Disposition: form-data; name="${key}"` +
  `${filename === undefined ? '' : `; filename="${filename}"\r\nContent-Type: application/octet-stream`}\r\n\r\n`;

/** Opens a connection and sends the headers of a request. */
export async function openRequest(port: number, length: number, headers = ''): Promise<Socket> {
  const socket = connect({ port, host: '127.0.0.1', allowHalfOpen: true }).on('error', () => undefined);
  await once(socket, 'connect');
  socket.write(
    `POST / HTTP/1.1\r\nHost: a\r\nContent-Type: ${CONTENT_TYPE}\r\nContent-Length: ${length}\r\n${headers}\r\n`,
  );
  return socket;
}

/** Waits for something that the server does after it has answered. */
export async function until(isDone: () => boolean): Promise<void> {
  for (let tries = 0; !isDone() && tries < 2000; tries++) await sleep(10);
  expect(isDone()).toBe(true);
}
