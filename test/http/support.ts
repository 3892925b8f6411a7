import { once } from 'node:events';
import { createServer, request, type IncomingHttpHeaders, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
  /** The parsed text, if it is JSON. */
  body: any;
  /** The errors as `source field:rule`. */
  errors: string[];
}

export interface Sent {
  json?: unknown;
  body?: string | Buffer;
  form?: string;
  multipart?: FormData;
  type?: string;
  headers?: Record<string, string>;
  chunked?: boolean;
}

/** Sends `'POST /path'` with the path exactly as written, which `fetch` would not. */
export type Send = ((line: string, sent?: Sent) => Promise<Reply>) & { port: number };

const servers: Server[] = [];

afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** Serves a Koa or an Express app until the test file ends. */
export async function serve(app: any): Promise<Send> {
  const listener: RequestListener = typeof app.callback === 'function' ? app.callback() : app;
  const server = createServer(listener).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return Object.assign((line: string, sent?: Sent) => send(port, line, sent), { port });
}

export async function encode(sent: Sent): Promise<{ payload?: string | Buffer; type?: string }> {
  if (sent.multipart) {
    const encoded = new Response(sent.multipart);
    return { type: encoded.headers.get('content-type') ?? '', payload: Buffer.from(await encoded.arrayBuffer()) };
  }
  if ('json' in sent) return { payload: JSON.stringify(sent.json), type: 'application/json' };
  return sent.form === undefined
    ? { payload: sent.body }
    : { payload: sent.form, type: 'application/x-www-form-urlencoded' };
}

async function send(port: number, line: string, sent: Sent = {}): Promise<Reply> {
  const [method, path] = line.split(' ');
  const { payload, type } = await encode(sent);
  const headers: Record<string, string | number> = { ...sent.headers };
  if (sent.type ?? type) headers['content-type'] = (sent.type ?? type) as string;
  if (sent.chunked) headers['transfer-encoding'] = 'chunked';
  else if (payload !== undefined) headers['content-length'] = Buffer.byteLength(payload);
  const outgoing = request({ host: '127.0.0.1', port, method, path, headers, agent: false }).end(payload);
  const [response] = await once(outgoing, 'response');
  outgoing.on('error', () => undefined);
  const text = Buffer.concat(await response.toArray()).toString();
  const body = text && /json/.test(response.headers['content-type'] ?? '') ? JSON.parse(text) : undefined;
  const errors = (body?.errors ?? []).map((one: any) => `${one.source ?? '-'} ${one.field}:${one.rule}`);
  return { status: response.statusCode, headers: response.headers, text, body, errors };
}

export function multipart(...parts: [key: string, value: string | Buffer, fileName?: string][]): Sent {
  const form = new FormData();
  for (const [key, value, fileName] of parts) {
    if (fileName === undefined) form.append(key, value.toString());
    else form.append(key, new Blob([Buffer.from(value as Buffer)]), fileName);
  }
  return { multipart: form };
}
