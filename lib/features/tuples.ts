import { provide } from '../model/features';
import { planTupleLength } from '../plan/tuple';
import { STRUCTURES } from './structures';

const tuples = { planTupleLength };

declare module '../model/features' {
  interface Features {
    readonly tuples: typeof tuples;
  }
}

/** A list of a fixed length. */
export const TUPLES = provide({ ...STRUCTURES, tuples });
