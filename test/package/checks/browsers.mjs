// Part of the group `runtimes`: what a bundle for a browser holds, and what it does in Chromium.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { withPage, withStrictPage } from '../harness/browser.mjs';
import { run } from '../harness/commands.mjs';
import { CHECKOUT, HERE, read, writeFiles } from '../harness/files.mjs';
import { bundle, NEUTRAL, PICTURE, recipeFolder } from '../harness/recipes.mjs';
import { withServer } from '../harness/server.mjs';
import { node, tool } from '../harness/tools.mjs';

const VITE = tool('vite/bin/vite.js');
const pageOf = (script) => `<!doctype html><main></main><script type="module" src="${script}"></script>`;
const SHOW =
  "const show = (value) => document.body.append(Object.assign(document.createElement('pre'), { textContent: JSON.stringify(value) }));";
const shown = async (page) => JSON.parse(await page.textContent('pre'));

const FORM_APP = {
  'index.html': pageOf('/main.tsx'),
  'main.tsx': `
    import { createRoot } from 'react-dom/client';
    import { SignUpForm } from './form';
    ${SHOW}
    createRoot(document.querySelector('main')).render(<SignUpForm onValid={show} />);`,
};

const THREE_FIELDS = `
  import { Email, In, MinLength, Required, tryValidateClassSync } from 'dtogate';
  class User {
    @Required() @Email() email!: string;
    @Required() @MinLength(8) password!: string;
    @In(['member', 'admin']) role?: string;
  }
  ${SHOW}
  show(tryValidateClassSync(User, { email: 'ada', password: 'a', role: 'owner' }).errors.map(({ rule }) => rule));`;

/** What three fields may weigh, minified and gzipped. It holds today's size; the goal is 30 kB. */
const MOST_BYTES = 41_300;

const FILE_LISTS = `
  import { defineSchema, tryValidateClass } from 'dtogate';
  const Post = defineSchema({ one: 'required|file', many: 'required|array|max:2', 'many.*': 'mime:txt' });
  ${SHOW}
  const outcomes = [];
  for (const coerce of [false, true]) {
    for (const names of ['', 'a', 'ab', 'abc']) {
      const chosen = new DataTransfer();
      for (const name of names) chosen.items.add(new File(['x'], name));
      const { value, errors } = await tryValidateClass(Post, { one: chosen.files, many: chosen.files }, { coerce });
      outcomes.push(value ?? errors.map(({ field, rule }) => field + ':' + rule));
    }
  }
  show(outcomes);`;

