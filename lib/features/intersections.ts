import { provide } from '../model/features';
import { intersectFields } from '../model/resolve/intersect-fields';
import { CHOICES } from './choices';

const intersections = { intersectFields };

declare module '../model/features' {
  interface Features {
    readonly intersections: typeof intersections;
  }
}

/** Fields that two classes of an intersection have. Two unions with different tags become an `AnyOf`. */
export const INTERSECTIONS = provide({ ...CHOICES, intersections });
