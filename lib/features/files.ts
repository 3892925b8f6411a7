import { provide } from '../model/features';
import { filePreparationFor } from '../plan/files';
import { ASYNC_RULES } from './async-rules';
import { FILTERS } from './filters';

const files = { filePreparationFor };

declare module '../model/features' {
  interface Features {
    readonly files: typeof files;
  }
}

/** Uploads. A file is prepared by a filter, and some rules must read it. */
export const FILES = provide({ ...FILTERS, ...ASYNC_RULES, files });
