import { isDtoClass } from '../../model/classes/inheritance';
import { className } from '../../model/declarations/metadata';
import { warn } from '../../model/errors/warning';
import { bodyCheckers } from '../exchange/body-checkers';

/** What routing-controllers records of a decorated parameter. */
interface Parameter {
  type: string;
  object: object;
  method: string;
  index: number;
  name?: string;
  explicitType?: unknown;
  /** Ours have one, and routing-controllers' own have none. */
  transform?: unknown;
}

/** The members of routing-controllers' metadata storage that we use. */
interface Storage {
  uses: { target: unknown; method?: string; middleware: object; afterAction: boolean }[];
  filterParamsWithTargetAndMethod(target: unknown, method: string): Parameter[];
}

/** The global that routing-controllers keeps its metadata in. */
const STORAGE = 'routingControllersMetadataArgsStorage';

/** For each type of parameter: routing-controllers' decorator, and ours for that part of the request. */
const DECORATORS = new Map([
  ['body', ['Body', 'ValidatedBody']],
  ['body-param', ['BodyParam', 'ValidatedBody']],
  ['queries', ['QueryParams', 'ValidatedQuery']],
  ['query', ['QueryParam', 'ValidatedQuery']],
  ['params', ['Params', 'ValidatedParams']],
  ['param', ['Param', 'ValidatedParams']],
  ['headers', ['HeaderParams', 'ValidatedHeaders']],
  ['header', ['HeaderParam', 'ValidatedHeaders']],
  ['cookies', ['CookieParams', 'ValidatedCookies']],
  ['cookie', ['CookieParam', 'ValidatedCookies']],
]);

const watched = new WeakSet<Storage>();

/**
 * Warns of `@Body() dto: SignUp` and its like, which check none of our rules. Such an app may import nothing of ours
 * but the rules, so this does not load routing-controllers. It waits for that library's metadata storage, which is
 * asked for each action's parameters when a server is created.
 */
export function watchControllers(): void {
  const known = Object.getOwnPropertyDescriptor(globalThis, STORAGE);
  if (known?.value) return watch(known.value);
  Reflect.defineProperty(globalThis, STORAGE, {
    configurable: true,
    get: () => undefined,
    set(storage: Storage) {
      Reflect.defineProperty(globalThis, STORAGE, {
        value: storage,
        configurable: true,
        enumerable: true,
        writable: true,
      });
      // Another copy of this package may have been waiting too.
      known?.set?.call(globalThis, storage);
      watch(storage);
    },
  });
}

function watch(storage: Storage | undefined): void {
  if (typeof storage?.filterParamsWithTargetAndMethod !== 'function' || watched.has(storage)) return;
  watched.add(storage);
  const { filterParamsWithTargetAndMethod: filter } = storage;
  Object.defineProperty(storage, 'filterParamsWithTargetAndMethod', {
    configurable: true,
    writable: true,
    value(this: Storage, target: unknown, method: string) {
      const parameters = filter.call(this, target, method);
      for (const parameter of parameters.toSorted((a, b) => a.index - b.index)) review(parameter, this);
      return parameters;
    },
  });
}

function review(parameter: Parameter, { uses }: Storage): void {
  const { type, object, method, index, name } = parameter;
  const [theirs, ours] = DECORATORS.get(type) ?? [];
  if (!theirs || parameter.transform) return;
  const emitted: unknown = Reflect.getMetadata('design:paramtypes', object, method)?.[index];
  const dto = [parameter.explicitType, emitted].find(isDtoClass);
  if (!dto) return;
  const isBodyChecked = uses.some(
    (use) =>
      use.target === object.constructor &&
      (use.method ?? method) === method &&
      !use.afterAction &&
      bodyCheckers.has(use.middleware),
  );
  if (isBodyChecked && ours === 'ValidatedBody') return;

  const isList = (emitted as { name?: string } | undefined)?.name === 'Array';
  const own = className(dto);
  const line = name
    ? `@${ours}() with a class whose field "${name}" has ${isList ? `@Each(Nested(() => ${own}))` : `@Nested(() => ${own})`}`
    : `@${ours}(${isList ? `[${own}]` : own})`;
  warn(
    `${className(object.constructor)}.${method}, parameter ${index + 1}`,
    `@${theirs}(${name ? `'${name}'` : ''}) does not check the rules of ${own}; write ${line}, from 'dtogate/routing-controllers'`,
  );
}
