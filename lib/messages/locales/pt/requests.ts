import type { LocaleMessages } from '../../languages';
import { counted, withSizes } from '../forms';
import { BYTES, PIXELS } from './nouns';

/** Brazilian Portuguese for files and requests, model-translated. */
export const requests: LocaleMessages = {
  // Files
  file: ':attribute deve ser um arquivo enviado',
  fileSize: {
    default: withSizes(':attribute deve ser um arquivo de :min a :max'),
    min: withSizes(':attribute deve ser um arquivo de pelo menos :min'),
    max: withSizes(':attribute deve ser um arquivo de no máximo :max'),
  },
  mime: ':attribute deve ser um arquivo de um destes tipos: :types',
  image: ':attribute deve ser uma imagem de um destes tipos: :types',
  extension: ':attribute deve ter uma destas extensões: :extensions',
  fileName: {
    default: ':attribute deve ser um arquivo chamado :name',
    pattern: ':attribute deve ser um arquivo cujo nome corresponda a :name',
  },
  dimensions: {
    default: ':attribute deve ser uma imagem cuja largura e altura possam ser lidas',
    width: counted(':attribute deve ter :width {unit} de largura', PIXELS),
    height: counted(':attribute deve ter :height {unit} de altura', PIXELS),
    minWidth: counted(':attribute deve ter pelo menos :minWidth {unit} de largura', PIXELS),
    maxWidth: counted(':attribute deve ter no máximo :maxWidth {unit} de largura', PIXELS),
    minHeight: counted(':attribute deve ter pelo menos :minHeight {unit} de altura', PIXELS),
    maxHeight: counted(':attribute deve ter no máximo :maxHeight {unit} de altura', PIXELS),
    ratio: ':attribute deve ter uma proporção entre largura e altura de :ratio',
  },

  // Requests
  multipart: ':attribute deve ser um multipart/form-data completo e bem formado',
  maxFiles: ':attribute tem arquivos demais; o limite é :max',
  maxFields: ':attribute tem campos de texto demais; o limite é :max',
  maxText: withSizes(':attribute tem texto demais; o limite é de :max'),
  contentType: {
    default: 'um corpo com o tipo de conteúdo :type não é aceito aqui',
    missing: 'o corpo não tem tipo de conteúdo; envie um cabeçalho Content-Type',
  },
  contentEncoding: 'não é possível ler o corpo com a codificação de conteúdo :encoding',
  charset: 'o conjunto de caracteres :charset não é aceito; envie UTF-8',
  encoding: ':attribute não é um texto UTF-8 válido; envie UTF-8',
  malformedBody: {
    default: 'o corpo não é um :format válido',
    form: 'o corpo não contém dados de formulário válidos',
  },
  bodySize: {
    default: counted('o corpo é grande demais; o limite é de :max {unit}', BYTES),
    fields: 'o formulário tem campos demais',
  },
  requestCheck: 'a requisição não é válida',
  unlistedRoute: 'esta rota não existe',
};
