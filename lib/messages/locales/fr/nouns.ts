// What the French messages count, model-translated.
import { romanceNoun } from '../forms';

export const CHARACTERS = romanceNoun('caractère', 'caractères');
export const ITEMS = romanceNoun('élément', 'éléments', 'd’éléments');
export const BYTES = romanceNoun('octet', 'octets', 'd’octets');
export const DIGITS = romanceNoun('chiffre', 'chiffres');
export const PLACES = romanceNoun('décimale', 'décimales');
export const CAPITALS = romanceNoun('majuscule', 'majuscules');
export const SMALL_LETTERS = romanceNoun('minuscule', 'minuscules');
export const SYMBOLS = romanceNoun('symbole', 'symboles');
export const LEVELS = romanceNoun('niveau', 'niveaux');
export const PIXELS = romanceNoun('pixel', 'pixels');
export const LENGTHS = { string: CHARACTERS, array: ITEMS };
export const SIZES = { ...LENGTHS, file: BYTES };
export const FIELD_SIZES = { stringField: 'de caractères', arrayField: 'd’éléments', fileField: 'd’octets' };
export const UNITS = { B: 'o', KB: 'Ko', MB: 'Mo', GB: 'Go', TB: 'To' };
