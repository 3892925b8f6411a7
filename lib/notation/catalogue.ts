import * as database from '../database';
import { RULE_STRINGS } from '../features/rule-strings';
import * as files from '../files';
import * as filters from '../filters';
import { NAMED_HASHES } from '../filters/encodings';
import * as rules from '../rules';
import { NAMED_ENUM } from '../rules/values';

/** Every built-in definition, since a rule string may name any, and what they need to read one. */
export const CATALOGUE: readonly object[] = [rules, NAMED_ENUM, filters, NAMED_HASHES, files, database, RULE_STRINGS];
