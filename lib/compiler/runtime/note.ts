import type { Arrival } from '../../plan/arrival';
import type { Container } from './container';
import type { Queued } from './queue';

/** How a value arrived, for the presence rules that are decided after the walk. */
export interface Arrived {
  readonly arrival: Arrival;
  readonly value: unknown;
  /** Whether the client sent anything for it, even a blank or a null that a default then replaced. */
  readonly hadKey?: boolean;
  /** Whether it is the client's, and no default. */
  readonly wasSent: boolean;
  readonly hasDefault: boolean;
}

/** What a later pass must know of a value, and cannot see on the result. Most values of a valid payload have none. */
export class Note {
  /** The value's own place, if something within it has a note. */
  place: Container | undefined = undefined;
  /** The errors on it and within it, and how many of those came before its contents. */
  failures = 0;
  earlyFailures = 0;
  /** Whether nothing more is asked of it, as it failed its presence or its kind, or was dropped. */
  isClosed = false;
  isDropped = false;
  /** The errors within it that were found before this count no longer stand. */
  voidBefore = 0;
  /** The value, where the result does not hold it: see `isAside`; one that waits for a setter; implied contents. */
  value: unknown = undefined;
  /** Whether references read `value`, which stays off the result. */
  isAside = false;
  arrived: Arrived | undefined = undefined;

  // These are rare, so they take no room until they are set.
  /** Whether a value that waits for its choice is a default. */
  declare isDefault?: boolean;
  /** The branch that was taken, where the value does not show it. */
  declare branch?: number;
  /** Whether a branch of `AnyOf` made it null. It was not null when it arrived, and is checked as any chosen value is. */
  declare isMadeNull?: boolean;
  /** What the chosen branch of `AnyOf` has queued. */
  declare queued?: Queued;
  /** While a plain property stands in for an accessor: the instance's own descriptor, or `null` if it has none. */
  declare hidden?: PropertyDescriptor | null;
  /** On a sealed instance, where nothing can stand in for an accessor: what that held before. */
  declare replaced?: { readonly value: unknown };
  /** A companion as it was sent, which stands for it if a part fails once the walk has left it. */
  declare sent?: unknown;
  /** The values within it whose setters wait until it is kept. */
  declare postponed?: [place: Container, index: number][];
  /** The errors that would go if this value, and none within it, were dropped. */
  declare provisional?: number;
}

/** What a presence rule is told of a value: what is stored, unless that is nothing, or the value arrived empty. */
export function valueAsArrived(stored: unknown, note: Note | undefined): unknown {
  const arrived = note?.arrived;
  if (arrived === undefined) return stored;
  return arrived.arrival === 'filled' ? (stored ?? arrived.value) : arrived.value;
}
