import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tryValidateValueSync } from 'dtogate';

const HOST = '127.0.0.1';

/** Serves a sample on this machine only, on port 3000 or `PORT`, and gives its URL. */
export async function serve(app: RequestListener): Promise<string> {
  const port = tryValidateValueSync(process.env.PORT, 'label:PORT|integer|port|default:3000', { coerce: true });
  if (!port.valid) quit(port.errors[0].message);

  const server = createServer(app).listen(Number(port.value), HOST);
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) =>
    quit(
      error.code === 'EADDRINUSE'
        ? `Port ${port.value} is in use. Set PORT to another one, or to 0 for any that is free.`
        : `Cannot listen on port ${port.value}: ${error.message}`,
    ),
  );
  return `http://${HOST}:${(server.address() as AddressInfo).port}`;
}

/** Prints a POST to try, as a command for a POSIX shell. */
export function suggest(title: string, url: string, body: object): void {
  const json = JSON.stringify(body).replaceAll("'", "'\\''");
  console.log(`\n${title}\n  curl -i ${url} -H 'Content-Type: application/json' \\\n    -d '${json}'`);
}

function quit(reason: string): never {
  console.error(reason);
  process.exit(1);
}
