import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const HOST = '127.0.0.1';

/**
 * Starts a program that listens on PORT, hands `use` a way to post JSON or a form to it and its origin, ends it, and
 * gives what it printed. `args` may be a function of the port.
 */
export async function withServer(cwd, program, args, use) {
  const port = await freePort();
  const env = { ...process.env, PORT: String(port), FORCE_COLOR: '0' };
  const child = spawn(program, typeof args === 'function' ? args(port) : args, { cwd, env });
  const closed = once(child, 'close');
  const stop = () => child.kill();
  process.once('exit', stop);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  try {
    for (let tries = 0; !(await isListening(port)); tries++) {
      if (child.exitCode !== null || tries === 600) throw new Error(`nothing listens on PORT\n${output}`);
      await sleep(100);
    }
    const origin = `http://${HOST}:${port}`;
    await use((path, body) => post(origin + path, body), origin).catch((error) => {
      throw new Error(`${error.message}\n${output}`, { cause: error });
    });
  } finally {
    process.off('exit', stop);
    stop();
    await closed;
  }
  return output;
}

async function post(url, body) {
  const response = await fetch(url, {
    method: 'POST',
    ...(body instanceof FormData
      ? { body }
      : { headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }),
    signal: AbortSignal.timeout(60_000),
  });
  return { status: response.status, body: await response.json() };
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function isListening(port) {
  const socket = connect(port, HOST);
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}
