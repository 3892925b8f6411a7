// What the Japanese messages count, model-translated.

export const LENGTHS = { string: '文字', array: '件' };
export const SIZES = { ...LENGTHS, file: 'バイト' };
export const FIELD_SIZES = { stringField: '文字数', arrayField: '要素数', fileField: 'バイト数' };
