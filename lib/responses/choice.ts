import { Fault } from './fault';
import type { Form, Outcome, Trial, Writer } from './writer';

const NO_FORM = new Fault('mismatch', 'it fits no branch of its AnyOf');

/** Writes a list or an object in the form that leaves the fewest doubts, and among equals in the first. */
export function choiceWriter(forms: readonly Form[]): Writer {
  return (value, depth, around) => {
    const fitting = forms.filter(({ fits }) => fits(value));
    if (fitting.length === 1) return fitting[0].write(value, depth, around);

    const outcomes: Trial['outcomes'] = around?.outcomes ?? new Map();
    const known = outcomes.get(forms) ?? new Map<unknown, Outcome>();
    outcomes.set(forms, known);
    const outcome = known.get(value) ?? choose(fitting, value, depth, outcomes);
    known.set(value, outcome);
    if (outcome instanceof Fault) throw outcome;
    if (around) around.doubts += outcome.doubts;
    return outcome.json;
  };
}

function choose(forms: readonly Form[], value: unknown, depth: number, outcomes: Trial['outcomes']): Outcome {
  let best: Outcome = NO_FORM;
  for (const { write } of forms) {
    const trial: Trial = { doubts: 0, outcomes };
    try {
      const json = write(value, depth, trial);
      if (best instanceof Fault || trial.doubts < best.doubts) best = { json, doubts: trial.doubts };
      if (trial.doubts === 0) break;
    } catch (thrown) {
      if (!(thrown instanceof Fault) || thrown.sort !== 'mismatch') throw thrown;
    }
  }
  return best;
}
