import { DefinitionError, defineRule, Required, Same } from 'dtogate';
import { ValidatedBody, ValidatedParam, ValidatedQuery } from 'dtogate/routing-controllers';
import {
  createExpressServer,
  createKoaServer,
  getFromContainer,
  getMetadataArgsStorage,
  JsonController,
  Post,
  useContainer,
} from 'routing-controllers';
import { Container, Service } from 'typedi';
import { validatedParametersOf } from '../../lib/http/controllers/parameters';
import { DRIVERS } from './drivers';

class Tag {
  @Required() name!: string;
}
class NoRules {
  name?: string;
}
interface Shape {
  name: string;
}

function refusalOf(declare: () => unknown): string {
  try {
    declare();
  } catch (error) {
    if (error instanceof DefinitionError) return error.message;
    throw error;
  }
  return 'no error';
}

describe('a mistake shows when the controller is loaded', () => {
  test.each<[RegExp, () => unknown]>([
    [
      /^A\.go, parameter 1: its type is an interface.*@ValidatedBody\(Dto\)/,
      () => {
        class A {
          go(@ValidatedBody() _: Shape) {}
        }
        return A;
      },
    ],
    [
      /^A\.go, parameter 2: NoRules has no rules/,
      () => {
        class A {
          go(_a: string, @ValidatedBody() _: NoRules) {}
        }
        return A;
      },
    ],
    [
      /write @ValidatedBody\(\[Dto\]\)/,
      () => {
        class A {
          go(@ValidatedBody() _: Tag[]) {}
        }
        return A;
      },
    ],
    [
      /its type is String/,
      () => {
        class A {
          go(@ValidatedQuery() _: string) {}
        }
        return A;
      },
    ],
    [
      /only a body can be a list/,
      () => {
        class A {
          go(@ValidatedQuery([Tag]) _: Tag[]) {}
        }
        return A;
      },
    ],
    [
      /imported in a cycle/,
      () => {
        class A {
          go(@ValidatedBody(undefined) _: Tag) {}
        }
        return A;
      },
    ],
    [
      /did you mean "partial"/,
      () => {
        class A {
          go(@ValidatedBody(Tag, { partail: true } as any) _: Tag) {}
        }
        return A;
      },
    ],
    [
      /^A\.go, parameter 1.*"integer"/,
      () => {
        class A {
          go(@ValidatedParam('id', 'intger') _: number) {}
        }
        return A;
      },
    ],
    [/goes on a parameter of an action/, () => ValidatedBody(Tag)(class {}, undefined as any, 0)],
    [/call it/, () => (ValidatedBody as any)(class {}.prototype, 'go', 0)],
    [/emitDecoratorMetadata/, () => ValidatedBody()(class {}.prototype, 'go', 0)],
  ])('%s', (message, declare) => {
    expect(refusalOf(declare)).toMatch(message);
  });
});

describe.each([createKoaServer, createExpressServer])(
  'a mistake that needs all modules shows when %p runs',
  (create) => {
    class Misspelt {
      @Required() password!: string;
      @Same('pasword') again?: string;
    }
    @JsonController()
    class Late {
      @Post('/') go(@ValidatedBody(() => NoRules) _: object) {}
    }
    @JsonController()
    class Deep {
      @Post('/') go(@ValidatedBody() _: Misspelt) {}
    }
    @JsonController()
    class Unrouted {
      @Post('/:userId/:idea') go(@ValidatedParam('id', 'integer') _: number) {}
    }

    test.each<[object, RegExp]>([
      [Late, /NoRules has no rules/],
      [Deep, /Misspelt\.again.*did you mean "password"/],
      [Unrouted, /has no param "id"/],
    ])('%p', (controller, message) => {
      expect(refusalOf(() => create({ controllers: [controller as any] }))).toMatch(message);
    });
  },
);

test("an action's validated parameters are on record", () => {
  class Base {
    go(
      @ValidatedParam('id', 'integer') _id: number,
      _other: string,
      @ValidatedBody([Tag], { bail: true }) _tags: Tag[],
    ) {}
  }
  const [id, tags] = validatedParametersOf(class extends Base {}, 'go');
  expect(id).toMatchObject({ index: 0, source: 'params', name: 'id' });
  expect({ ...tags, target: tags.target() }).toEqual({
    index: 2,
    source: 'body',
    options: { bail: true },
    target: [Tag],
  });
});

test('tools that read the metadata of routing-controllers see the class', () => {
  class Lister {
    go(@ValidatedQuery(Tag) _query: Shape, @ValidatedBody(() => [Tag]) _tags: Tag[]) {}
  }
  const params = getMetadataArgsStorage().filterParamsWithTargetAndMethod(Lister, 'go');
  expect(params.map(({ type, explicitType }) => [type, explicitType])).toEqual([
    ['body', Tag],
    ['queries', Tag],
  ]);
});

describe.each(DRIVERS)('on $name', (driver) => {
  @Service()
  class Names {
    readonly taken = new Set<string>();
    async isFree(name: string): Promise<boolean> {
      return !this.taken.has(name);
    }
  }
  const FreeName = defineRule({
    name: 'freeName',
    accepts: ['string'],
    async: true,
    message: ':attribute is taken',
    test: () => (name) => getFromContainer(Names).isFree(name),
  });
  class Signup {
    @Required() @FreeName() name!: string;
  }
  @Service()
  @JsonController()
  class Users {
    constructor(private readonly names: Names) {}
    @Post('/users') create(@ValidatedBody() user: Signup) {
      this.names.taken.add(user.name);
      return user;
    }
  }

  test("a rule uses a service from the app's container", async () => {
    useContainer(Container);
    const send = await driver.start({ controllers: [Users] });
    expect((await send('POST /users', { json: { name: 'ann' } })).body).toEqual({ name: 'ann' });
    expect((await send('POST /users', { json: { name: 'ann' } })).errors).toEqual(['body name:freeName']);
  });
});

test('a class for a parameter that is typed as a list is refused', () => {
  const declare = () => {
    class A {
      go(@ValidatedBody(Tag) _: Tag[]) {}
    }
    return A;
  };
  expect(refusalOf(declare)).toBe('A.go, parameter 1: its type is a list; write @ValidatedBody([Tag])');
});

test.each([createKoaServer, createExpressServer])(
  'an inherited action is refused, as it would run unchecked',
  (create) => {
    abstract class Base {
      @Post('/') go(@ValidatedBody() _: Tag) {}
    }
    @JsonController('/heir')
    class Heir extends Base {}
    @JsonController('/own')
    class Own extends Base {
      @Post('/') override go(@ValidatedBody() _: Tag) {}
    }
    expect(refusalOf(() => create({ controllers: [Heir] }))).toContain(
      'Heir.go: routing-controllers drops the parameters',
    );
    expect(refusalOf(() => create({ controllers: [Own] }))).toBe('no error');
  },
);
