import { configure, DefinitionError, PartialType, Required } from 'dtogate';
import { validate } from 'dtogate/express';
import { ValidatedBody } from 'dtogate/routing-controllers';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import * as rc from 'routing-controllers';
import { DRIVERS } from './drivers';

class SignUp {
  @Required() email!: string;
}
class AdminSignUp extends SignUp {}
class Changes extends PartialType(SignUp) {}
class Plain {}

const logged = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
beforeEach(() => logged.mockClear());
afterEach(() => configure({ warnings: 'log' }));

@rc.JsonController()
class Doubtful {
  @rc.Post('/a') body(@rc.Body() _dto: SignUp) {}
  @rc.Post('/b') list(@rc.Body({ type: SignUp }) _dto: SignUp[]) {}
  @rc.Post('/c') field(@rc.BodyParam('user') _dto: AdminSignUp) {}
  @rc.Post('/d') mixed(@ValidatedBody() _dto: SignUp, @rc.QueryParams() _query: Changes) {}
  @rc.Get('/e') others(@rc.Params() _a: SignUp, @rc.HeaderParams() _b: SignUp, @rc.CookieParams() _c: SignUp) {}
  @rc.Post('/f') @rc.UseBefore(validate({ query: SignUp })) half(@rc.Body() _dto: SignUp) {}
}

@rc.JsonController()
class Sound {
  @rc.Post('/a') ours(@ValidatedBody() _dto: SignUp, @rc.CurrentUser() _user: SignUp) {}
  @rc.Post('/b') theirs(@rc.Body() _dto: Plain, @rc.QueryParam('q') _q: string, @rc.Params() _params: unknown) {}
  @rc.Post('/c') @rc.UseBefore(validate({ body: SignUp })) guarded(@rc.Body() _dto: SignUp) {}
}

test("routing-controllers' own decorators on a class of ours are logged once, with the line to write", () => {
  rc.createKoaServer({ controllers: [Doubtful] });
  rc.createExpressServer({ controllers: [Doubtful] });
  const lines = logged.mock.calls.map(([line]) => line.replace(", from 'dtogate/routing-controllers'", ''));
  expect(lines).toEqual(
    [
      'body, parameter 1: @Body() does not check the rules of SignUp; write @ValidatedBody(SignUp)',
      'list, parameter 1: @Body() does not check the rules of SignUp; write @ValidatedBody([SignUp])',
      `field, parameter 1: @BodyParam('user') does not check the rules of AdminSignUp; write @ValidatedBody() with a class whose field "user" has @Nested(() => AdminSignUp)`,
      'mixed, parameter 2: @QueryParams() does not check the rules of Changes; write @ValidatedQuery(Changes)',
      'others, parameter 1: @Params() does not check the rules of SignUp; write @ValidatedParams(SignUp)',
      'others, parameter 2: @HeaderParams() does not check the rules of SignUp; write @ValidatedHeaders(SignUp)',
      'others, parameter 3: @CookieParams() does not check the rules of SignUp; write @ValidatedCookies(SignUp)',
      'half, parameter 1: @Body() does not check the rules of SignUp; write @ValidatedBody(SignUp)',
    ].map((line) => `dtogate: Doubtful.${line}`),
  );
});

test.each(DRIVERS)(
  "on $name, 'throw' stops the server's creation, and a sound controller starts",
  async ({ start }) => {
    configure({ warnings: 'throw' });
    expect(() => start({ controllers: [Doubtful] })).toThrow(DefinitionError);
    await start({ controllers: [Sound] });
  },
);

test.each([
  ['dtogate', 'routing-controllers'],
  ['routing-controllers', 'dtogate'],
])('an app that imports only %s and then %s is told too', (...order) => {
  const script = `
    const loaded = Object.fromEntries(${JSON.stringify(order)}.map((name) => {
      const exported = require(name === 'dtogate' ? ${JSON.stringify(join(__dirname, '../../dist'))} : name);
      if (name !== 'dtogate') exported.getMetadataArgsStorage();
      return [name, exported];
    }));
    const { dtogate, 'routing-controllers': rc } = loaded;
    class SignUp {}
    dtogate.Required()(SignUp.prototype, 'email');
    class Users { create() {} }
    rc.Body({ type: SignUp })(Users.prototype, 'create', 0);
    rc.Post('/')(Users.prototype, 'create');
    rc.JsonController()(Users);
    console.warn = console.log;
    rc.createExpressServer({ controllers: [Users] });`;
  const output = execFileSync(process.execPath, ['-e', script], { cwd: __dirname, encoding: 'utf8' });
  expect(output).toContain('Users.create, parameter 1: @Body() does not check the rules of SignUp');
});
