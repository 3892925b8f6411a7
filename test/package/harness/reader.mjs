// Does what a page of the docs tells its reader to do, block by block, in an empty folder.
import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './commands.mjs';
import { read, writeFiles } from './files.mjs';
import { withServer } from './server.mjs';

/** `npm run` puts the checkout's programs on the PATH, where they would hide that a page installs too little. */
const PATH = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));

/** The arguments with which `env` runs a line in a shell. */
const inShell = (line) => [`PATH=${PATH.join(delimiter)}`, 'npm_config_audit=false', 'sh', '-ec', line];

/**
 * Follows a page, and gives the responses. All that differs from what a reader types is the
 * tarball in the place of the package's name, and a free port. The page's blocks mean:
 *
 * - `ts`: a whole file, which a comment on its first line names.
 * - `diff`: changes to the file that is named in the same way. A line of `@@` stands for lines that are not shown.
 * - `sh` that ends in `node`: how to build and start the server. It is done again after each change to a file.
 * - `sh` that starts with `curl`: a request. The next block shows what it prints: `http` for a status line and
 *   a body, or `json`.
 * - any other `sh`: commands to run once.
 */
export async function follow(workspace, name, page) {
  const folder = join(workspace.folder, name);
  mkdirSync(folder);
  const blocks = [...page.matchAll(/^```(\w*)\n(.*?)\n```$/gms)].map(([, language, text]) => ({ language, text }));
  const responses = [];
  let start;

  while (blocks.length > 0) {
    if (isRequest(blocks[0])) {
      assert.ok(start, 'the page sends a request before it starts a server');
      const exchanges = [];
      while (isRequest(blocks[0])) exchanges.push(blocks.splice(0, 2));
      responses.push(...(await serve(folder, start, exchanges)));
      continue;
    }
    const { language, text } = blocks.shift();
    if (language === 'ts') writeFiles(folder, { [fileNameOf(text)]: `${text}\n` });
    else if (language === 'diff') applyDiff(folder, text);
    else if (language !== 'sh') assert.fail(`There is nothing to do with this block:\n${text}`);
    else if (/(^|\n)node .*$/.test(text)) start = text.split('\n');
    else await run(folder, 'env', ...inShell(withTarball(workspace, text)));
  }
  return responses;
}

const isRequest = (block) => block?.language === 'sh' && block.text.startsWith('curl ');

function fileNameOf(text) {
  return /^ ?\/\/ ([\w.-]+)\n/.exec(text)?.[1] ?? assert.fail(`This block names no file:\n${text}`);
}

function withTarball({ manifest, tarball }, commands) {
  return commands.replace(/^npm install .*/gm, (line) =>
    line
      .split(' ')
      .map((word) => (word === manifest.name ? `'${tarball}'` : word))
      .join(' '),
  );
}

function applyDiff(folder, diff) {
  const name = fileNameOf(diff);
  let source = read(folder, name);
  for (const hunk of diff.slice(diff.indexOf('\n') + 1).split('\n@@\n')) {
    const without = (sign) =>
      hunk
        .split('\n')
        .filter((line) => !line.startsWith(sign))
        .map((line) => `${line.slice(1)}\n`)
        .join('');
    const around = source.split(without('+'));
    assert.equal(around.length, 2, `${name} must hold these lines once:\n${without('+')}`);
    source = around.join(without('-'));
  }
  writeFiles(folder, { [name]: source });
}

async function serve(folder, start, exchanges) {
  await run(folder, 'env', ...inShell(start.slice(0, -1).join('\n')));
  const responses = [];
  // With `exec` the server takes the shell's place, so ending that one process ends it.
  const output = await withServer(folder, 'env', inShell(`exec ${start.at(-1)}`), async (_post, origin) => {
    for (const [request, shown] of exchanges) {
      const parse = PARSERS[shown?.language] ?? assert.fail(`No response is shown for:\n${request.text}`);
      const command = request.text.replace('127.0.0.1:3000', new URL(origin).host);
      assert.notEqual(command, request.text, `This request is not for the page's server:\n${request.text}`);
      const response = parse(await run(folder, 'env', ...inShell(command)));
      assert.equal(response, parse(shown.text), `${request.text}\nis answered with\n${response}`);
      responses.push(response);
    }
  });
  assert.doesNotMatch(output, /dtogate: /, 'the server must log no warning');
  return responses;
}

/** Each gives text, so that the order of keys counts and white space does not. */
const PARSERS = {
  json: (text) => JSON.stringify(JSON.parse(text)),
  http(text) {
    const lines = text.split(/\r?\n/);
    return `${lines[0]}\n${PARSERS.json(lines.slice(lines.indexOf('')).join('\n'))}`;
  },
};
