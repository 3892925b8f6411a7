import { alwaysDemands, demands } from '../../model/classes/absence';
import type { Part } from '../../model/classes/parts';
import { ofType, settingsOf } from '../../model/declarations';
import { holdsForAll } from './rules';

/** Whether a payload can pass and leave this field off the result. */
export function mayBeAbsent(part: Part, hasInitialValue: boolean): boolean {
  const { partial, default: fallback } = settingsOf(part);
  if (partial || part.some((one) => demands(one, 'excluded'))) return true;
  if (fallback ? fallback.value !== undefined : hasInitialValue) return false;
  const always = part.filter(holdsForAll);
  // A rule that is run on an absent field, as `Accepted` is, is there to refuse it.
  const refusesAbsence = ofType(always, 'rule').some(
    ({ definition, options }) => definition.implicit && !definition.facts?.consent && !options.when,
  );
  return !refusesAbsence && !alwaysDemands(always, 'required', 'present');
}