export function browserChecks(workspace) {
  const strictly = (folder, use) =>
    withStrictPage(writeFiles(join(folder, 'out'), { 'index.html': pageOf('/main.js') }), use);

  async function threeFields(name, source, options) {
    const folder = await recipeFolder(workspace, name, { 'main.ts': source });
    const files = await bundle(folder, 'main.ts', options);
    const trouble = await strictly(folder, async (page) =>
      assert.deepEqual(await shown(page), ['email', 'minLength', 'in']),
    );
    return { files, trouble, code: read(folder, 'out/main.js') };
  }

  async function compareSurveys(name, options, firstLine = '') {
    const files = await sampleFiles();
    const ruleStrings = [...NAMES.filter((one) => !HASHES.includes(one)), ...WITH_ARGUMENTS, 'zzzz'];
    const main = (end) => `${firstLine}
      import { survey } from './survey.mjs';
      const files = Object.entries(${JSON.stringify(files)}).map(([name, data]) =>
        [name, new File([Uint8Array.from(atob(data), (one) => one.charCodeAt(0))], name)]);
      const found = await survey(${JSON.stringify(ruleStrings)}, Object.fromEntries(files));
      ${end}`;
    const folder = await recipeFolder(workspace, name, {
      'survey.mjs': read(HERE, 'consumer/web/survey.mjs'),
      'on-node.mjs': main('console.log(JSON.stringify(found));'),
      'main.mjs': main(`${SHOW} show(found);`),
    });
    const { needsNode, ...onNode } = JSON.parse(await run(folder, node(24), 'on-node.mjs'));
    assert.deepEqual(Object.values(needsNode), [true, true, true, true]);
    assert.deepEqual(
      ruleStrings.filter((rules) => /there is no rule/.test(onNode.rules[rules])),
      ['zzzz'],
    );
    assert.doesNotMatch(JSON.stringify(WITH_ARGUMENTS.map((rules) => onNode.rules[rules])), /Error: /);
    assert.deepEqual(
      ['audio.webm', 'book', 'wide.svg', 'table', 'picture'].map((file) => onNode.files[file].extension),
      ['webm', 'xlsx', 'svg', 'csv', 'png'],
    );
    assert.equal(onNode.files.picture.wide.valid, true);
    assert.doesNotMatch(onNode.german, /is required/);
    assert.equal(onNode.schema.properties.email.format, 'email');

    await bundle(folder, 'main.mjs', options);
    const trouble = await strictly(folder, async (page) => {
      const { needsNode, ...inBrowser } = await shown(page);
      assert.deepEqual(inBrowser, onNode);
      for (const message of Object.values(needsNode)) assert.match(message, /dtogate needs .* Node\.js/);
    });
    assert.deepEqual(trouble, []);
  }

  return [
    [
      `a bundle of three fields has at most ${MOST_BYTES} bytes gzipped`,
      async () => {
        const { code } = await threeFields('size', THREE_FIELDS, { minify: true });
        const { length } = gzipSync(code, { level: 9 });
        assert.ok(length <= MOST_BYTES, `it has ${length}`);
      },
    ],
    [
      "a Vite build with react-hook-form runs in Chromium under script-src 'self'",
      async () => {
        const folder = await recipeFolder(workspace, 'vite', FORM_APP);
        const output = await run(folder, 'sh', '-c', '"$0" "$1" build 2>&1', node(24), VITE);
        assert.doesNotMatch(output, /externalized|warn/i);
        assert.deepEqual(await withStrictPage(join(folder, 'dist'), fillForm), []);
      },
    ],
    [
      "so does the form on Vite's development server",
      async () => {
        const folder = await recipeFolder(workspace, 'vite dev', FORM_APP);
        const args = (port) => [VITE, '--host', '127.0.0.1', '--port', String(port), '--strictPort'];
        await withServer(folder, node(24), args, async (_post, origin) =>
          assert.deepEqual(await withPage(origin, fillForm), []),
        );
      },
    ],
    [
      'in a browser, rule strings, files, a language and toJsonSchema give what they give on Node',
      () => compareSurveys('survey', { minify: true }),
    ],
    [
      'so they do if the bundler shakes nothing out',
      () =>
        compareSurveys(
          'unshaken',
          { treeShaking: false, ignoreAnnotations: true },
          "import * as core from 'dtogate'; import * as openapi from 'dtogate/openapi'; globalThis.kept = [core, openapi];",
        ),
    ],
    [
      "a file input's FileList is a file, or a list of files",
      async () => {
        const folder = await recipeFolder(workspace, 'file lists', { 'main.mjs': FILE_LISTS });
        await bundle(folder, 'main.mjs');
        const file = (name) => ({ name, size: 1, type: 'text/plain' });
        const expected = [
          ['one:required', 'many:required'],
          { one: file('a'), many: [file('a')] },
          ['one:file'],
          ['one:file', 'many:max'],
        ];
        assert.deepEqual(
          await strictly(folder, async (page) => assert.deepEqual(await shown(page), [...expected, ...expected])),
          [],
        );
      },
    ],
    [
      'a bundle of three fields holds only their rules',
      async () => {
        const { files, trouble, code } = await threeFields('three fields', THREE_FIELDS);
        assert.deepEqual(trouble, []);
        const foreign = files.filter((file) => !/^(?:dtogate\/|reflect-metadata\/|main\.ts)/.test(file));
        assert.deepEqual(
          foreign.filter((file) => !OF_IS_EMAIL.test(file)),
          [],
        );
        assert.deepEqual(
          files.filter((file) => /esm\/(?:files\/detection|notation|database|compiler\/emit)\//.test(file)),
          [],
        );
        const defined = NAMES.filter((name) => code.includes(`name: "${name}"`));
        assert.deepEqual(
          defined.filter((name) => ![...KINDS, ...IMPLIED].includes(name)),
          ['email', 'in', 'minLength', 'required'],
        );
      },
    ],
    [
      'Vite and esbuild bundle for a browser without the optional packages, and a rule names the one that it needs',
      async () => {
        const folder = writeFiles(join(await workspace.bareProject(), 'browser'), {
          'index.html': pageOf('/main.mjs'),
          'main.mjs': `
            import { validateValue } from 'dtogate';
            ${SHOW}
            validateValue(new File(['a'], 'a'), 'image').catch(({ message }) => show(message));`,
        });
        const namesIt = async (page) => assert.match(await shown(page), /needs the package "file-type"/);
        await bundle(folder, 'main.mjs');
        assert.deepEqual(await strictly(folder, namesIt), []);
        await run(folder, node(24), VITE, 'build');
        assert.deepEqual(await withStrictPage(join(folder, 'dist'), namesIt), []);
      },
    ],
    [
      'with the code generator in a bundle, a CSP sees one attempt, and none under codeGeneration: false',
      async () => {
        assert.deepEqual((await threeFields('attempt', THREE_FIELDS, NEUTRAL)).trouble, ['CSP: eval']);
        assert.deepEqual((await threeFields('no attempt', `import './no-code';${THREE_FIELDS}`, NEUTRAL)).trouble, []);
      },
    ],
  ];
}

/** `isEmail`, and what it requires. */
const OF_IS_EMAIL = /^validator\/lib\/(?:isEmail|isByteLength|isFQDN|isIP|util\/\w+)\.js$/;

/** The engine itself reports these, for a value of the wrong kind. */
const KINDS = ['array', 'bigint', 'boolean', 'date', 'file', 'integer', 'number', 'object', 'string'];
/** The engine itself declares these, as in a derived class. */
const IMPLIED = ['nullable', 'optional', 'prohibited'];

/** Without their arguments, these would not get as far as the package that they load. */
const WITH_ARGUMENTS = ['dateFormat:YYYY-MM-DD', 'postalCode:US', 'phone:en-US', 'regex:/^x$/', 'after:2020-01-01'];

/** Every name and alias of a rule or filter, from the API report. */
const NAMES = [
  ...new Set(
    read(HERE, 'api/rule-strings.md')
      .split('# Rules')[1]
      .match(/^[a-z]\w*/gm),
  ),
];
const HASHES = ['hash', 'md5', 'sha1', 'sha256', 'sha512'];

async function fillForm(page) {
  const submit = async (...messages) => {
    await page.click('button');
    await page.getByText(messages.at(-1)).waitFor();
    assert.deepEqual(await page.locator('p').allTextContents(), messages);
  };
  await page.fill('[name=email]', 'ada');
  await submit('email must be a valid e-mail address', 'password is required');
  await page.fill('[name=email]', ' ada@example.com ');
  await page.fill('[name=password]', 'correct horse');
  await page.fill('[name=seats]', '3');
  await page.setInputFiles('[name=avatar]', { name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('Hello') });
  await submit('avatar must be an image of type: jpg, png, gif, webp, avif, heic, bmp, tif');
  await page.setInputFiles('[name=avatar]', PICTURE);
  await page.click('button');
  assert.deepEqual(await shown(page), {
    email: 'ada@example.com',
    password: 'correct horse',
    plan: 'free',
    seats: 3,
    avatar: { name: 'swagger-ui.png', size: readFileSync(PICTURE).length, type: 'image/png' },
  });
}

/** Files of each kind that detection reads in its own way, in Base64 by name. */
async function sampleFiles() {
  const media = join(CHECKOUT, 'test/files/media');
  const workbook = new (createRequire(import.meta.url)('exceljs').Workbook)();
  workbook.addWorksheet('rows').addRow([1]);
  const files = {
    ...Object.fromEntries(readdirSync(media).map((name) => [name, readFileSync(join(media, name))])),
    picture: readFileSync(PICTURE),
    damaged: readFileSync(PICTURE).subarray(0, 18),
    book: await workbook.xlsx.writeBuffer(),
    table: Buffer.from('\ufeffa,b\n1,2\n', 'utf16le').swap16(),
    'wide.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="99" height="9"/>',
    empty: '',
  };
  return Object.fromEntries(Object.entries(files).map(([name, data]) => [name, Buffer.from(data).toString('base64')]));
}
