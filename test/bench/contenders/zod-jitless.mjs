import { z } from 'zod';

// Before any schema is made.
z.config({ jitless: true });

export const { validators, read } = await import('./zod.mjs');
