import { provide } from '../model/features';
import { bindCheck } from '../model/resolve/class-checks';

const classChecks = { bindCheck };

declare module '../model/features' {
  interface Features {
    readonly classChecks: typeof classChecks;
  }
}

/** Rules on a whole instance. */
export const CLASS_CHECKS = provide({ classChecks });
