import { rootStart } from './text';

/** In pixels. */
export interface ImageSize {
  readonly width: number;
  readonly height: number;
}

const ROOT_TAG = /^<((?:[^>"']|"[^"]*"|'[^']*')*)>/;
const ATTRIBUTE = /\s([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const LENGTH = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*)$/;
const PIXELS = new Map(
  Object.entries({ '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16, em: 16, ex: 8 }),
);

/** The size that an SVG gives itself; `'scalable'` if it takes that of its place; `undefined` if it is damaged. */
export function svgSize(text: string): ImageSize | 'scalable' | undefined {
  const tag = ROOT_TAG.exec(text.slice(rootStart(text)));
  if (!tag) return undefined;
  const attributes = new Map([...tag[1].matchAll(ATTRIBUTE)].map(([, name, a, b]) => [name, (a ?? b).trim()]));
  const [width, height] = ['width', 'height'].map((name) => pixelsOf(attributes.get(name)));
  const [, , boxWidth, boxHeight] = (attributes.get('viewBox') ?? '').split(/[\s,]+/).map(Number);
  // With one side given, the shape of the view box gives the other.
  const ratio = boxWidth > 0 && boxHeight > 0 ? boxWidth / boxHeight : NaN;
  const size = {
    width: Math.round(width ?? (height ?? NaN) * ratio),
    height: Math.round(height ?? (width ?? NaN) / ratio),
  };
  if (size.width <= 0 || size.height <= 0) return undefined;
  return Number.isNaN(size.width + size.height) ? 'scalable' : size;
}

/** A percentage and `auto` are no size. */
function pixelsOf(length = ''): number | undefined {
  const [, amount, unit] = LENGTH.exec(length.toLowerCase()) ?? [];
  const scale = PIXELS.get(unit);
  return scale && Number(amount) * scale;
}
