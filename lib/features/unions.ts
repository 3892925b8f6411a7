import { visitUnion, walkUnion } from '../compiler/interpret/union';
import { provide } from '../model/features';
import { buildUnion } from '../model/resolve/structures';
import { planUnion } from '../plan/union';
import { STRUCTURES } from './structures';

const unions = { buildUnion, planUnion, walkUnion, visitUnion };

declare module '../model/features' {
  interface Features {
    readonly unions: typeof unions;
  }
}

/** An object whose tag names its class. */
export const UNIONS = provide({ ...STRUCTURES, unions });
