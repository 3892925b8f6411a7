import type { LocaleMessages } from '../../languages';
import { measured } from '../forms';
import { FIELD_SIZES, LENGTHS, SIZES } from './nouns';

/** Simplified Chinese for presence, kinds, sizes and values, model-translated. */
export const fields: LocaleMessages = {
  attribute: {
    default: '该值',
    body: '请求体',
    query: '查询字符串',
    params: '路径参数',
    headers: '请求头',
    cookies: 'Cookie',
  },

  // Presence
  required: '必须提供:attribute',
  notNull: ':attribute不能为null',
  present: ':attribute不能省略',
  presentIf: {
    default: '当:other为:values时，:attribute不能省略',
    predicate: '此情况下:attribute不能省略',
  },
  presentUnless: {
    default: '除非:other为:values，否则:attribute不能省略',
    predicate: '此情况下:attribute不能省略',
  },
  presentWith: '当:others中任一项存在时，:attribute不能省略',
  presentWithAll: '当:others均存在时，:attribute不能省略',
  missing: ':attribute不能出现',
  missingIf: {
    default: '当:other为:values时，:attribute不能出现',
    predicate: '此情况下:attribute不能出现',
  },
  missingUnless: {
    default: '除非:other为:values，否则:attribute不能出现',
    predicate: '此情况下:attribute不能出现',
  },
  missingWith: '当:others中任一项存在时，:attribute不能出现',
  missingWithAll: '当:others均存在时，:attribute不能出现',
  filled: ':attribute不能为空',
  requiredIf: {
    default: '当:other为:values时，必须提供:attribute',
    predicate: '此情况下必须提供:attribute',
  },
  requiredUnless: {
    default: '除非:other为:values，否则必须提供:attribute',
    predicate: '此情况下必须提供:attribute',
  },
  requiredWith: '提供:others时，必须同时提供:attribute',
  requiredWithAll: '当:others均已提供时，必须提供:attribute',
  requiredWithout: '缺少:others时，必须提供:attribute',
  requiredWithoutAll: '当:others均未提供时，必须提供:attribute',
  requiredIfAccepted: '接受:other时，必须提供:attribute',
  requiredIfDeclined: '拒绝:other时，必须提供:attribute',
  prohibited: '不能提供:attribute',
  prohibitedIf: {
    default: '当:other为:values时，不能提供:attribute',
    predicate: '此情况下不能提供:attribute',
  },
  prohibitedUnless: {
    default: '仅当:other为:values时，才能提供:attribute',
    predicate: '此情况下不能提供:attribute',
  },
  prohibitedIfAccepted: '接受:other时，不能提供:attribute',
  prohibitedIfDeclined: '拒绝:other时，不能提供:attribute',
  prohibits: ':attribute不能与:others同时提供',
  accepted: '必须接受:attribute',
  declined: '必须拒绝:attribute',
  acceptedIf: {
    default: '当:other为:values时，必须接受:attribute',
    predicate: '此情况下必须接受:attribute',
  },
  declinedIf: {
    default: '当:other为:values时，必须拒绝:attribute',
    predicate: '此情况下必须拒绝:attribute',
  },

  // Kinds and structures
  string: ':attribute必须是字符串',
  number: ':attribute必须是数字',
  integer: ':attribute必须是整数',
  bigint: ':attribute必须是整数，较大的数请写成数字字符串',
  boolean: ':attribute必须是true或false',
  array: {
    default: ':attribute必须是列表',
    keys: ':attribute必须是对象，且只能包含这些键：:keys',
  },
  list: ':attribute必须是列表',
  object: ':attribute必须是对象',
  scalar: ':attribute必须是字符串、数字或布尔值',
  tuple: {
    default: ':attribute必须恰好包含:max项',
    range: ':attribute必须包含:min到:max项',
  },
  union: ':attribute必须是以下值之一：:values',
  anyOf: ':attribute必须符合允许的形式之一',
  distinct: {
    default: ':attribute不能包含重复项',
    key: ':attribute中各项的:key不能重复',
  },
  requiredArrayKeys: ':attribute必须包含所有这些键：:keys',
  inArrayKeys: ':attribute必须至少包含这些键之一：:keys',
  unknownKey: ':attribute是未知字段',
  reservedKey: ':attribute是保留名称，请使用其他键名',
  maxDepth: ':attribute嵌套过深，最多允许:max层',
  maxNodes: ':attribute过大，对象和列表项合计不能超过:max个',
  maxErrors: '还有更多错误，仅列出前:max个',

  // Sizes and comparisons
  min: {
    number: ':attribute不能小于:min',
    ...measured(':attribute至少需要:min{unit}', SIZES),
  },
  max: {
    number: ':attribute不能大于:max',
    ...measured(':attribute不能超过:max{unit}', SIZES),
  },
  between: {
    number: ':attribute必须在:min到:max之间',
    ...measured(':attribute必须包含:min到:max{unit}', SIZES),
  },
  size: {
    number: ':attribute必须等于:size',
    ...measured(':attribute必须恰好包含:size{unit}', SIZES),
  },
  minLength: measured(':attribute至少需要:min{unit}', LENGTHS),
  maxLength: measured(':attribute不能超过:max{unit}', LENGTHS),
  greaterThan: {
    number: ':attribute必须大于:other',
    date: ':attribute必须晚于:other',
    ...measured(':attribute必须多于:other{unit}', SIZES),
    ...measured(':attribute的{unit}必须多于:other', FIELD_SIZES),
  },
  greaterThanOrEqual: {
    number: ':attribute不能小于:other',
    date: ':attribute不能早于:other',
    ...measured(':attribute至少需要:other{unit}', SIZES),
    ...measured(':attribute的{unit}不能少于:other', FIELD_SIZES),
  },
  lessThan: {
    number: ':attribute必须小于:other',
    date: ':attribute必须早于:other',
    ...measured(':attribute必须少于:other{unit}', SIZES),
    ...measured(':attribute的{unit}必须少于:other', FIELD_SIZES),
  },
  lessThanOrEqual: {
    number: ':attribute不能大于:other',
    date: ':attribute不能晚于:other',
    ...measured(':attribute不能超过:other{unit}', SIZES),
    ...measured(':attribute的{unit}不能多于:other', FIELD_SIZES),
  },

  // Values and other fields
  in: ':attribute必须是以下值之一：:values',
  enum: ':attribute必须是以下值之一：:values',
  notIn: ':attribute不能是以下任何值：:values',
  equals: ':attribute必须是:expected',
  notEquals: ':attribute不能是:refused',
  same: ':attribute必须与:other一致',
  different: ':attribute不能与:other相同',
  confirmed: ':attribute必须与确认值一致',
  inArray: ':attribute必须是:other中的值之一',
  unique: ':attribute已被占用',
  exists: ':attribute必须对应已存在的记录',
  custom: ':attribute无效',
  check: ':attribute无效',
  satisfies: ':attribute必须通过:check校验',
};
