// What the German messages count, model-translated.

export const CHARACTERS = { one: 'Zeichen', other: 'Zeichen' };
export const ITEMS = { one: 'Element', other: 'Elemente' };
export const BYTES = { one: 'Byte', other: 'Byte' };
export const DIGITS = { one: 'Ziffer', other: 'Ziffern' };
export const PLACES = { one: 'Nachkommastelle', other: 'Nachkommastellen' };
export const CAPITALS = { one: 'Großbuchstaben', other: 'Großbuchstaben' };
export const SMALL_LETTERS = { one: 'Kleinbuchstaben', other: 'Kleinbuchstaben' };
export const SYMBOLS = { one: 'Sonderzeichen', other: 'Sonderzeichen' };
export const LEVELS = { one: 'Ebene', other: 'Ebenen' };
export const ENTRIES = { one: 'Eintrag', other: 'Einträgen' };
export const LENGTHS = { string: CHARACTERS, array: ITEMS };
export const SIZES = { ...LENGTHS, file: BYTES };
export const FIELD_SIZES = { stringField: 'Zeichen', arrayField: 'Elemente', fileField: 'Bytes' };
