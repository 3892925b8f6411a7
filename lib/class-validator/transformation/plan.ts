// Reads what class-transformer has stored for a class, and decides what becomes of each key.
import { getMetadataStorage } from 'class-validator';
import type { Storage as ValidatorStorage } from '../validation/original';
import type { Watch } from '../watch';
import { TO_INSTANCE } from './original';
import type { Class, Direction, Limits, Storage, TransformDeclaration, TypeDeclaration } from './original';
import { warnOfOtherCopy } from './other-copy';

/** The options that change the generated code. */
export interface Settings {
  direction: Direction;
  convertsImplicitly: boolean;
  dropsExtraneous: boolean;
  keepsDefaults: boolean;
  storesUndefined: boolean;
  strategy: string;
  version: number | undefined;
  groups: string[];
  prefixes: string[];
}

export interface Field {
  /** The key that is read, and the key that is written. `Expose({ name })` makes them differ. */
  from: string;
  to: string;
  /** Read even if the source lacks it. */
  isExposed: boolean;
  type: TypeDeclaration | undefined;
  transforms: TransformDeclaration[];
}

export interface Plan {
  /** Whether the source's own keys are copied, or only the exposed ones. */
  readsOwnKeys: boolean;
  /** The exposed ones come first, in the order in which they are read. */
  fields: Field[];
  /** Keys that the class knows and leaves out. */
  dropped: string[];
}

export function isCopied(key: string, { prefixes }: Settings): boolean {
  if (key === '__proto__' || key === 'constructor') return false;
  return prefixes.length === 0 || !prefixes.some((prefix) => key.startsWith(prefix));
}

/** Gives `undefined` for a class that is left to the original. */
export function planClass(storage: Storage, type: Class, settings: Settings, watch: Watch): Plan | undefined {
  const { direction } = settings;
  const isInbound = direction === TO_INSTANCE;
  const nameOf = (property: string): string => storage.findExposeMetadata(type, property)?.options?.name || property;
  const validator = getMetadataStorage() as unknown as ValidatorStorage;
  if (isInbound && !settings.convertsImplicitly) warnOfOtherCopy(storage, validator, type);
  const exposed = storage.getExposedProperties(type, direction).map((key) => (isInbound ? nameOf(key) : key));
  const keys = [...new Set([...exposed, ...readKnownKeys(storage, validator, type, watch)])];
  if (!keys.every((key) => typeof key === 'string')) return undefined;

  const excluded = storage.getExcludedProperties(type, direction);
  const isKept = (key: string): boolean =>
    !excluded.includes(key) &&
    applies(storage.findExposeMetadata(type, key)?.options, settings) &&
    isCopied(key, settings);
  const fields = keys.filter(isKept).map((from): Field => {
    const property = (isInbound && storage.findExposeMetadataByCustomName(type, from)?.propertyName) || from;
    return {
      from,
      to: isInbound ? property : nameOf(from),
      isExposed: exposed.includes(from),
      type: storage.findTypeMetadata(type, property),
      transforms: storage
        .findTransformMetadatas(type, property, direction)
        .filter((one) => applies(one.options, settings)),
    };
  });
  const isOdd = ({ to, type }: Field): boolean =>
    to === 'constructor' || to === '__proto__' || (!isInbound && Boolean(type?.options?.discriminator));
  if (fields.some(isOdd)) return undefined;

  const declared = storage.getStrategy(type);
  const readsOwnKeys =
    !settings.dropsExtraneous && (declared === 'none' ? settings.strategy : declared) === 'exposeAll';
  return { readsOwnKeys, fields, dropped: keys.filter((key) => !isKept(key)) };
}

/** Every key that has metadata. Those that only class-validator knows need no code of their own, but are faster so. */
function readKnownKeys(
  storage: Storage,
  { validationMetadatas }: ValidatorStorage,
  type: Class,
  watch: Watch,
): unknown[] {
  const { _typeMetadatas, _transformMetadatas, _exposeMetadatas, _excludeMetadatas } = storage;
  const keys: unknown[] = storage.getExposedMetadatas(type).map(({ options }) => options?.name);
  for (const owner of [type, ...storage.getAncestors(type)]) {
    for (const table of [_typeMetadatas, _transformMetadatas, _exposeMetadatas, _excludeMetadatas]) {
      watch.entry(table, owner);
      keys.push(...(table.get(owner)?.keys() ?? []));
    }
    const validated = validationMetadatas instanceof Map ? validationMetadatas.get(owner) : undefined;
    keys.push(...(validated ?? []).map(({ propertyName }) => propertyName).filter((key) => typeof key === 'string'));
  }
  // A decorator on the class itself is stored under `undefined`.
  return keys.filter((key) => key !== undefined);
}

function applies(limits: Limits | undefined, { version, groups }: Settings): boolean {
  if (!limits) return true;
  const { since, until, groups: own } = limits;
  const fitsVersion = version === undefined || ((!since || version >= since) && (!until || version < until));
  return fitsVersion && (groups.length > 0 ? !own || groups.some((group) => own.includes(group)) : !own?.length);
}
