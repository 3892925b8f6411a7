// `tsc --init` turns on `declaration`. A user's export then needs a type that can be written with our entry points
// alone, or it fails with "The inferred type cannot be named".
import { compileErrors, errorsIn, pathOf, programOf } from '../support/compile';

const IMPORTS = `
  import type { IncomingMessage } from 'node:http';
  import * as core from 'dtogate';
  import * as compat from 'dtogate/compat';
  import * as express from 'dtogate/express';
  import * as koa from 'dtogate/koa';
  import * as nest from 'dtogate/nest';
  import * as controllers from 'dtogate/routing-controllers';
  declare const req: IncomingMessage;
  export class User { name!: string; }`;

const EXPRESSIONS = [
  "core.defineSchema({ untyped: 'required', list: 'array', quoted: 'in:\"a,b\",c' })",
  'compat.fromConfirmJson([])',
  'compat.fromExpressjsCheck({})',
  'compat.fromGateman({})',
  'compat.fromKoaValidation({})',
  'compat.fromVerifijs({})',
  'compat.koaValidation()',
  'express.validated(req, { body: User })',
  'koa.validated({ req }, { body: User })',
  'nest.Returns(User)',
  'controllers.Returns(User)',
  'controllers.ValidatedBody(User, { partial: true })',
  "controllers.ValidatedParam('id', 'integer')",
];

test('the declaration file of what a user exports imports only entry points', () => {
  const source = IMPORTS + EXPRESSIONS.map((expression, index) => `\nexport const _${index} = ${expression};`).join('');
  const program = programOf({ source }, { noEmit: false, declaration: true, emitDeclarationOnly: true });
  expect(errorsIn(program)).toEqual([]);

  let written = '';
  program.emit(program.getSourceFile(pathOf('source')), (_name, text) => (written = text));
  expect(written.match(/export declare const/g)).toHaveLength(EXPRESSIONS.length);
  // Inside this repository TypeScript can reach any file of the build, and does so by a relative path.
  expect(written.match(/import\("\.[^"]*"\)\.\w+/g)).toBeNull();
});

test('`configure` takes undefined for an option under exactOptionalPropertyTypes, and still no wrong value', () => {
  const source = `import { configure } from 'dtogate';
    configure({ locale: undefined, warnings: undefined, errorBody: (error) => error.errors });
    configure({ locale: 5 });`;
  expect(compileErrors({ source }, { exactOptionalPropertyTypes: true })).toEqual([
    expect.stringMatching(/^source:3:/),
  ]);
});
