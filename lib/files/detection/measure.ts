import type { Upload } from '../../model/values/upload';
import { optional } from '../optional';
import { StoredUpload } from '../storage/stored-upload';
import { svgSize, type ImageSize } from './svg';
import { decodeText } from './text';

export type { ImageSize };

/** The size is nearly always in the first sample. A JPEG can have much metadata before it, and a TIFF its pixels. */
const SAMPLES = [512 * 1024, 64 * 1024 * 1024];

const loadImageSize = optional('image-size', (fail) => import('image-size').catch(fail));

/** An image's size in pixels as it is shown, `'scalable'` if it has none, or `undefined` if it cannot be read. */
export async function measureImage(file: Upload): Promise<ImageSize | 'scalable' | undefined> {
  if (file.extension === 'svg') return svgSize(decodeText(await headOf(file, SAMPLES[0])) ?? '');
  const { imageSize } = await loadImageSize();
  for (const length of SAMPLES) {
    // A copy of its own, since image-size reads past the end of a buffer that shares Node's pool.
    const head = new Uint8Array(await headOf(file, length));
    try {
      const { width, height, orientation = 1 } = imageSize(head);
      // From 5 on, an EXIF orientation turns the image on its side.
      if (width > 0 && height > 0) return orientation >= 5 ? { width: height, height: width } : { width, height };
    } catch {
      // The sample is too short, or the image is damaged.
    }
    if (file.size <= length) break;
  }
  return undefined;
}

async function headOf(file: Upload, length: number): Promise<Uint8Array> {
  // An upload of another copy of this package has only its public methods.
  return file instanceof StoredUpload ? file.head(length) : (await file.buffer()).subarray(0, length);
}
