import type { RequestView } from './context';
import type { DatabaseAdapter } from './database';
import type { Messages } from '../errors/message';
import type { RequestSource } from '../errors/validation-error';

/** Bounds on the work that one payload can cause. */
export interface Limits {
  /** Levels of objects and lists; 64 by default. */
  maxDepth: number;
  /** Objects and list items in all; 1,000,000 by default. */
  maxNodes: number;
  /** Errors before the walk stops; 100 by default. */
  maxErrors: number;
  /** Async rules and filters that are under way at once; 16 by default. */
  maxConcurrency: number;
}

/** What a run needs to know of the call that started it. */
export interface Call {
  readonly limits: Readonly<Limits>;
  readonly bail: boolean;
  readonly locale: string;
  /** The call's own messages, which win over those of a class, and the configured ones, which do not. */
  readonly messages: Messages | undefined;
  readonly defaultMessages: Messages | undefined;
  readonly context: unknown;
  readonly database: DatabaseAdapter | undefined;
  readonly request: RequestView | undefined;
  readonly source: RequestSource | undefined;
}
