// What the Spanish messages count, model-translated.
import { romanceNoun } from '../forms';

export const CHARACTERS = romanceNoun('carácter', 'caracteres');
export const ITEMS = romanceNoun('elemento', 'elementos');
export const BYTES = romanceNoun('byte', 'bytes');
export const DIGITS = romanceNoun('dígito', 'dígitos');
export const PLACES = romanceNoun('decimal', 'decimales');
export const CAPITALS = romanceNoun('letra mayúscula', 'letras mayúsculas');
export const SMALL_LETTERS = romanceNoun('letra minúscula', 'letras minúsculas');
export const SYMBOLS = romanceNoun('símbolo', 'símbolos');
export const LEVELS = romanceNoun('nivel', 'niveles');
export const PIXELS = romanceNoun('píxel', 'píxeles');
export const LENGTHS = { string: CHARACTERS, array: ITEMS };
export const SIZES = { ...LENGTHS, file: BYTES };
export const FIELD_SIZES = { stringField: 'caracteres', arrayField: 'elementos', fileField: 'bytes' };
