import { configure } from 'dtogate';

configure({ codeGeneration: false });

export const { validators, read } = await import('../build/contenders/dtogate.js');
