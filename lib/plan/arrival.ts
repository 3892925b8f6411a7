import type { Demand } from '../model/definitions';
import { isEmpty } from '../model/values/kinds';

/** How a value arrived, after its filters and its default. `blank` is `''` in text input, where that stands for absent. */
export type Arrival = 'absent' | 'blank' | 'null' | 'empty' | 'filled';

export const ARRIVALS: readonly Arrival[] = ['absent', 'blank', 'null', 'empty', 'filled'];

/** `sent` is the value before its default. */
export function arrivalOf(value: unknown, sent: unknown): Arrival {
  if (value === undefined) return sent === '' ? 'blank' : 'absent';
  return value === null ? 'null' : isEmpty(value) ? 'empty' : 'filled';
}

/** Whether a value that arrived in this way breaks a demand. */
export function breaks(demand: Demand, arrival: Arrival, value: { nullable: boolean; partial: boolean }): boolean {
  if (arrival === 'absent') return !value.partial && (demand === 'required' || demand === 'present');
  if (arrival === 'filled') return demand === 'prohibited';
  return demand === 'filled' || (demand === 'required' && !(arrival === 'null' && value.nullable));
}
