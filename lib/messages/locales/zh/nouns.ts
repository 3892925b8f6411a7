// What the Simplified Chinese messages count, model-translated.

export const LENGTHS = { string: '个字符', array: '项' };
export const SIZES = { ...LENGTHS, file: '字节' };
export const FIELD_SIZES = { stringField: '字符数', arrayField: '项数', fileField: '字节数' };
