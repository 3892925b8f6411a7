import { compile, type Validator } from '../compiler';
import { onRedeclaration } from '../model/declarations/metadata';
import { resolveTarget, type Target } from '../model/resolve';
import type { Settings } from './options';

/** A validator that knows those of the same class for other options. */
export interface Compiled extends Validator {
  readonly variants: Variants;
}

/** The validators of one class, by the options that they were compiled for. */
export class Variants {
  /** Groups could come from a request, so their combinations must not fill the memory. */
  static readonly #MAX = 256;
  readonly #all = new Map<Settings['variant'], Compiled>();
  readonly #compile: (settings: Settings) => Validator;
  #lastVariant: Settings['variant'] = -1;
  #last: Compiled | undefined;

  constructor(compileFor: (settings: Settings) => Validator) {
    this.#compile = compileFor;
  }

  for(settings: Settings): Compiled {
    return settings.variant === this.#lastVariant ? (this.#last as Compiled) : this.#find(settings);
  }

  #find(settings: Settings): Compiled {
    const validator = this.#all.get(settings.variant) ?? this.#make(settings);
    if (this.#all.size >= Variants.#MAX) this.#all.clear();
    this.#all.set(settings.variant, validator);
    [this.#lastVariant, this.#last] = [settings.variant, validator];
    return validator;
  }

  #make(settings: Settings): Compiled {
    const { walk, passes, layout, asyncAt, loneRule, shape } = this.#compile(settings);
    return { walk, passes, layout, asyncAt, loneRule, shape, variants: this };
  }
}

type Form = 'class' | 'list' | 'instance';

const emptyCaches = (): Record<Form, WeakMap<object, Variants>> => ({
  class: new WeakMap(),
  list: new WeakMap(),
  instance: new WeakMap(),
});

let caches = emptyCaches();
onRedeclaration(() => (caches = emptyCaches()));

/** The compiled validator of a class or a list of it, for these settings. */
export function validatorFor(target: Target, settings: Settings): Compiled {
  if (typeof target === 'function')
    return (caches.class.get(target) ?? addVariants(target, 'class', settings)).for(settings);
  const known = Array.isArray(target) && target.length === 1 ? caches.list.get(target[0]) : undefined;
  return (known ?? addVariants(target, 'list', settings)).for(settings);
}

/** The validator that checks an existing instance of a class. */
export function instanceValidatorFor(target: Target, settings: Settings): Compiled {
  return (caches.instance.get(target) ?? addVariants(target, 'instance', settings)).for(settings);
}

function addVariants(given: Target, form: Form, settings: Settings): Variants {
  const target = Array.isArray(given) ? ([...given] as unknown as Target) : given;
  const instance = form === 'instance';
  const variants = new Variants((wanted) => {
    const { groups, dateOrder } = wanted;
    return compile(resolveTarget(target, { groups, dateOrder, instance }), wanted, instance ? 'instance' : 'payload');
  });
  // Compiling first refuses whatever is no class, before it is used as a key.
  variants.for(settings);
  caches[form].set(Array.isArray(target) ? target[0] : target, variants);
  return variants;
}
