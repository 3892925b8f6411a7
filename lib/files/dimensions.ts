import type { Site } from '../model/definitions';
import { defineRule } from './define';
import { measureImage, type ImageSize } from './detection/measure';
import { RASTER_IMAGES } from './detection/types';
import { spelledSettings } from './spelled-settings';

const MEETS = {
  width: ({ width }, bound) => width === bound,
  height: ({ height }, bound) => height === bound,
  minWidth: ({ width }, bound) => width >= bound,
  maxWidth: ({ width }, bound) => width <= bound,
  minHeight: ({ height }, bound) => height >= bound,
  maxHeight: ({ height }, bound) => height <= bound,
  // Pixels are whole, so one side may be the other's share, rounded.
  ratio: ({ width, height }, ratio) => Math.round(height * ratio) === width || Math.round(width / ratio) === height,
} satisfies Record<string, (size: ImageSize, bound: number) => boolean>;

type Bound = keyof typeof MEETS;

/** Sizes in pixels, and the `ratio` of width to height as a number or as text such as `'16/9'`. */
export type DimensionBounds = Record<Exclude<Bound, 'ratio'>, number | undefined> & {
  ratio: number | string | undefined;
};

const BOUNDS = Object.keys(MEETS) as Bound[];

/** Kept for the message, which names the bound that an image breaks. */
const measured = new WeakMap<object, ImageSize | 'scalable' | undefined>();

/** Bounds an image's size in pixels, as it is shown: `Dimensions({ minWidth: 200, ratio: '16/9' })`. */
export const Dimensions = defineRule({
  name: 'dimensions',
  accepts: ['file'],
  async: true,
  settings: Object.fromEntries(BOUNDS.map((name) => [name, undefined])) as DimensionBounds,
  parse: (parts) => [
    Object.fromEntries(
      Object.entries(spelledSettings(parts, BOUNDS)).map(([name, text]) => [name, /^\d+$/.test(text) ? +text : text]),
    ),
  ],
  message: {
    default: ':attribute must be an image whose width and height can be read',
    width: ':attribute must be :width pixels wide',
    height: ':attribute must be :height pixels high',
    minWidth: ':attribute must be at least :minWidth pixels wide',
    maxWidth: ':attribute must be at most :maxWidth pixels wide',
    minHeight: ':attribute must be at least :minHeight pixels high',
    maxHeight: ':attribute must be at most :maxHeight pixels high',
    ratio: ':attribute must have a ratio of width to height of :ratio',
  },
  test() {
    const brokenBy = checker(this);
    // An async rule runs only once the others have passed, so here they have let this type in.
    const isTypeChecked = Boolean(this.argumentsOf('image') ?? this.argumentsOf('mime'));
    return async (file) => {
      if (!isTypeChecked && !RASTER_IMAGES.includes(file.extension)) return false;
      if (!measured.has(file))
        measured.set(file, file.type.startsWith('image/') ? await measureImage(file) : undefined);
      const size = measured.get(file);
      return size === 'scalable' || (size !== undefined && brokenBy(size) === undefined);
    };
  },
  variant() {
    const brokenBy = checker(this);
    return (file) => {
      const size = measured.get(file as object);
      return typeof size === 'object' ? brokenBy(size) : undefined;
    };
  },
  placeholders() {
    return { ...this.settings };
  },
});

/** Makes the function that gives the first bound that a size breaks. */
function checker(site: Site<DimensionBounds>): (size: ImageSize) => Bound | undefined {
  const { settings } = site;
  const bounds = BOUNDS.filter((name) => settings[name] !== undefined).map((name) => [name, read(site, name)] as const);
  if (bounds.length === 0) site.refuse('give it a bound, such as { maxWidth: 1024 }');
  const { minWidth = 0, maxWidth = Infinity, minHeight = 0, maxHeight = Infinity } = settings;
  if (minWidth > maxWidth || minHeight > maxHeight) site.refuse('its minimum is above its maximum; swap them');
  return (size) => bounds.find(([name, bound]) => !MEETS[name](size, bound))?.[0];
}

function read(site: Site<DimensionBounds>, name: Bound): number {
  const given = site.settings[name];
  if (name !== 'ratio') {
    const isCount = typeof given === 'number' && Number.isInteger(given) && given >= 0;
    return isCount ? given : site.refuse(`its ${name} must be a whole number of pixels, not "${given}"`);
  }
  const [width, height = 1, ...rest] = String(given).split(/[/:]/).map(Number);
  const isRatio = rest.length === 0 && width > 0 && height > 0 && Number.isFinite(width + height);
  return isRatio ? width / height : site.refuse(`its ratio must be such as 1.5 or '3/2', not "${given}"`);
}
