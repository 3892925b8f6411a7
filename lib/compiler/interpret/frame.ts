import { childOf, type Key } from '../../model/shapes/place';
import type { ClassPlan, DefaultSource, Layout, Pass, Plan, ValuePlan } from '../../plan/types';
import { Container } from '../runtime/container';
import type { Note } from '../runtime/note';
import type { NotingRun } from '../runtime/noting-run';

/** The plan, and the two ways into the interpreter. Its parts call each other here, so that no imports go in a circle. */
export interface Interpreter {
  readonly plan: Plan;
  /** Walks a value. `isNeeded` makes an absent one an error even without `Required`, as a list has no holes. */
  walk(frame: Frame, plan: ValuePlan, index: number, given: unknown, isNeeded: boolean): void;
  /** Takes a pass over a value. */
  visit(frame: Frame, plan: ValuePlan, index: number, pass: Pass): void;
}

/** A container of the result, while its values are walked or visited. It holds what generated code has in variables. */
export class Frame {
  // Declared, not initialised: class fields cost time at each `new`.
  declare readonly interpreter: Interpreter;
  /** Only what every `Run` has may be used, unless the plan keeps notes. */
  declare readonly run: NotingRun;
  declare readonly outer: Frame | undefined;
  declare readonly index: number;
  declare readonly layout: Layout;
  declare readonly holder: Record<Key, unknown>;
  /** The number of objects and lists around its values. */
  declare readonly depth: number;
  /** Whether it is, or lies within, a default. */
  declare readonly isDefault: boolean;
  /** A dictionary's keys, or those under which a list's items were sent. */
  declare keys: readonly Key[] | undefined;
  /** Its place, if that has been made. */
  declare known: Container | undefined;
  /** Set if it is an instance. */
  declare plan: ClassPlan | undefined;
  /** In an instance's walk: the fields that later ones read, by index. */
  declare seen: unknown[] | undefined;
  /** In an instance's walk: where a blank result takes its computed initial values from. */
  declare spare: Record<string, unknown> | undefined;

  constructor(
    around: Frame | Pick<Frame, 'interpreter' | 'run'>,
    index: number,
    layout: Layout,
    holder: object,
    isDefault: boolean,
  ) {
    const outer = around instanceof Frame ? around : undefined;
    const isBranch = layout.type === 'branch' || layout.type === 'trial';
    this.interpreter = around.interpreter;
    this.run = around.run;
    this.outer = outer;
    this.index = index;
    this.layout = layout;
    this.holder = holder as Record<Key, unknown>;
    this.depth = outer === undefined ? 0 : outer.depth + (isBranch ? 0 : 1);
    this.isDefault = isDefault;
    this.keys = undefined;
    this.known = undefined;
    this.plan = undefined;
    this.seen = undefined;
    this.spare = undefined;
  }

  /** Its place, which is made at the first need. */
  get place(): Container {
    return (this.known ??= new Container(this.outer?.place, this.index, this.layout, this.holder, this.keys));
  }

  /** The nearest instance, whose fields are the siblings of its values. */
  get instance(): Frame | undefined {
    return this.plan ? this : this.outer?.instance;
  }

  /** A value's note, if it has one. This makes nothing. */
  noteOf(index: number): Note | undefined {
    return this.known?.notes?.[index];
  }

  /** The property of `holder` for a value. */
  nameOf({ name }: ValuePlan, index: number): Key {
    return name ?? (this.layout.type === 'dictionary' ? (this.keys as Key[])[index] : index);
  }

  /** Reads a field that was stored by assignment, and not a method of its name. */
  readStored(name: string): unknown {
    const { holder, plan } = this;
    if (Object.hasOwn(holder, name)) return holder[name];
    return name in (plan as ClassPlan).shape.target.prototype ? undefined : childOf(holder, name);
  }

  /** A default, for one of its values. */
  defaultOf(source: DefaultSource): unknown {
    if (source.from === 'constant') return source.value;
    if ('make' in source) return source.make();
    return source.from === 'result' ? childOf(this.holder, source.name) : this.spare?.[source.name];
  }

  /** The frame of the container at an index, for a pass. It has the place that the walk left. */
  revisit(index: number, layout: Layout, holder: unknown): Frame {
    const frame = new Frame(this, index, layout, holder as object, false);
    frame.known = this.noteOf(index)?.place;
    frame.keys = layout.type === 'dictionary' ? frame.known?.keys : undefined;
    return frame;
  }
}
