import type { LocaleMessages } from '../../languages';
import { counted, measured } from '../forms';
import { FIELD_SIZES, ITEMS, OF_ITEMS, OF_LENGTHS, OF_LEVELS, OF_SIZES, SIZES } from './nouns';

/** Russian for presence, kinds, sizes and values, model-translated. */
export const fields: LocaleMessages = {
  attribute: {
    default: 'значение',
    body: 'тело запроса',
    query: 'строка запроса',
    params: 'параметры пути',
    headers: 'заголовки запроса',
    cookies: 'файлы cookie',
  },

  // Presence
  required: ':attribute: требуется значение',
  notNull: ':attribute: null не допускается',
  present: ':attribute: поле должно присутствовать',
  presentIf: {
    default: ':attribute: поле должно присутствовать, если в поле :other указано :values',
    predicate: ':attribute: в этом случае поле должно присутствовать',
  },
  presentUnless: {
    default: ':attribute: поле должно присутствовать, если только в поле :other не указано :values',
    predicate: ':attribute: в этом случае поле должно присутствовать',
  },
  presentWith: ':attribute: поле должно присутствовать, если передано любое из полей: :others',
  presentWithAll: ':attribute: поле должно присутствовать, если переданы все эти поля: :others',
  missing: ':attribute: поле должно отсутствовать',
  missingIf: {
    default: ':attribute: поле должно отсутствовать, если в поле :other указано :values',
    predicate: ':attribute: в этом случае поле должно отсутствовать',
  },
  missingUnless: {
    default: ':attribute: поле должно отсутствовать, если только в поле :other не указано :values',
    predicate: ':attribute: в этом случае поле должно отсутствовать',
  },
  missingWith: ':attribute: поле должно отсутствовать, если передано любое из полей: :others',
  missingWithAll: ':attribute: поле должно отсутствовать, если переданы все эти поля: :others',
  filled: ':attribute: пустое значение не допускается',
  requiredIf: {
    default: ':attribute: требуется значение, если в поле :other указано :values',
    predicate: ':attribute: в этом случае требуется значение',
  },
  requiredUnless: {
    default: ':attribute: требуется значение, если только в поле :other не указано :values',
    predicate: ':attribute: в этом случае требуется значение',
  },
  requiredWith: ':attribute: требуется значение, если заполнено любое из полей: :others',
  requiredWithAll: ':attribute: требуется значение, если заполнены все эти поля: :others',
  requiredWithout: ':attribute: требуется значение, если не заполнено хотя бы одно из полей: :others',
  requiredWithoutAll: ':attribute: требуется значение, если не заполнено ни одно из полей: :others',
  requiredIfAccepted: ':attribute: требуется значение, если в поле :other дано согласие',
  requiredIfDeclined: ':attribute: требуется значение, если в поле :other указан отказ',
  prohibited: ':attribute: это поле передавать нельзя',
  prohibitedIf: {
    default: ':attribute: это поле нельзя передавать, если в поле :other указано :values',
    predicate: ':attribute: в этом случае поле передавать нельзя',
  },
  prohibitedUnless: {
    default: ':attribute: это поле можно передавать, только если в поле :other указано :values',
    predicate: ':attribute: в этом случае поле передавать нельзя',
  },
  prohibitedIfAccepted: ':attribute: это поле нельзя передавать, если в поле :other дано согласие',
  prohibitedIfDeclined: ':attribute: это поле нельзя передавать, если в поле :other указан отказ',
  prohibits: ':attribute: это поле нельзя передавать вместе с любым из полей: :others',
  accepted: ':attribute: требуется согласие',
  declined: ':attribute: требуется отказ',
  acceptedIf: {
    default: ':attribute: требуется согласие, если в поле :other указано :values',
    predicate: ':attribute: в этом случае требуется согласие',
  },
  declinedIf: {
    default: ':attribute: требуется отказ, если в поле :other указано :values',
    predicate: ':attribute: в этом случае требуется отказ',
  },

  // Kinds and structures
  string: ':attribute: ожидается строка',
  number: ':attribute: ожидается число',
  integer: ':attribute: ожидается целое число',
  bigint: ':attribute: ожидается целое число; большое число передавайте строкой из цифр',
  boolean: ':attribute: ожидается true или false',
  array: {
    default: ':attribute: ожидается список',
    keys: ':attribute: ожидается объект, в котором допустимы только ключи: :keys',
  },
  list: ':attribute: ожидается список',
  object: ':attribute: ожидается объект',
  scalar: ':attribute: ожидается строка, число или логическое значение',
  tuple: {
    default: counted(':attribute: нужно указать ровно :max {unit}', ITEMS),
    range: counted(':attribute: нужно указать от :min до :max {unit}', OF_ITEMS),
  },
  union: ':attribute: ожидается одно из значений: :values',
  anyOf: ':attribute: значение должно иметь одну из допустимых форм',
  distinct: {
    default: ':attribute: элементы не должны повторяться',
    key: ':attribute: значения :key у элементов не должны повторяться',
  },
  requiredArrayKeys: ':attribute: требуются все эти ключи: :keys',
  inArrayKeys: ':attribute: требуется хотя бы один из ключей: :keys',
  unknownKey: ':attribute: неизвестное поле',
  reservedKey: ':attribute: это имя зарезервировано; используйте другой ключ',
  maxDepth: counted(':attribute: слишком глубокая вложенность; допускается не более :max {unit}', OF_LEVELS),
  maxNodes: ':attribute: слишком много данных; общее число объектов и элементов списков не должно превышать :max',
  maxErrors: 'есть и другие ошибки; в список попадает не более :max',

  // Sizes and comparisons
  min: {
    number: ':attribute: число должно быть не меньше :min',
    ...measured(':attribute: должно быть не менее :min {unit}', OF_SIZES),
  },
  max: {
    number: ':attribute: число должно быть не больше :max',
    ...measured(':attribute: должно быть не более :max {unit}', OF_SIZES),
  },
  between: {
    number: ':attribute: ожидается число от :min до :max',
    ...measured(':attribute: должно быть от :min до :max {unit}', OF_SIZES),
  },
  size: {
    number: ':attribute: число должно быть равно :size',
    ...measured(':attribute: значение должно содержать ровно :size {unit}', SIZES),
  },
  minLength: measured(':attribute: должно быть не менее :min {unit}', OF_LENGTHS),
  maxLength: measured(':attribute: должно быть не более :max {unit}', OF_LENGTHS),
  greaterThan: {
    number: ':attribute: число должно быть больше, чем :other',
    date: ':attribute: дата должна быть позже, чем :other',
    ...measured(':attribute: должно быть более :other {unit}', OF_SIZES),
    ...measured(':attribute: {unit} должно быть больше, чем в поле :other', FIELD_SIZES),
  },
  greaterThanOrEqual: {
    number: ':attribute: число должно быть не меньше, чем :other',
    date: ':attribute: дата должна быть не раньше, чем :other',
    ...measured(':attribute: должно быть не менее :other {unit}', OF_SIZES),
    ...measured(':attribute: {unit} должно быть не меньше, чем в поле :other', FIELD_SIZES),
  },
  lessThan: {
    number: ':attribute: число должно быть меньше, чем :other',
    date: ':attribute: дата должна быть раньше, чем :other',
    ...measured(':attribute: должно быть менее :other {unit}', OF_SIZES),
    ...measured(':attribute: {unit} должно быть меньше, чем в поле :other', FIELD_SIZES),
  },
  lessThanOrEqual: {
    number: ':attribute: число должно быть не больше, чем :other',
    date: ':attribute: дата должна быть не позже, чем :other',
    ...measured(':attribute: должно быть не более :other {unit}', OF_SIZES),
    ...measured(':attribute: {unit} должно быть не больше, чем в поле :other', FIELD_SIZES),
  },

  // Values and other fields
  in: ':attribute: ожидается одно из значений: :values',
  enum: ':attribute: ожидается одно из значений: :values',
  notIn: ':attribute: эти значения не допускаются: :values',
  equals: ':attribute: ожидается значение :expected',
  notEquals: ':attribute: значение :refused не допускается',
  same: ':attribute: значение должно быть таким же, как в поле :other',
  different: ':attribute: значение должно быть не таким, как в поле :other',
  confirmed: ':attribute: значение должно совпадать с подтверждением',
  inArray: ':attribute: ожидается одно из значений поля :other',
  unique: ':attribute: это значение уже занято',
  exists: ':attribute: значение должно ссылаться на существующую запись',
  custom: ':attribute: недопустимое значение',
  check: ':attribute: недопустимое значение',
  satisfies: ':attribute: значение должно проходить проверку :check',
};
