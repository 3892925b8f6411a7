// What the Russian messages count, model-translated.
import type { Noun } from '../forms';

// In the accusative, as after «содержать ровно».
export const ITEMS = { one: 'элемент', few: 'элемента', many: 'элементов', other: 'элемента' };
export const PIXELS = { one: 'пиксель', few: 'пикселя', many: 'пикселей', other: 'пикселя' };
export const SIZES = {
  string: { one: 'символ', few: 'символа', many: 'символов', other: 'символа' },
  array: ITEMS,
  file: { one: 'байт', few: 'байта', many: 'байт', other: 'байта' },
};

export const OF_CHARACTERS = genitive('символа', 'символов');
export const OF_ITEMS = genitive('элемента', 'элементов');
export const OF_BYTES = genitive('байта', 'байт');
export const OF_DIGITS = genitive('цифры', 'цифр');
export const OF_PLACES = genitive('знака', 'знаков');
export const OF_CAPITALS = genitive('заглавной буквы', 'заглавных букв');
export const OF_SMALL_LETTERS = genitive('строчной буквы', 'строчных букв');
export const OF_SYMBOLS = genitive('спецсимвола', 'спецсимволов');
export const OF_LEVELS = genitive('уровня', 'уровней');
export const OF_PIXELS = genitive('пикселя', 'пикселей');
export const OF_LENGTHS = { string: OF_CHARACTERS, array: OF_ITEMS };
export const OF_SIZES = { ...OF_LENGTHS, file: OF_BYTES };

export const WITH_PLACES = { one: 'знаком', few: 'знаками', many: 'знаками', other: 'знака' };
export const FIELD_SIZES = { stringField: 'символов', arrayField: 'элементов', fileField: 'байтов' };
export const UNITS = { B: 'Б', KB: 'КБ', MB: 'МБ', GB: 'ГБ', TB: 'ТБ' };

/** After «не менее», «до» or «из» the number is in the genitive, and 2 then takes the same form as 5. */
function genitive(singular: string, plural: string): Noun {
  return { one: singular, few: plural, many: plural, other: singular };
}
