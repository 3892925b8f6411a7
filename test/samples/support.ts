import { execFileSync } from 'node:child_process';
import { launch } from './launch.cjs';

export interface Answer {
  status: number;
  body: any;
}

/** Runs a built sample for the tests of a file or a `describe`. */
export function useSample(name: string, env: Record<string, string> = {}) {
  let running: { url: string; written: { stdout: string; stderr: string }; stop(): Promise<void> };
  beforeAll(async () => void (running = await launch(name, { env })));
  afterAll(() => running?.stop());
  afterEach(() => expect(running.written.stderr).toBe(''));

  return {
    url: (path = '') => running.url + path,

    /** Sends a form as it is, and any other body as JSON. */
    async send(method: string, path: string, body?: object, headers: Record<string, string> = {}): Promise<Answer> {
      const isForm = body instanceof FormData;
      const response = await fetch(running.url + path, {
        method,
        body: isForm ? body : JSON.stringify(body),
        // A kept connection would time out unseen while a test blocks the event loop.
        headers: { connection: 'close', ...(!isForm && { 'content-type': 'application/json' }), ...headers },
      });
      const isJson = response.headers.get('content-type')?.includes('json');
      return { status: response.status, body: isJson ? JSON.parse(await response.text()) : await response.text() };
    },

    /** Pastes each printed command into a shell, and checks the status that its title promises. */
    tryPrinted(): Answer[] {
      return [...running.written.stdout.matchAll(/\((\d{3})\).*\n +(curl .*\n.*)/g)].map(([, status, command]) => {
        const env = { ...process.env, no_proxy: '*' };
        const [head, body] = execFileSync('sh', ['-c', command], { env, encoding: 'utf8', stdio: 'pipe' }).split(
          '\r\n\r\n',
        );
        expect(head.split(' ')[1]).toBe(status);
        return { status: Number(status), body: JSON.parse(body) };
      });
    },
  };
}

/** An answer's status, and then its errors as `field:rule`. */
export function denial({ status, body }: Answer): (number | string)[] {
  return [status, ...(body.errors ?? []).map(({ field, rule }) => `${field}:${rule}`)];
}
