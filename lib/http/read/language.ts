import { english, findLocale } from '../../messages/languages';

const MAX_TAGS = 32;
const MAX_REMEMBERED = 256;

/** Clients send few distinct headers. Registering any language replaces `english()`, which ends what is remembered. */
const remembered = new Map<string, string | null>();
let rememberedFor = english();

/** The registered language that an `Accept-Language` header likes best, if it names one. */
export function chooseLocale(header: string | undefined): string | undefined {
  if (header === undefined) return undefined;
  if (rememberedFor !== english() || remembered.size >= MAX_REMEMBERED) {
    remembered.clear();
    rememberedFor = english();
  }
  let code = remembered.get(header);
  if (code === undefined) {
    code = tagsByPreference(header).flatMap((tag) => findLocale(tag) ?? [])[0]?.code ?? null;
    remembered.set(header, code);
  }
  return code ?? undefined;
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
