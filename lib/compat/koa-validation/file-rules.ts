import { parse } from 'node:path';
import type { FieldRules, Upload } from '../../index';
import { refuse } from '../support/mistakes';
import { spell, type WrittenRule } from '../support/spelling';
import { same } from '../support/translations';
import { REQUIRED_RULES } from './required-rules';
import type { RuleTable, Site } from './site';

export const FILE_RULES: RuleTable = {
  ...REQUIRED_RULES,
  size: fileSize,
  extension: same('extension'),
  mime: same('mime'),
  image: same('image'),
  // The name may be given without its extension.
  name: ({ whole }) => ({
    rules: spell('fileName', [whole]),
    when: (file: Upload) => parse(file.name).name.normalize() !== whole.normalize(),
  }),
};

function fileSize({ args }: WrittenRule, { where }: Site): FieldRules {
  const bounds: Record<string, string> = {};
  for (let index = 0; index < args.length; index += 2) {
    const [bound, size] = args.slice(index);
    if ((bound !== 'min' && bound !== 'max') || !size) refuse(where, 'write a size as size:min,10kb,max,20kb');
    bounds[bound] = /^[\d.]+$/.test(size) ? `${size}kb` : size.replace(/[kmg]$/i, '$&b');
  }
  return { fileSize: bounds };
}
