import { isTextList } from '../model/declarations/arguments';
import { KIND_RULES } from '../model/definitions/core-rules';
import type { Site } from '../model/definitions';
import { normalizeName } from '../model/declarations/registry';
import { didYouMean } from '../model/errors/suggest';
import { asList } from '../model/definitions/text-arguments';
import { isRegExp } from '../model/values/built-ins';
import { defineRule } from './define';
import { detectableNames } from './detection';
import { namesOf, RASTER_IMAGES, usualSpelling } from './detection/types';
import { formatSize, parseSize, type ByteSize } from './sizes';
import { spelledSettings } from './spelled-settings';
import { StoredUpload } from './storage/stored-upload';

export interface SizeBounds {
  /** The least size, such as `'1kb'`. A number is bytes. */
  min: ByteSize | undefined;
  /** The greatest size, such as `'2mb'`. A multipart request is read no further than this. */
  max: ByteSize | undefined;
}

/** Requires an uploaded file. Nothing in JSON or in a text field is one. */
export const IsFile = defineRule(KIND_RULES.file);

/** The English of `FileSize`, which also words the default limit on a file. */
export const FILE_SIZE_MESSAGES = {
  default: ':attribute must be a file of :min to :max',
  min: ':attribute must be a file of at least :min',
  max: ':attribute must be a file of at most :max',
};

/** Bounds a file's size: `FileSize({ max: '2mb' })`. A kilobyte is 1,024 bytes. */
export const FileSize = defineRule({
  name: 'fileSize',
  accepts: ['file'],
  settings: { min: undefined, max: undefined } as SizeBounds,
  parse(parts) {
    if (parts.length > 2 || !/^\d/.test(parts[0] ?? '')) return [spelledSettings(parts, ['min', 'max'])];
    return [parts.length === 1 ? { max: parts[0] } : { min: parts[0], max: parts[1] }];
  },
  message: FILE_SIZE_MESSAGES,
  facts: { maxBytes: ({ max }) => parseSize(max) },
  test() {
    const [min = 0, max = Infinity] = byteBounds(this);
    return (file) => file.size >= min && file.size <= max;
  },
  variant() {
    const { min, max } = this.settings;
    return min === undefined ? 'max' : max === undefined ? 'min' : undefined;
  },
  placeholders() {
    const [min, max] = byteBounds(this).map((bytes) => (bytes === undefined ? undefined : formatSize(bytes)));
    return { min, max };
  },
});

/** Requires content of one of these types: extensions (`'pdf'`), media types (`'image/png'`) or families (`'audio/*'`). */
export const Mime = defineRule({
  name: 'mime',
  aliases: ['mimes', 'mimeTypes'],
  accepts: ['file'],
  params: ['types'],
  parse: asList,
  message: ':attribute must be a file of type: :types',
  test(types: string | readonly string[]) {
    const wanted = listOf(this, types, "['pdf', 'image/png']").map(usualSpelling);
    return (file) => {
      const known = detectableNames();
      const unknown = known && wanted.find((name) => !known.has(name));
      if (unknown)
        this.refuse(`"${unknown}" cannot be told by content${didYouMean(unknown, known) || '; use Extension'}`);
      return namesOf(file instanceof StoredUpload ? file.detected : file).some((name) => wanted.includes(name));
    };
  },
  jsonSchema(types) {
    const [only, ...others] = [types].flat().map(usualSpelling);
    return others.length === 0 && only.includes('/') ? { contentMediaType: only } : undefined;
  },
});

/** Requires a JPEG, PNG, GIF, WebP, AVIF, HEIC, BMP or TIFF image, by content. SVG can hold scripts, and needs `allowSvg`. */
export const Image = defineRule({
  name: 'image',
  accepts: ['file'],
  settings: { allowSvg: false },
  parse: (parts) => parts.map((part) => ({ [normalizeName(part) === 'allowsvg' ? 'allowSvg' : part]: true })),
  message: ':attribute must be an image of type: :types',
  test() {
    const wanted = imageTypes(this);
    return (file) => wanted.includes(file.extension);
  },
  placeholders() {
    return { types: imageTypes(this).filter((extension) => extension !== 'apng') };
  },
  jsonSchema: () => ({ contentMediaType: 'image/*' }),
});

/** Requires the client's name for a file to end in one of these extensions, in any case. `Mime` checks the content. */
export const Extension = defineRule({
  name: 'extension',
  aliases: ['extensions'],
  accepts: ['file'],
  params: ['extensions'],
  parse: asList,
  message: ':attribute must have one of these extensions: :extensions',
  test(extensions: string | readonly string[]) {
    const endings = listOf(this, extensions, "['jpg', 'png']").map((one) => one.toLowerCase().replace(/^\.?/, '.'));
    return ({ name }) => endings.some((ending) => name.length > ending.length && name.toLowerCase().endsWith(ending));
  },
});

/** Requires the client's name for a file to be this text, or to match this pattern. */
export const FileName = defineRule({
  name: 'fileName',
  accepts: ['file'],
  params: ['name'],
  parse: (parts, whole) => (parts.length > 0 ? [asPattern(whole) ?? whole] : []),
  message: {
    default: ':attribute must be a file named :name',
    pattern: ':attribute must be a file whose name matches :name',
  },
  test(name: string | RegExp) {
    if (isRegExp(name)) {
      const pattern = new RegExp(name.source, name.flags.replace(/[gy]/g, ''));
      return (file) => pattern.test(file.name.normalize());
    }
    if (typeof name !== 'string' || !/^[^/\\]+$/.test(name))
      this.refuse('give it a name without folders, or a valid pattern');
    // macOS sends accents as separate characters.
    const wanted = name.normalize();
    return (file) => file.name.normalize() === wanted;
  },
  variant: (name) => (typeof name === 'string' ? undefined : 'pattern'),
});

function byteBounds(site: Site<SizeBounds>): (number | undefined)[] {
  const [min, max] = [site.settings.min, site.settings.max].map((size) => {
    if (size === undefined) return undefined;
    return parseSize(size) ?? site.refuse(`"${size}" is no size; write whole bytes, or text such as '500kb' or '2mb'`);
  });
  if (min === undefined && max === undefined) site.refuse("give it a bound, such as { max: '2mb' }");
  if ((min ?? 0) > (max ?? Infinity)) site.refuse('its minimum is above its maximum; swap them');
  return [min, max];
}

function listOf(site: Site, given: string | readonly string[], example: string): string[] {
  const list = [given].flat();
  if (list.length === 0 || !isTextList(list) || list.some((one) => !/^\.?\w[\w.+/*-]*$/.test(one))) {
    site.refuse(`give it one or more names, such as ${example}`);
  }
  return list;
}

function imageTypes({ settings }: Site<{ allowSvg: boolean }>): string[] {
  return settings.allowSvg === true ? [...RASTER_IMAGES, 'svg'] : RASTER_IMAGES;
}

/** No file's name has a slash, so `/.../` in a rule string is a pattern. */
function asPattern(text: string): RegExp | undefined {
  const match = /^\/(.+)\/([a-z]*)$/s.exec(text);
  try {
    return match ? new RegExp(match[1], match[2]) : undefined;
  } catch {
    return undefined;
  }
}
