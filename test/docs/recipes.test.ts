// Runs the code of docs/guide/recipes. The package test runs the page on ORM entities, as only it installs an ORM.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEGACY_DECORATORS, PROJECT, ts } from '../support/compile';

function blocksOf(page: string, language: string): string[] {
  const text = readFileSync(join(PROJECT, 'docs/guide/recipes', page), 'utf8');
  const blocks = [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].filter((match) => match[1] === language);
  expect(blocks.length).toBeGreaterThan(0);
  return blocks.map((match) => match[2]);
}

/** Node's arguments for running TypeScript as an ES module. In the project's folder, `dtogate` is the built package. */
function argumentsFor(source: string): string[] {
  const compilerOptions = { ...LEGACY_DECORATORS, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ['--input-type=module', '--eval', ts.transpileModule(source, { compilerOptions }).outputText];
}

function run(source: string, env: Record<string, string> = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, argumentsFor(source), {
    cwd: PROJECT,
    env,
    encoding: 'utf8',
  });
  return { status, stdout: oneLine(stdout), stderr };
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();

/** What a block says that it prints: the comments on the lines after each `console.log`. */
function shownBy(source: string): string {
  const comments = [...source.matchAll(/console\.log\(.*\n((?:\/\/.*\n)+)/g)].map(([, lines]) => lines);
  expect(comments.length).toBeGreaterThan(0);
  return oneLine(comments.join('').replace(/^\/\//gm, ''));
}

test.each(['html-forms.md', 'patch.md'])('each example of %s prints what it shows, and no warning', (page) => {
  for (const source of blocksOf(page, 'ts')) {
    expect(run(source)).toEqual({ status: 0, stdout: shownBy(source), stderr: '' });
  }
});

describe('environment.md', () => {
  const [source] = blocksOf('environment.md', 'ts');
  const [good, bad] = blocksOf('environment.md', 'sh').map((command) =>
    Object.fromEntries([...command.matchAll(/(\w+)=(\S*)/g)].map(([, name, value]) => [name, value])),
  );

  test('the first command prints the settings', () => {
    expect(run(source, good)).toEqual({ status: 0, stdout: shownBy(source), stderr: '' });
  });

  test('the second stops with the messages that are shown', () => {
    expect(run(source, bad)).toEqual({ status: 1, stdout: '', stderr: blocksOf('environment.md', 'text')[0] });
  });

  test('an empty variable gets the default, and other variables pass in an app that rejects unknown keys', () => {
    const strict = `import { configure } from 'dtogate'; configure({ unknownKeys: 'reject' });\n${source}`;
    expect(run(strict, { ...good, PORT: '', EDITOR: 'vi' }).stdout).toContain('port: 3000,');
  });
});

test('the tests of testing.md pass', () => {
  for (const source of blocksOf('testing.md', 'ts')) {
    const { status, stdout, stderr } = run(source);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(new RegExp(`pass ${source.match(/^test\(/gm)!.length} . fail 0 `));
  }
});

test('swagger-ui.md serves the page, all that the page loads, and the API that it describes', async () => {
  const [source] = blocksOf('swagger-ui.md', 'ts');
  const sayPort = `server.on('listening', () => console.log(server.address().port));`;
  const child = spawn(process.execPath, argumentsFor(source + sayPort), {
    cwd: PROJECT,
    env: { PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  try {
    const [port] = await Promise.race([once(child.stdout, 'data'), closed]);
    const origin = `http://127.0.0.1:${Number(String(port))}`;

    const page = await (await fetch(`${origin}/docs`)).text();
    const loaded = [...page.matchAll(/(?:href=|src=|url: )["']([^"']+)/g)].map(async ([, path]) => {
      const response = await fetch(origin + path);
      await response.arrayBuffer();
      return `${response.status} ${response.headers.get('content-type')!.split(';')[0]}`;
    });
    expect(await Promise.all(loaded)).toEqual(['200 text/css', '200 text/javascript', '200 application/json']);

    const { paths, components } = (await (await fetch(`${origin}/openapi.json`)).json()) as any;
    expect(Object.keys(paths)).toEqual(['/users']);
    const statusFor = async (email: string) => {
      const headers = { 'content-type': 'application/json' };
      return (await fetch(`${origin}/users`, { method: 'POST', headers, body: JSON.stringify({ email }) })).status;
    };
    expect(await statusFor(components.schemas.SignUp.properties.email.examples[0])).toBe(200);
    expect(await statusFor('ada')).toBe(422);
  } finally {
    child.kill();
    await closed;
  }
});
