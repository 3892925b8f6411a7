// Each entry point, in a project that has only that entry point's own framework.
import { join } from 'node:path';
import { run } from '../harness/commands.mjs';
import { HERE, read, writeFiles } from '../harness/files.mjs';
import { node, tsc } from '../harness/tools.mjs';

/** What the user of an entry point has installed. Any other, Koa's and Express's too, must do with nothing. */
const FRAMEWORKS = {
  'dtogate/routing-controllers': ['routing-controllers', 'class-validator', 'class-transformer'],
  'dtogate/nest': ['@nestjs/common', 'rxjs'],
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

function compile(project, specifiers, { typescript, files, ...resolution }) {
  const source = specifiers.map((specifier, index) => `export * as entry${index} from '${specifier}';\n`).join('');
  const compilerOptions = { ...resolution, target: 'ES2022', lib: ['ES2022'], types: ['node'], noEmit: true };
  const folder = writeFiles(join(project, resolution.moduleResolution), {
    ...Object.fromEntries(files.map((file) => [file, source])),
    'tsconfig.json': { files, compilerOptions: { ...compilerOptions, strict: true, skipLibCheck: false } },
  });
  return tsc(typescript, folder);
}
