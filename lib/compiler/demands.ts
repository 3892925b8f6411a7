import type { Demand } from '../model/definitions';

/** How a field arrived. `blank` is `''` in text input, where that stands for absent. */
export type Arrival = 'absent' | 'blank' | 'null' | 'empty' | 'filled';

/** Whether a field that arrived in this way breaks a demand. */
export function breaks(demand: Demand, arrival: Arrival, field: { nullable: boolean; partial: boolean }): boolean {
  if (arrival === 'absent') return !field.partial && (demand === 'required' || demand === 'present');
  if (arrival === 'filled') return demand === 'prohibited';
  return demand === 'filled' || (demand === 'required' && !(arrival === 'null' && field.nullable));
}
