// Writes into build/ what the tests of ORMs import: the recipes of docs/integrations/orms.md, and a Prisma client
// for each database.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const here = import.meta.dirname;
const build = join(here, 'build');
rmSync(build, { recursive: true, force: true });
mkdirSync(join(build, 'recipes'), { recursive: true });

for (const section of readFileSync(join(here, '../../../docs/integrations/orms.md'), 'utf8').split(/^## /m)) {
  const name = section.split('\n', 1)[0].toLowerCase().replace(/\W+/g, '-');
  [...section.matchAll(/^```ts\n(.*?)^```/gms)].forEach(([, code], index) => {
    writeFileSync(join(build, 'recipes', `${name}${index || ''}.ts`), code);
  });
}

const model = readFileSync(join(here, 'orms/member.prisma'), 'utf8');
for (const provider of ['postgresql', 'mysql', 'sqlite']) {
  const schema = join(build, `${provider}.prisma`);
  const generator = `provider = "prisma-client"\noutput = "prisma/${provider}"\nmoduleFormat = "cjs"\nimportFileExtension = ""`;
  writeFileSync(schema, `generator client {\n${generator}\n}\ndatasource db {\nprovider = "${provider}"\n}\n${model}`);
  execFileSync(process.execPath, [join(here, 'node_modules/prisma/build/index.js'), 'generate', '--schema', schema], {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: {
      ...process.env,
      CHECKPOINT_DISABLE: '1',
      DO_NOT_TRACK: '1',
      PRISMA_HIDE_UPDATE_MESSAGE: '1',
      // Only migrations run this engine, but Prisma downloads it at start-up unless it is told of one.
      PRISMA_SCHEMA_ENGINE_BINARY: '/usr/bin/false',
    },
  });
}
