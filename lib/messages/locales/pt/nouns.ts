// What the Brazilian Portuguese messages count, model-translated.
import { romanceNoun } from '../forms';

export const CHARACTERS = romanceNoun('caractere', 'caracteres');
export const ITEMS = romanceNoun('item', 'itens');
export const BYTES = romanceNoun('byte', 'bytes');
export const DIGITS = romanceNoun('dígito', 'dígitos');
export const PLACES = romanceNoun('casa decimal', 'casas decimais');
export const CAPITALS = romanceNoun('letra maiúscula', 'letras maiúsculas');
export const SMALL_LETTERS = romanceNoun('letra minúscula', 'letras minúsculas');
export const SYMBOLS = romanceNoun('símbolo', 'símbolos');
export const LEVELS = romanceNoun('nível', 'níveis');
export const PIXELS = romanceNoun('pixel', 'pixels');
export const LENGTHS = { string: CHARACTERS, array: ITEMS };
export const SIZES = { ...LENGTHS, file: BYTES };
export const FIELD_SIZES = { stringField: 'caracteres', arrayField: 'itens', fileField: 'bytes' };
