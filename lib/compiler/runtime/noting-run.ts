import type { Call } from '../../model/definitions/call';
import type { FieldError } from '../../model/errors/validation-error';
import type { Key } from '../../model/shapes/place';
import type { Fault, Layout, Turn } from '../../plan/types';
import { Container } from './container';
import { Ledger } from './ledger';
import type { Note } from './note';
import type { OnDemand } from './on-demand';
import type { Queue } from './queue';
import { Run } from './run';

/** An error that may yet be dropped is not bounded by `maxErrors`, so it counts as this many nodes, and one a level. */
const NODES_OF_ERROR = 4;

/**
 * While `open`, the errors in a value that may be dropped are provisional. `checks` is the last pass, where each value's
 * fate is known before its errors. `trial` is that pass over a branch on trial, and `async` all that comes after.
 */
export type Stage = 'open' | 'trial' | 'checks' | 'async';

/** The run of a plan with more to do than the walk. It notes what the later passes need, and sorts its errors. */
export class NotingRun extends Run {
  /** The place that holds the result, at index 0. */
  declare readonly top: Container;
  declare stage: Stage;
  declare queue: Queue | undefined;
  declare onDemand: OnDemand | undefined;
  /** The failures of this stage that count towards `maxErrors`. */
  declare private firm: number;
  /** The value that the run is stopped for, if it is to go on after that value. */
  declare private cut: Note | undefined;
  declare private ledger: Ledger | undefined;

  constructor(call: Call, layout: Layout) {
    super(call);
    this.top = new Container(undefined, 0, layout, [undefined]);
    this.stage = 'open';
    this.queue = undefined;
    this.onDemand = undefined;
    this.firm = 0;
    this.cut = undefined;
    this.ledger = undefined;
  }

  /** The number of errors after which no more are shown. */
  get enough(): number {
    return this.call.bail ? 1 : this.call.limits.maxErrors + 1;
  }

  override fail(fault: Fault, place: Container, index: number, value?: unknown, verdict?: unknown, key?: Key): void {
    if (verdict !== false && verdict !== undefined) fault.failure.checkVerdict(verdict);
    if (this.stopped) return;
    let droppable: Note | undefined;
    let around: Container | undefined = place;
    for (let at = index; around; at = around.index, around = around.outer) {
      const standing = around.standingAt(at);
      if (standing === 'droppable' && this.stage === 'open') droppable ??= around.noteAt(at);
      if (standing === 'companion' && !droppable) return this.cutOff(around.noteAt(at));
      if (standing === 'companion' || around.layout.type === 'trial') break;
    }
    this.count++;
    // An error in a companion or in a branch on trial is never shown, and one that stands rules the branch out.
    const isShown = around === undefined;
    if (!isShown && !droppable) {
      this.stopped = true;
      return;
    }

    const note = place.noteAt(index);
    addFailures(place, index, 1);
    if (fault.turn === 'only' || fault.turn === 'early') note.earlyFailures++;
    if (fault.turn === 'only') note.isClosed = true;
    const error = isShown ? this.word(fault, place, index, value, verdict, key) : undefined;
    if (error) (this.ledger ??= new Ledger()).add(error, place, index, fault.turn, droppable !== undefined);

    const { maxErrors } = this.call.limits;
    if (droppable) {
      if ((this.nodesLeft -= NODES_OF_ERROR + (error?.path.length ?? 0)) < 0) this.overLimit(place, index, key);
      else if ((droppable.provisional = (droppable.provisional ?? 0) + 1) > maxErrors) this.cutOff(droppable);
    } else if (this.stage !== 'async') {
      // Not even `bail` stops the walk: an earlier field's late rule may fail first, and may need a later field.
      this.stopped = ++this.firm >= (this.stage === 'open' ? maxErrors + 1 : this.enough);
    }
  }

  /** Replaces all that was found in a value with one error. */
  overrule(fault: Fault, place: Container, index: number, value: unknown): void {
    this.clear(place, index);
    this.fail(fault, place, index, value);
  }

  /** Notes that a value is dropped, with its errors. */
  drop(place: Container, index: number): void {
    const note = this.clear(place, index);
    note.isClosed = note.isDropped = true;
    note.isAside = false;
  }

  /** Keeps a value for references only. */
  setAside(place: Container, index: number, value: unknown): void {
    const note = place.noteAt(index);
    note.value = value;
    note.isAside = true;
  }

  /** Goes on if the run is stopped only for this value, or with no address for any one value. It gives whether it was. */
  goOn(place?: Container, index = 0): boolean {
    if (this.cut === undefined || this.limitError || (place && place.notes?.[index] !== this.cut)) return false;
    this.cut = undefined;
    this.stopped = false;
    return true;
  }

  beginChecks(): void {
    this.stage = 'checks';
    this.firm = 0;
  }

  /** Under `bail`, stops the checks once they are past an error of the walk. */
  stopIfPast(place: Container, index: number, turn: Turn): void {
    if (this.stage === 'checks' && this.ledger?.hasErrorBefore(place, index, turn)) this.stopped = true;
  }

  /** Whether async rules are to run: not if the walk was cut short, as they could not trust what they read. */
  beginAsync(): boolean {
    if (this.stage !== 'checks' || this.limitError) return false;
    this.stage = 'async';
    this.stopped = false;
    return true;
  }

  override finish(): FieldError[] | undefined {
    if (this.count === 0) return undefined;
    const errors = this.ledger?.errors(this.stage === 'checks' || this.stage === 'async') ?? [];
    return errors.length > 0 || this.limitError ? this.shorten(errors) : undefined;
  }

  /** Stops within a value that has failed for good, though the payload may yet be valid. */
  private cutOff(note: Note): void {
    note.isClosed = true;
    this.cut = note;
    this.stopped = true;
  }

  private clear(place: Container, index: number): Note {
    const note = place.noteAt(index);
    if (note.failures > 0) addFailures(place, index, -note.failures);
    note.earlyFailures = 0;
    note.voidBefore = this.ledger?.size ?? 0;
    return note;
  }
}

/** Counts failures on a value and on those around it, as far as they can be seen. */
function addFailures(place: Container, index: number, count: number): void {
  for (let around: Container | undefined = place; around; index = around.index, around = around.outer) {
    around.noteAt(index).failures += count;
    if (around.layout.type === 'trial' || around.standingAt(index) === 'companion') return;
  }
}
