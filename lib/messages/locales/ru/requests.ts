import type { LocaleMessages } from '../../languages';
import { counted, withSizes } from '../forms';
import { OF_BYTES, OF_PIXELS, PIXELS, UNITS } from './nouns';

/** Russian for files and requests, model-translated. */
export const requests: LocaleMessages = {
  // Files
  file: ':attribute: ожидается загруженный файл',
  fileSize: {
    default: withSizes(':attribute: ожидается файл размером от :min до :max', UNITS),
    min: withSizes(':attribute: ожидается файл размером не менее :min', UNITS),
    max: withSizes(':attribute: ожидается файл размером не более :max', UNITS),
  },
  mime: ':attribute: ожидается файл одного из типов: :types',
  image: ':attribute: ожидается изображение одного из типов: :types',
  extension: ':attribute: ожидается файл с одним из расширений: :extensions',
  fileName: {
    default: ':attribute: ожидается файл с именем :name',
    pattern: ':attribute: имя файла должно соответствовать шаблону :name',
  },
  dimensions: {
    default: ':attribute: ожидается изображение, у которого можно определить ширину и высоту',
    width: counted(':attribute: ширина должна составлять :width {unit}', PIXELS),
    height: counted(':attribute: высота должна составлять :height {unit}', PIXELS),
    minWidth: counted(':attribute: ширина должна быть не менее :minWidth {unit}', OF_PIXELS),
    maxWidth: counted(':attribute: ширина должна быть не более :maxWidth {unit}', OF_PIXELS),
    minHeight: counted(':attribute: высота должна быть не менее :minHeight {unit}', OF_PIXELS),
    maxHeight: counted(':attribute: высота должна быть не более :maxHeight {unit}', OF_PIXELS),
    ratio: ':attribute: отношение ширины к высоте должно быть равно :ratio',
  },

  // Requests
  multipart: ':attribute: ожидаются полные и корректные данные multipart/form-data',
  maxFiles: ':attribute: слишком много файлов; допускается не более :max',
  maxFields: ':attribute: слишком много текстовых полей; допускается не более :max',
  maxText: withSizes(':attribute: слишком много текста; допускается не более :max', UNITS),
  contentType: {
    default: 'тело запроса с типом содержимого :type здесь не принимается',
    missing: 'не указан тип содержимого тела запроса; передайте заголовок Content-Type',
  },
  contentEncoding: 'не удаётся прочитать тело запроса, закодированное методом :encoding',
  charset: 'кодировка :charset не поддерживается; используйте UTF-8',
  encoding: ':attribute: текст не является корректным UTF-8; используйте UTF-8',
  malformedBody: {
    default: 'тело запроса не является корректным :format',
    form: 'тело запроса не содержит корректных данных формы',
  },
  bodySize: {
    default: counted('тело запроса слишком велико; допускается не более :max {unit}', OF_BYTES),
    fields: 'в форме слишком много полей',
  },
  requestCheck: 'некорректный запрос',
  unlistedRoute: 'такого маршрута нет',
};
