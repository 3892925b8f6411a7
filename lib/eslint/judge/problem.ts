import type { Declaration } from '../../model/declarations';
import type { Expected } from '../read/types';

/** One step from a value to a value within it, named after the decorator that holds the rules there. */
export type Step = { readonly by: 'Each' | 'Dictionary' } | { readonly by: 'Tuple' | 'AnyOf'; readonly index: number };

/** A way in which the rules of a value and its type disagree. */
export interface Problem {
  readonly id:
    | 'absent'
    | 'nullRefused'
    | 'nullPasses'
    | 'unchecked'
    | 'unlisted'
    | 'otherKind'
    | 'otherValue'
    | 'otherStructure'
    | 'otherDefault';
  readonly path: readonly Step[];
  readonly expected: Expected;
  /** The declaration that says otherwise than the type. With none, a rule is missing. */
  readonly culprit?: Declaration;
  /** What the rules let through, in words. */
  readonly found?: string;
  /** Whether the rules say that anything goes, so that to add one is the programmer's decision. */
  readonly isDeliberate?: boolean;
}
