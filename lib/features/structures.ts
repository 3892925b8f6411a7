import { mergeParts } from '../model/classes/parts';
import { provide } from '../model/features';
import { partsInForce } from '../model/resolve/parts-in-force';

const structures = { mergeParts, partsInForce };

declare module '../model/features' {
  interface Features {
    readonly structures: typeof structures;
  }
}

/** Items, positions and branches that are declared. A list that only its type implies needs none of this. */
export const STRUCTURES = provide({ structures });
