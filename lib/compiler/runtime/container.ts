import type { ClassMessages } from '../../messages/failure';
import type { ClassShape, Field } from '../../model/shapes';
import { childOf, pathOf, type FieldName, type Key, type Place } from '../../model/shapes/place';
import type { Layout, Standing } from '../../plan/types';
import { Note } from './note';

/**
 * A place, as generated code makes it. That happens only on demand: for an error, a context, a note, or to hand it to
 * another function. One that has notes is linked from the note of the place around it, where later passes find it.
 */
export class Container implements Place {
  // Declared, not initialised: class fields and `#private` members cost time at each `new`.
  declare readonly outer: Container | undefined;
  declare readonly index: number;
  declare layout: Layout;
  declare value: Record<Key, unknown>;
  /** A dictionary's keys, or those under which a list's items were sent. */
  declare readonly keys: readonly Key[] | undefined;
  /** By index. */
  declare notes: (Note | undefined)[] | undefined;

  constructor(outer: Container | undefined, index: number, layout: Layout, value: object, keys?: readonly Key[]) {
    this.outer = outer;
    this.index = index;
    this.layout = layout;
    this.value = value as Record<Key, unknown>;
    this.keys = keys;
    this.notes = undefined;
  }

  get shape(): ClassShape | undefined {
    return this.layout.shape;
  }

  keyAt(index: number): Key | undefined {
    const { type, shape } = this.layout;
    if (shape) return index < shape.fields.length ? shape.fields[index].key : undefined;
    return type === 'list' || type === 'dictionary' ? (this.keys?.[index] ?? index) : undefined;
  }

  nameAt(index: number): Key {
    const { type, shape } = this.layout;
    if (shape) return shape.fields[index].name;
    return type === 'dictionary' ? (this.keys as Key[])[index] : index;
  }

  standingAt(index: number): Standing {
    return this.layout.standings[index] ?? this.layout.otherStanding;
  }

  readField(field: FieldName): unknown {
    // The property is read first, since that may decide an exclusion.
    const stored = field.role === 'companion' ? undefined : childOf(this.value, field.name);
    if (this.notes === undefined) return stored;
    const { fields } = this.shape as ClassShape;
    const exact = fields.indexOf(field as Field);
    const note = this.notes[exact === -1 ? fields.findIndex(({ name }) => name === field.name) : exact];
    if (note?.sent !== undefined && (note.isClosed || note.failures > 0)) return note.sent;
    return note?.isAside ? note.value : stored;
  }

  /** The note on a value, which is made if need be. */
  noteAt(index: number): Note {
    return ((this.notes ?? link(this))[index] ??= new Note());
  }

  /** Lets later passes find this place, though it may have no notes. */
  link(): void {
    if (this.notes === undefined) link(this);
  }
}

/** The classes around a value that have messages of their own, the outermost first. */
export function messagesAround(place: Container): ClassMessages[] | undefined {
  let found: ClassMessages[] | undefined;
  for (let around = place; around.outer; around = around.outer) {
    const messages = around.layout.shape?.settings.messages;
    if (messages) (found ??= []).unshift({ messages, depth: pathOf(around.outer, around.index).length });
  }
  return found;
}

/** The outermost branch on trial that a place lies in. */
export function trialAround(place: Container): Container | undefined {
  let trial: Container | undefined;
  for (let around: Container | undefined = place; around; around = around.outer) {
    if (around.layout.type === 'trial') trial = around;
  }
  return trial;
}

/** Gives a place its notes, and links it outwards. A branch on trial is not linked, as it may come to nothing. */
function link(start: Container): (Note | undefined)[] {
  const notes = (start.notes = notesFor(start));
  for (let inner = start; inner.outer && inner.layout.type !== 'trial'; inner = inner.outer) {
    const wasLinked = inner.outer.notes !== undefined;
    ((inner.outer.notes ??= notesFor(inner.outer))[inner.index] ??= new Note()).place = inner;
    if (wasLinked) break;
  }
  return notes;
}

/** Of the right size for an instance, as an empty list grows by much more than that. */
function notesFor({ layout }: Container): (Note | undefined)[] {
  return new Array<Note | undefined>(layout.shape?.fields.length ?? 1);
}
