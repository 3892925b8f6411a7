// Each entry point, in a project that has only that entry point's own framework.
import { join } from 'node:path';
import { buildProgram } from '../harness/builds.mjs';
import { run } from '../harness/commands.mjs';
import { HERE, read, writeFiles } from '../harness/files.mjs';
import { node, tsc } from '../harness/tools.mjs';

/** What the user of an entry point has installed. Any other, Koa's and Express's too, must do with nothing. */
const FRAMEWORKS = {
  'dtogate/routing-controllers': ['routing-controllers', 'class-validator', 'class-transformer'],
  'dtogate/nest': ['@nestjs/common', 'rxjs'],
  'dtogate/class-validator': ['class-validator', 'class-transformer'],
  'dtogate/class-validator/nest': ['@nestjs/common', 'rxjs', 'class-validator', 'class-transformer'],
  'dtogate/class-validator/routing-controllers': ['routing-controllers', 'class-validator', 'class-transformer'],
};

/** TypeScript 6 deprecates node10, and 7 has dropped it. */
const RESOLUTIONS = [
  { typescript: 5, moduleResolution: 'node10', module: 'commonjs', files: ['types.ts'] },
  { typescript: 6, moduleResolution: 'node16', module: 'node16', files: ['types.cts', 'types.mts'] },
  { typescript: 7, moduleResolution: 'bundler', module: 'esnext', files: ['types.ts'] },
];

export function checks(workspace) {
  const standalone = workspace.exports.filter(({ name }) => !FRAMEWORKS[name]);
  const groups = [standalone, ...workspace.exports.filter(({ name }) => FRAMEWORKS[name]).map((one) => [one])];
  return groups.flatMap((group) => {
    const names = group.map(({ name }) => name).join(', ');
    const specifiers = group.flatMap(({ entryPoints }) => entryPoints.map(({ specifier }) => specifier));
    const project = () => workspace.project(...(FRAMEWORKS[group[0].name] ?? []));
    return [
      [`require and import agree on ${names}`, async () => load(await project(), specifiers)],
      ...(group === standalone ? [[`a bundle of ${names}`, () => bundle(workspace, specifiers)]] : []),
      ...RESOLUTIONS.map((resolution) => [
        `types under ${resolution.moduleResolution} of ${names}`,
        async () => compile(await project(), specifiers, resolution),
      ]),
    ];
  });
}

async function load(project, specifiers) {
  writeFiles(project, { 'entry-point.mjs': read(HERE, 'consumer/entry-point.mjs') });
  // A process for each, so that none relies on another having been loaded.
  for (const specifier of specifiers) await run(project, node(20), 'entry-point.mjs', specifier);
}

const importAll = (specifiers) => specifiers.map((one, index) => `export * as entry${index} from '${one}';\n`).join('');

/** A bundler follows even a lazy `require`, and stops at one for a framework or an optional package that is missing. */
async function bundle(workspace, specifiers) {
  const combination = { compiler: 'esbuild', decorators: 'legacy', format: 'CommonJS', node: 20 };
  const { folder, args } = await buildProgram(await workspace.bareProject(), 'all', importAll(specifiers), combination);
  await run(folder, node(20), ...args);
}

function compile(project, specifiers, { typescript, files, ...resolution }) {
  const compilerOptions = { ...resolution, target: 'ES2022', lib: ['ES2022'], types: ['node'], noEmit: true };
  const folder = writeFiles(join(project, resolution.moduleResolution), {
    ...Object.fromEntries(files.map((file) => [file, importAll(specifiers)])),
    'tsconfig.json': { files, compilerOptions: { ...compilerOptions, strict: true, skipLibCheck: false } },
  });
  return tsc(typescript, folder);
}
