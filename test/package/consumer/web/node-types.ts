// Compiled with Node's types and the web's.
import type { Readable } from 'node:stream';
import type { MulterFile, Upload } from 'dtogate';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export const same: [
  Same<ReturnType<Upload['buffer']>, Promise<Buffer>>,
  Same<ReturnType<Upload['stream']>, Readable>,
  Same<MulterFile['buffer'], Buffer | undefined>,
] = [true, true, true];
