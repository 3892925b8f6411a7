import { english, fallbacksOf, findLocale, normalize, registeredLocales, type Locale } from '../../messages/languages';
import { configured } from '../../validate/options';

/** One item of the header, such as `de-ch;q=0.8`. */
interface Range {
  readonly tag: string;
  readonly quality: number;
}

const MAX_TAGS = 32;
const MAX_REMEMBERED = 256;

/** Clients send few distinct headers. Registering any language replaces `english()`, which ends what is remembered. */
const remembered = new Map<string, string | null>();
let rememberedFor = english();
let rememberedDefault: string | undefined;

/** The registered language that an `Accept-Language` header likes best; `undefined` leaves the configured one. */
export function chooseLocale(header: string | undefined): string | undefined {
  if (header === undefined) return undefined;
  const { locale } = configured();
  if (rememberedFor !== english() || rememberedDefault !== locale || remembered.size >= MAX_REMEMBERED) {
    remembered.clear();
    rememberedFor = english();
    rememberedDefault = locale;
  }
  let code = remembered.get(header);
  if (code === undefined) {
    code = choose(rangesOf(header), findLocale(locale ?? 'en') ?? english())?.code ?? null;
    remembered.set(header, code);
  }
  return code ?? undefined;
}

/** With English alone, the header changes nothing. */
export function hasChoiceOfLanguage(): boolean {
  return registeredLocales().length > 1;
}

function choose(ranges: readonly Range[], usual: Locale): Locale | undefined {
  const all = [usual, ...registeredLocales()];
  // The longest range that covers a language speaks for it, so `de;q=0` leaves `de-CH` to a range of its own.
  const rangeFor = (locale: Locale): Range | undefined =>
    ranges.filter(({ tag }) => covers(tag, locale)).sort((a, b) => b.tag.length - a.tag.length)[0];
  const offersFor = (range: Range): Locale[] => {
    if (range.tag === '*') return all.filter((locale) => !rangeFor(locale));
    return [...fallbacksOf(range.tag), ...all.filter((locale) => rangeFor(locale) === range)];
  };
  const isAllowed = (locale: Locale): boolean => rangeFor(locale)?.quality !== 0;

  const wanted = ranges.filter(({ quality }) => quality > 0).sort((a, b) => b.quality - a.quality);
  const offers = wanted.flatMap(offersFor).filter(isAllowed);
  // `*;q=0` refuses whatever is not named. If that is everything, the closest language is still the best answer.
  const wantsOnlyNamed = ranges.some(({ tag, quality }) => tag === '*' && quality === 0);
  const best = (wantsOnlyNamed ? offers.find(rangeFor) : undefined) ?? offers[0];
  return best ?? (isAllowed(usual) ? undefined : all.find(isAllowed));
}

function covers(tag: string, { code }: Locale): boolean {
  return `${normalize(code)}-`.startsWith(`${tag}-`);
}

/** A range whose weight is no number says nothing. */
function rangesOf(header: string): Range[] {
  return header.split(',', MAX_TAGS).flatMap((range) => {
    const [tag, ...parameters] = normalize(range.replace(/\s/g, '')).split(';');
    const weight = parameters.find((parameter) => parameter.startsWith('q='));
    const quality = weight === undefined ? 1 : Number.parseFloat(weight.slice(2));
    return quality >= 0 ? { tag: tag.replace(/-\*$/, ''), quality } : [];
  });
}
