import type { RuleContext } from '../../index';
import type { Draft } from '../support/draft';
import { valueAt } from '../support/paths';
import type { Translation } from '../support/translations';

/** The field that a rule stands on. */
export interface Site {
  readonly draft: Draft;
  readonly key: string;
  readonly where: string;
  /** The user's message for the rule, if there is one. */
  readonly message?: string;
}

export type RuleTable = Readonly<Record<string, Translation<Site>>>;

/** Declares another field, and gives what reads it. A `*` in its name is the same item as the rule's own. */
export function otherField(name: string, { draft, key }: Site): (context: RuleContext) => unknown {
  draft.mentionPath(name);
  const steps = name.split('.');
  const depth = key.split('.').length;
  return ({ parent, root, path }) => {
    const own = path.slice(-depth);
    return valueAt(
      depth > 1 ? root : parent,
      steps.map((step, index) => (step === '*' ? String(own[index]) : step)),
    );
  };
}
