import { planConstruction } from '../model/classes/construction';
import { readSpelling } from '../model/conversion';
import { isEqual } from '../model/comparison/equality';
import { lineageOf } from '../model/classes/inheritance';
import type { ClassShape, Shape } from '../model/shapes';

/** What an absent value becomes. */
export interface Fallback {
  /** Whether it is the same every time. If not, `value` is one sample at most, and must not be published. */
  readonly isFixed: boolean;
  readonly value: unknown;
}

const STRINGS = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g;
/** The calls that compilers put around an initial value for standard decorators, such as `__runInitializers(`. */
const WRAPPERS = /(?<![\w$])_(?:_runInitializers|init_)[\w$]*\(/g;
const COMPUTATION = /[\w$)\]][(`]|\bnew\b|\bthis\./;

const initialisers = new WeakMap<ClassShape, ReadonlyMap<string, Fallback>>();

/** The value's `Default`. */
export function declaredFallback({ settings, kind }: Shape): Fallback | undefined {
  if (settings.default === undefined) return undefined;
  const { value, spelled } = settings.default;
  if (typeof value === 'function') return { isFixed: false, value: undefined };
  if (value === undefined) return undefined;
  return { isFixed: true, value: spelled && typeof value === 'string' ? readSpelling(value, kind)[0] : value };
}

/** A field's `Default`, else its initialiser. */
export function fallbackOf(owner: ClassShape, field: { name: string; shape: Shape }): Fallback | undefined {
  if (field.shape.settings.default) return declaredFallback(field.shape);
  if (!initialisers.has(owner)) initialisers.set(owner, readInitialisers(owner));
  return initialisers.get(owner)?.get(field.name);
}

function readInitialisers(owner: ClassShape): Map<string, Fallback> {
  const [first, second] = [planConstruction(owner).sample, planConstruction(owner).sample];
  const source = lineageOf(owner.target)
    .map((link) => Function.prototype.toString.call(link))
    .join(';');
  const initialised = owner.fields
    .map(({ name }) => name)
    .filter((name) => (Object.hasOwn(first, name) || !(name in Object.prototype)) && first[name] !== undefined);
  return new Map(
    initialised.map((name) => [
      name,
      { isFixed: isEqual(first[name], second[name]) && !isComputed(name, source), value: first[name] },
    ]),
  );
}

/** Two instances agree on today's date, so the source must tell: a property that is set from a call is not fixed. */
function isComputed(name: string, source: string): boolean {
  const key = name.replace(/[^\w]/g, '\\$&');
  const start = `(?<![\\w$])${key}["']?\\]?\\s*=(?![=>])|this,\\s*["']${key}["'],`;
  const assignment = new RegExp(`(?:${start})((?:${STRINGS.source}|[^;])*)`, 'g');
  return [...source.matchAll(assignment)].some(([, text]) =>
    COMPUTATION.test(text.replace(STRINGS, '""').replace(WRAPPERS, '')),
  );
}
