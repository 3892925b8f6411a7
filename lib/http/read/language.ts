import { findLocale } from '../../messages/languages';

const MAX_TAGS = 32;
const MAX_REMEMBERED = 256;

/** Clients send few distinct headers. The tags are kept, not the choice, since a language may be registered later. */
const remembered = new Map<string, readonly string[]>();

/** The registered language that an `Accept-Language` header likes best, if it names one. */
export function chooseLocale(header: string | undefined): string | undefined {
  if (header === undefined) return undefined;
  let tags = remembered.get(header);
  if (tags === undefined) {
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    remembered.set(header, (tags = tagsByPreference(header)));
  }
  for (const tag of tags) {
    const locale = findLocale(tag);
    if (locale) return locale.code;
  }
  return undefined;
}

function tagsByPreference(header: string): string[] {
  const ranges = header.split(',', MAX_TAGS).map((range) => {
    const [tag, ...parameters] = range.split(';').map((piece) => piece.trim().toLowerCase());
    const quality = parameters.find((parameter) => parameter.startsWith('q='));
    return { tag, quality: quality === undefined ? 1 : Number(quality.slice(2)) };
  });
  return ranges
    .filter(({ tag, quality }) => quality > 0 && tag !== '*')
    .sort((a, b) => b.quality - a.quality)
    .map(({ tag }) => tag);
}
