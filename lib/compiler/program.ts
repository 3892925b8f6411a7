import type { ClassPlan, Pass, Plan, ValuePlan } from '../plan/types';
import { js, type Code } from './code';
import type { Slot } from './emit/frame';

/** The two ways into the emitters. They call each other through the program, so that no imports go in a circle. */
interface Emitters {
  walk(program: Program, plan: ValuePlan, slot: Slot): Code;
  visit(program: Program, pass: Pass, plan: ValuePlan, slot: Slot): Code;
}

/** What a function that is written for a class does. */
type Purpose = 'blank' | 'walk' | 'walkDefault' | Pass;

/** Numbers the sources. V8 gives equal ones the same functions, and then cannot tune those for one validator's rules. */
let programs = 0;

/** The source of one validator while it is written, and the values that it refers to. */
export class Program {
  readonly #emitters: Emitters;
  readonly #functions = new Map<ClassPlan, Map<Purpose, Code>>();
  readonly #constants = new Map<unknown, Code>();
  readonly #declarations: Code[] = [];
  #names = 0;

  constructor(
    readonly plan: Plan,
    emitters: Emitters,
  ) {
    this.#emitters = emitters;
  }

  /** The walk of a value. */
  walk(plan: ValuePlan, slot: Slot): Code {
    return this.#emitters.walk(this, plan, slot);
  }

  /** A pass over a value. */
  visit(pass: Pass, plan: ValuePlan, slot: Slot): Code {
    return this.#emitters.visit(this, pass, plan, slot);
  }

  /** A fresh identifier. */
  name(prefix: Code): Code {
    return js`${prefix}${this.#names++}`;
  }

  /** An identifier for a value, which is handed over by reference and never printed. */
  constant(value: unknown): Code {
    if (!this.#constants.has(value)) this.#constants.set(value, this.name(js`c`));
    return this.#constants.get(value) as Code;
  }

  /** The name of a class's function, which `declare` writes at the first need. A recursive class may ask meanwhile. */
  functionFor(plan: ClassPlan, purpose: Purpose, declare: (name: Code) => Code): Code {
    const names = this.#functions.get(plan) ?? new Map<Purpose, Code>();
    const known = names.get(purpose);
    if (known) return known;
    const name = this.name(js`instance`);
    this.#functions.set(plan, names.set(purpose, name));
    this.#declarations.push(declare(name));
    return name;
  }

  /** Evaluates the source, and returns the value of `entry`. */
  build<Entry>(entry: Code): Entry {
    const constants = [...this.#constants.values()].map((name, index) => js`const ${name} = constants[${index}];`);
    const source = js`'use strict'; // ${++programs}\n${constants}\n${this.#declarations}\nreturn ${entry};`;
    return new Function('constants', String(source))([...this.#constants.keys()]) as Entry;
  }
}
