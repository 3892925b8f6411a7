import { visitDictionary, walkDictionary } from '../compiler/interpret/dictionary';
import { provide } from '../model/features';
import { planDictionary } from '../plan/dictionary';
import { STRUCTURES } from './structures';

const dictionaries = { planDictionary, walkDictionary, visitDictionary };

declare module '../model/features' {
  interface Features {
    readonly dictionaries: typeof dictionaries;
  }
}

/** An object with any keys. */
export const DICTIONARIES = provide({ ...STRUCTURES, dictionaries });
