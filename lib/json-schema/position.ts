import type { UnknownKeysPolicy } from '../model/declarations';
import type { JsonSchema } from '../model/definitions';
import type { ClassShape, Shape } from '../model/shapes';
import type { Catalogue } from './catalogue';

/** What holds for all of one payload. */
export interface Job {
  readonly catalogue: Catalogue;
  readonly io: 'input' | 'output' | 'response';
  /** The call's own choice, which wins over that of a class. */
  readonly unknownKeys: UnknownKeysPolicy | undefined;
  readonly defaultUnknownKeys: UnknownKeysPolicy;
  readonly illustrator?: Illustrator;
}

/** Adds examples to the schema of a value, and to that of a class. */
export interface Illustrator {
  value(shape: Shape, schema: JsonSchema): JsonSchema;
  object(shape: ClassShape, schema: JsonSchema, isNested: boolean): JsonSchema;
}

/** What a value's surroundings mean for it. */
export interface Position {
  readonly job: Job;
  /** How the fields of an object here are treated. */
  readonly partial: boolean | 'deep';
  /** What the class around it does with unknown keys. */
  readonly unknownKeys?: UnknownKeysPolicy;
  /** The class that references start at, and the keys that lead from there to here, with `*` for any item. */
  readonly owner?: { readonly shape: ClassShape; readonly path: readonly string[] };
}

/** Writes the schema of a value that is there. Structures are given it, so that they need not import it. */
export type WriteValue = (shape: Shape, position: Position) => JsonSchema;

/** The position of what is under a key. */
export function below(position: Position, key: string, partial: Position['partial']): Position {
  const { owner } = position;
  return { ...position, partial, owner: owner && { shape: owner.shape, path: [...owner.path, key] } };
}
