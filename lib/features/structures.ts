import { mergeParts } from '../model/classes/parts';
import { provide } from '../model/features';
import { partsInForce, statesWithin } from '../model/resolve/parts-in-force';
import { checkParts } from '../model/resolve/structures';

const structures = { checkParts, mergeParts, partsInForce, statesWithin };

declare module '../model/features' {
  interface Features {
    readonly structures: typeof structures;
  }
}

/** Items, positions and branches that are declared. A list that only its type implies needs none of this. */
export const STRUCTURES = provide({ structures });
