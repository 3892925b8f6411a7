import { ClassCache } from '../cache';
import { Watch } from '../watch';
import { emitCheck, type Check } from './emit';
import type { Dialect, Storage } from './original';
import { planProperty, readDeclarations, type Selection } from './plan';

export interface CompiledClass {
  /** Absent if no declaration applies. */
  check: Check | undefined;
  /** The properties under `ValidateNested`. */
  nested: string[];
  /** The declarations and constraints that it was made from. */
  sources: unknown[];
}

/** The compiled classes of one storage, under one choice of groups. */
export class CompiledClasses {
  readonly #cache = new ClassCache<object, CompiledClass>((...args) => this.#compile(...args));

  constructor(
    readonly storage: Storage,
    readonly selection: Selection,
    readonly dialect: Dialect,
  ) {}

  /** `type` is an object's `constructor`, which a payload can set to anything. */
  get(type: unknown, call: number): CompiledClass {
    return typeof type === 'function' ? this.#cache.get(type, call) : this.#compile(type, new Watch());
  }

  #compile(type: unknown, watch: Watch, previous?: CompiledClass): CompiledClass {
    const { storage } = this;
    const declarations = readDeclarations(storage, type, this.selection, watch);
    const sources = declarations.flatMap((one) => [one, ...storage.getTargetValidatorConstraints(one.constraintCls)]);
    // Any new class in the storage brings us here, since it may be an ancestor. Mostly it is not.
    if (previous?.sources.length === sources.length && sources.every((one, at) => one === previous.sources[at])) {
      return previous;
    }
    const declared = storage.groupByPropertyName(declarations);
    const properties = Object.entries(declared).map(([name, own]) => planProperty(storage, name, own));
    // It is read once, as reading a function's name costs more than most rules.
    const className = (type as { name?: unknown } | undefined)?.name;
    return {
      check: declarations.length > 0 ? emitCheck(className, properties, declared, this.dialect) : undefined,
      nested: properties.filter(({ nested }) => nested.length > 0).map(({ name }) => name),
      sources,
    };
  }
}
