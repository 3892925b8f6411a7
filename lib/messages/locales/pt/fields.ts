import type { LocaleMessages } from '../../languages';
import { counted, measured } from '../forms';
import { FIELD_SIZES, ITEMS, LENGTHS, LEVELS, SIZES } from './nouns';

/** Brazilian Portuguese for presence, kinds, sizes and values, model-translated. */
export const fields: LocaleMessages = {
  attribute: {
    default: 'o valor',
    body: 'o corpo da requisição',
    query: 'a string de consulta',
    params: 'a lista de parâmetros da rota',
    headers: 'a lista de cabeçalhos',
    cookies: 'a lista de cookies',
  },

  // Presence
  required: 'é obrigatório informar :attribute',
  notNull: ':attribute não pode ser null',
  present: ':attribute deve estar presente',
  presentIf: {
    default: ':attribute deve estar presente quando :other é :values',
    predicate: ':attribute deve estar presente neste caso',
  },
  presentUnless: {
    default: ':attribute deve estar presente, exceto quando :other é :values',
    predicate: ':attribute deve estar presente neste caso',
  },
  presentWith: ':attribute deve estar presente junto com :others',
  presentWithAll: ':attribute deve estar presente quando todos estes campos estão presentes: :others',
  missing: ':attribute não deve estar presente',
  missingIf: {
    default: ':attribute não deve estar presente quando :other é :values',
    predicate: ':attribute não deve estar presente neste caso',
  },
  missingUnless: {
    default: ':attribute não deve estar presente, exceto quando :other é :values',
    predicate: ':attribute não deve estar presente neste caso',
  },
  missingWith: ':attribute não deve estar presente junto com :others',
  missingWithAll: ':attribute não deve estar presente quando todos estes campos estão presentes: :others',
  filled: ':attribute não pode ficar em branco',
  requiredIf: {
    default: 'é obrigatório informar :attribute quando :other é :values',
    predicate: 'é obrigatório informar :attribute neste caso',
  },
  requiredUnless: {
    default: 'é obrigatório informar :attribute, exceto quando :other é :values',
    predicate: 'é obrigatório informar :attribute neste caso',
  },
  requiredWith: 'é obrigatório informar :attribute junto com :others',
  requiredWithAll: 'é obrigatório informar :attribute quando todos estes campos são enviados: :others',
  requiredWithout: 'é obrigatório informar :attribute quando falta algum destes campos: :others',
  requiredWithoutAll: 'é obrigatório informar :attribute quando nenhum destes campos é enviado: :others',
  requiredIfAccepted: 'é obrigatório informar :attribute ao aceitar :other',
  requiredIfDeclined: 'é obrigatório informar :attribute ao recusar :other',
  prohibited: 'não é permitido informar :attribute',
  prohibitedIf: {
    default: 'não é permitido informar :attribute quando :other é :values',
    predicate: 'não é permitido informar :attribute neste caso',
  },
  prohibitedUnless: {
    default: 'só é permitido informar :attribute quando :other é :values',
    predicate: 'não é permitido informar :attribute neste caso',
  },
  prohibitedIfAccepted: 'não é permitido informar :attribute ao aceitar :other',
  prohibitedIfDeclined: 'não é permitido informar :attribute ao recusar :other',
  prohibits: 'não é permitido informar :attribute junto com :others',
  accepted: 'é necessário aceitar :attribute',
  declined: 'é necessário recusar :attribute',
  acceptedIf: {
    default: 'é necessário aceitar :attribute quando :other é :values',
    predicate: 'é necessário aceitar :attribute neste caso',
  },
  declinedIf: {
    default: 'é necessário recusar :attribute quando :other é :values',
    predicate: 'é necessário recusar :attribute neste caso',
  },

  // Kinds and structures
  string: ':attribute deve ser um texto',
  number: ':attribute deve ser um número',
  integer: ':attribute deve ser um número inteiro',
  bigint: ':attribute deve ser um número inteiro, escrito como texto de dígitos se for grande',
  boolean: ':attribute deve ser true ou false',
  array: {
    default: ':attribute deve ser uma lista',
    keys: ':attribute deve ser um objeto sem outras chaves além destas: :keys',
  },
  list: ':attribute deve ser uma lista',
  object: ':attribute deve ser um objeto',
  scalar: ':attribute deve ser um texto, um número ou um booleano',
  tuple: {
    default: counted(':attribute deve ter exatamente :max {unit}', ITEMS),
    range: counted(':attribute deve ter de :min a :max {unit}', ITEMS),
  },
  union: ':attribute deve ser um destes valores: :values',
  anyOf: ':attribute deve ter uma das formas permitidas',
  distinct: {
    default: ':attribute não pode conter itens repetidos',
    key: ':attribute não pode conter dois itens com o mesmo valor de :key',
  },
  requiredArrayKeys: ':attribute deve ter todas estas chaves: :keys',
  inArrayKeys: ':attribute deve ter pelo menos uma destas chaves: :keys',
  unknownKey: ':attribute não é um campo conhecido',
  reservedKey: ':attribute é um nome reservado; use outra chave',
  maxDepth: counted(':attribute tem aninhamento excessivo; o limite é de :max {unit}', LEVELS),
  maxNodes: ':attribute é grande demais; o total de objetos e itens de lista não pode passar de :max',
  maxErrors: 'há mais erros; a lista é limitada a :max',

  // Sizes and comparisons
  min: {
    number: ':attribute deve ser no mínimo :min',
    ...measured(':attribute deve ter pelo menos :min {unit}', SIZES),
  },
  max: {
    number: ':attribute deve ser no máximo :max',
    ...measured(':attribute deve ter no máximo :max {unit}', SIZES),
  },
  between: {
    number: ':attribute deve estar entre :min e :max',
    ...measured(':attribute deve ter de :min a :max {unit}', SIZES),
  },
  size: {
    number: ':attribute deve ser :size',
    ...measured(':attribute deve ter exatamente :size {unit}', SIZES),
  },
  minLength: measured(':attribute deve ter pelo menos :min {unit}', LENGTHS),
  maxLength: measured(':attribute deve ter no máximo :max {unit}', LENGTHS),
  greaterThan: {
    number: ':attribute deve ser maior que :other',
    date: ':attribute deve ser uma data posterior a :other',
    ...measured(':attribute deve ter mais de :other {unit}', SIZES),
    ...measured(':attribute deve ter mais {unit} que :other', FIELD_SIZES),
  },
  greaterThanOrEqual: {
    number: ':attribute deve ser maior ou igual a :other',
    date: ':attribute deve ser uma data igual ou posterior a :other',
    ...measured(':attribute deve ter pelo menos :other {unit}', SIZES),
    ...measured(':attribute não pode ter menos {unit} que :other', FIELD_SIZES),
  },
  lessThan: {
    number: ':attribute deve ser menor que :other',
    date: ':attribute deve ser uma data anterior a :other',
    ...measured(':attribute deve ter menos de :other {unit}', SIZES),
    ...measured(':attribute deve ter menos {unit} que :other', FIELD_SIZES),
  },
  lessThanOrEqual: {
    number: ':attribute deve ser menor ou igual a :other',
    date: ':attribute deve ser uma data igual ou anterior a :other',
    ...measured(':attribute deve ter no máximo :other {unit}', SIZES),
    ...measured(':attribute não pode ter mais {unit} que :other', FIELD_SIZES),
  },

  // Values and other fields
  in: ':attribute deve ser um destes valores: :values',
  enum: ':attribute deve ser um destes valores: :values',
  notIn: ':attribute não pode ser nenhum destes valores: :values',
  equals: ':attribute deve ser :expected',
  notEquals: ':attribute não pode ser :refused',
  same: ':attribute deve ser igual a :other',
  different: ':attribute deve ser diferente de :other',
  confirmed: ':attribute deve ser igual à sua confirmação',
  inArray: ':attribute deve ser um dos valores de :other',
  unique: ':attribute já está em uso',
  exists: ':attribute deve corresponder a um registro existente',
  custom: ':attribute não é um dado válido',
  check: ':attribute não é um dado válido',
  satisfies: ':attribute deve passar na verificação :check',
};
