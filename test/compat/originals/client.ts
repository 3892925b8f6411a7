import { once } from 'node:events';
import { Agent, createServer, request, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { encode, type Sent } from '../../http/support';

export type Send = (line: string, sent?: Sent) => Promise<{ status: number; body: any }>;

const agent = new Agent({ keepAlive: true });
const servers: Server[] = [];

afterAll(() => {
  agent.destroy();
  for (const server of servers) server.close();
});

/** Serves an app that answers with JSON. Thousands of requests go to it, so they share a connection. */
export async function serve(listener: RequestListener): Promise<Send> {
  const server = createServer({ keepAliveTimeout: 300_000 }, listener).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  return async (line, sent = {}) => {
    const [method, path] = line.split(' ');
    const { payload, type } = await encode(sent);
    const headers = {
      ...sent.headers,
      ...(type && { 'content-type': type, 'content-length': Buffer.byteLength(payload ?? '') }),
    };
    const [response] = await once(
      request({ host: '127.0.0.1', port, method, path, headers, agent }).end(payload),
      'response',
    );
    const text = Buffer.concat(await response.toArray()).toString();
    return { status: response.statusCode, body: JSON.parse(text) };
  };
}

/** An Express 4 app whose middleware the test chooses for each request. A second segment is the param `field`. */
export async function serveExpress() {
  const express = require('express');
  let current: unknown[] = [];
  const app = express()
    .use(express.json())
    .use((req, res, next) =>
      express
        .Router()
        .all(/^\/\w+\/[^/]+$/.test(req.path) ? '/:route/:field' : '*', ...current, () => res.json({ body: req.body }))(
        req,
        res,
        next,
      ),
    )
    .use((error, _req, res, _next) =>
      res.status(error.status ?? 500).json({ code: error.code, thrown: String(error) }),
    );
  const send = await serve(app);
  return (middleware: unknown[], line: string, sent?: Sent) => {
    current = middleware;
    return send(line, sent);
  };
}

/** A query for one key. A list is the key repeated. */
export function queryOf(key: string, value: unknown): string {
  return value === undefined
    ? ''
    : `?${new URLSearchParams([value].flat().map((one): [string, string] => [key, String(one)]))}`;
}
