import type { LocaleMessages } from '../../languages';
import { measured } from '../forms';
import { FIELD_SIZES, LENGTHS, SIZES } from './nouns';

/** Japanese for presence, kinds, sizes and values, model-translated. */
export const fields: LocaleMessages = {
  attribute: {
    default: '値',
    body: 'リクエスト本文',
    query: 'クエリ文字列',
    params: 'パスパラメーター',
    headers: 'リクエストヘッダー',
    cookies: 'Cookie',
  },

  // Presence
  required: ':attributeは必須です',
  notNull: ':attributeにnullは指定できません',
  present: ':attributeは省略できません',
  presentIf: {
    default: ':otherが:valuesの場合、:attributeは省略できません',
    predicate: 'この場合、:attributeは省略できません',
  },
  presentUnless: {
    default: ':otherが:valuesでない場合、:attributeは省略できません',
    predicate: 'この場合、:attributeは省略できません',
  },
  presentWith: ':othersのいずれかがある場合、:attributeは省略できません',
  presentWithAll: ':othersがすべてある場合、:attributeは省略できません',
  missing: ':attributeは含められません',
  missingIf: {
    default: ':otherが:valuesの場合、:attributeは含められません',
    predicate: 'この場合、:attributeは含められません',
  },
  missingUnless: {
    default: ':otherが:valuesでない場合、:attributeは含められません',
    predicate: 'この場合、:attributeは含められません',
  },
  missingWith: ':othersのいずれかがある場合、:attributeは含められません',
  missingWithAll: ':othersがすべてある場合、:attributeは含められません',
  filled: ':attributeは空にできません',
  requiredIf: {
    default: ':otherが:valuesの場合、:attributeは必須です',
    predicate: 'この場合、:attributeは必須です',
  },
  requiredUnless: {
    default: ':otherが:valuesでない場合、:attributeは必須です',
    predicate: 'この場合、:attributeは必須です',
  },
  requiredWith: ':othersを指定する場合、:attributeも必須です',
  requiredWithAll: ':othersをすべて指定する場合、:attributeも必須です',
  requiredWithout: ':othersを指定しない場合、:attributeは必須です',
  requiredWithoutAll: ':othersをいずれも指定しない場合、:attributeは必須です',
  requiredIfAccepted: ':otherに同意する場合、:attributeは必須です',
  requiredIfDeclined: ':otherを拒否する場合、:attributeは必須です',
  prohibited: ':attributeは指定できません',
  prohibitedIf: {
    default: ':otherが:valuesの場合、:attributeは指定できません',
    predicate: 'この場合、:attributeは指定できません',
  },
  prohibitedUnless: {
    default: ':attributeは、:otherが:valuesの場合にのみ指定できます',
    predicate: 'この場合、:attributeは指定できません',
  },
  prohibitedIfAccepted: ':otherに同意する場合、:attributeは指定できません',
  prohibitedIfDeclined: ':otherを拒否する場合、:attributeは指定できません',
  prohibits: ':attributeは:othersと同時に指定できません',
  accepted: ':attributeへの同意が必要です',
  declined: ':attributeは拒否する必要があります',
  acceptedIf: {
    default: ':otherが:valuesの場合、:attributeへの同意が必要です',
    predicate: 'この場合、:attributeへの同意が必要です',
  },
  declinedIf: {
    default: ':otherが:valuesの場合、:attributeは拒否する必要があります',
    predicate: 'この場合、:attributeは拒否する必要があります',
  },

  // Kinds and structures
  string: ':attributeには文字列を指定してください',
  number: ':attributeには数値を指定してください',
  integer: ':attributeには整数を指定してください',
  bigint: ':attributeには整数を指定してください（大きい値は数字の文字列にしてください）',
  boolean: ':attributeにはtrueまたはfalseを指定してください',
  array: {
    default: ':attributeには配列を指定してください',
    keys: ':attributeには次のキーだけを持つオブジェクトを指定してください：:keys',
  },
  list: ':attributeには配列を指定してください',
  object: ':attributeにはオブジェクトを指定してください',
  scalar: ':attributeには文字列、数値、真偽値のいずれかを指定してください',
  tuple: {
    default: ':attributeはちょうど:max件にしてください',
    range: ':attributeは:min～:max件にしてください',
  },
  union: ':attributeには次のいずれかを指定してください：:values',
  anyOf: ':attributeは許可されたいずれかの形式で指定してください',
  distinct: {
    default: ':attributeに重複する要素は指定できません',
    key: ':attributeに:keyが同じ要素を複数指定することはできません',
  },
  requiredArrayKeys: ':attributeには次のキーがすべて必要です：:keys',
  inArrayKeys: ':attributeには次のキーが少なくとも1つ必要です：:keys',
  unknownKey: ':attributeは不明なフィールドです',
  reservedKey: ':attributeは予約された名前です。別のキーを使用してください',
  maxDepth: ':attributeの入れ子が深すぎます（上限は:max階層）',
  maxNodes: ':attributeが大きすぎます（オブジェクトと配列要素の合計は:max個まで）',
  maxErrors: 'ほかにもエラーがあります（表示は:max件まで）',

  // Sizes and comparisons
  min: {
    number: ':attributeは:min以上にしてください',
    ...measured(':attributeは:min{unit}以上にしてください', SIZES),
  },
  max: {
    number: ':attributeは:max以下にしてください',
    ...measured(':attributeは:max{unit}以内にしてください', SIZES),
  },
  between: {
    number: ':attributeは:min以上:max以下にしてください',
    ...measured(':attributeは:min～:max{unit}にしてください', SIZES),
  },
  size: {
    number: ':attributeは:sizeにしてください',
    ...measured(':attributeはちょうど:size{unit}にしてください', SIZES),
  },
  minLength: measured(':attributeは:min{unit}以上にしてください', LENGTHS),
  maxLength: measured(':attributeは:max{unit}以内にしてください', LENGTHS),
  greaterThan: {
    number: ':attributeは:otherより大きい値にしてください',
    date: ':attributeには:otherより後の日付を指定してください',
    ...measured(':attributeは:other{unit}より多くしてください', SIZES),
    ...measured(':attributeの{unit}は:otherより多くしてください', FIELD_SIZES),
  },
  greaterThanOrEqual: {
    number: ':attributeは:other以上にしてください',
    date: ':attributeには:other以降の日付を指定してください',
    ...measured(':attributeは:other{unit}以上にしてください', SIZES),
    ...measured(':attributeの{unit}は:otherと同じか、それより多くしてください', FIELD_SIZES),
  },
  lessThan: {
    number: ':attributeは:otherより小さい値にしてください',
    date: ':attributeには:otherより前の日付を指定してください',
    ...measured(':attributeは:other{unit}未満にしてください', SIZES),
    ...measured(':attributeの{unit}は:otherより少なくしてください', FIELD_SIZES),
  },
  lessThanOrEqual: {
    number: ':attributeは:other以下にしてください',
    date: ':attributeには:other以前の日付を指定してください',
    ...measured(':attributeは:other{unit}以内にしてください', SIZES),
    ...measured(':attributeの{unit}は:otherと同じか、それより少なくしてください', FIELD_SIZES),
  },

  // Values and other fields
  in: ':attributeには次のいずれかを指定してください：:values',
  enum: ':attributeには次のいずれかを指定してください：:values',
  notIn: ':attributeに次の値は指定できません：:values',
  equals: ':attributeには:expectedを指定してください',
  notEquals: ':attributeに:refusedは指定できません',
  same: ':attributeは:otherと同じ値にしてください',
  different: ':attributeは:otherと異なる値にしてください',
  confirmed: ':attributeは確認用の入力と一致させてください',
  inArray: ':attributeには:otherに含まれる値を指定してください',
  unique: ':attributeはすでに使用されています',
  exists: ':attributeには存在するレコードを指定してください',
  custom: ':attributeが正しくありません',
  check: ':attributeが正しくありません',
  satisfies: ':attributeには:checkの検証を満たす値を指定してください',
};
