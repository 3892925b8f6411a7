import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileErrors, LEGACY_DECORATORS, ts } from '../support/compile';
import { failures } from '../support';
import { validateClassSync } from 'dtogate';

const decorators = readFileSync(join(__dirname, 'fixtures/decorators.ts'), 'utf8');

const MODES = [
  ['legacy', LEGACY_DECORATORS],
  ['standard', {}],
] as const;

test.each(MODES)('%s decorators compile only on a property that fits', (_name, options) => {
  expect(compileErrors({ decorators }, options)).toEqual([]);
});

describe.each([...MODES, ['legacy without metadata', { experimentalDecorators: true }] as const])(
  '%s decorators',
  (_name, options) => {
    const source = `
    import { Check, Email, In, Integer, MaxLength, Regex, Required, Trim, UnknownKeys } from 'dtogate';
    @UnknownKeys('reject')
    export class Parent {
      @Required() @Trim() @MaxLength(6) @Email() email!: string;
      @In(['member', 'admin']) role = 'member';
      @Integer() age?: number;
    }
    @Check((child: Child) => child.age !== 13, { field: 'age' })
    export class Child extends Parent {
      @Regex(/^a/) override email: string = 'a@b.co';
    }`;

    test.each([ts.ScriptTarget.ES2020, ts.ScriptTarget.ES2022])('behave alike at target %i', (target) => {
      const { outputText } = ts.transpileModule(source, {
        compilerOptions: { ...options, target, module: ts.ModuleKind.CommonJS },
      });
      const compiled: any = {};
      // eslint-disable-next-line no-new-func -- the compiled module is run as Node would run it
      new Function('exports', 'require', outputText)(compiled, require);
      const { Parent, Child } = compiled;

      expect({ ...validateClassSync(Parent, { email: ' b@b.co ' }) }).toStrictEqual({
        email: 'b@b.co',
        role: 'member',
      });
      expect({ ...validateClassSync(Child, {}, { partial: true }) }).toStrictEqual({});
      expect(failures(Child, { email: 'nobody at all', other: 1 })).toEqual([
        'email:maxLength',
        'email:email',
        'email:regex',
        'other:unknownKey',
      ]);
      expect(failures(Child, { age: 13 })).toEqual(['age:check']);
    });
  },
);
