import type { LocaleMessages } from '../../languages';
import { counted, withSizes } from '../forms';
import { BYTES, PIXELS } from './nouns';

/** Spanish for files and requests, model-translated. */
export const requests: LocaleMessages = {
  // Files
  file: ':attribute debe ser un archivo subido',
  fileSize: {
    default: withSizes(':attribute debe ser un archivo de entre :min y :max'),
    min: withSizes(':attribute debe ser un archivo de al menos :min'),
    max: withSizes(':attribute debe ser un archivo de :max como máximo'),
  },
  mime: ':attribute debe ser un archivo de uno de estos tipos: :types',
  image: ':attribute debe ser una imagen de uno de estos tipos: :types',
  extension: ':attribute debe tener una de estas extensiones: :extensions',
  fileName: {
    default: ':attribute debe ser un archivo llamado :name',
    pattern: ':attribute debe ser un archivo cuyo nombre se ajuste a :name',
  },
  dimensions: {
    default: ':attribute debe ser una imagen cuyo ancho y alto se puedan leer',
    width: counted(':attribute debe medir :width {unit} de ancho', PIXELS),
    height: counted(':attribute debe medir :height {unit} de alto', PIXELS),
    minWidth: counted(':attribute debe medir al menos :minWidth {unit} de ancho', PIXELS),
    maxWidth: counted(':attribute debe medir como máximo :maxWidth {unit} de ancho', PIXELS),
    minHeight: counted(':attribute debe medir al menos :minHeight {unit} de alto', PIXELS),
    maxHeight: counted(':attribute debe medir como máximo :maxHeight {unit} de alto', PIXELS),
    ratio: ':attribute debe tener una proporción entre ancho y alto de :ratio',
  },

  // Requests
  multipart: ':attribute debe ser un multipart/form-data completo y bien formado',
  maxFiles: ':attribute tiene demasiados archivos; el límite es :max',
  maxFields: ':attribute tiene demasiados campos de texto; el límite es :max',
  maxText: withSizes(':attribute tiene demasiado texto; el límite es de :max'),
  contentType: {
    default: 'aquí no se acepta un cuerpo con el tipo de contenido :type',
    missing: 'el cuerpo no tiene tipo de contenido; envíe una cabecera Content-Type',
  },
  contentEncoding: 'no se puede leer el cuerpo con la codificación de contenido :encoding',
  charset: 'no se admite el juego de caracteres :charset; envíe UTF-8',
  encoding: ':attribute no es texto UTF-8 válido; envíe UTF-8',
  malformedBody: {
    default: 'el cuerpo no es un :format válido',
    form: 'el cuerpo no contiene datos de formulario válidos',
  },
  bodySize: {
    default: counted('el cuerpo es demasiado grande; el límite es de :max {unit}', BYTES),
    fields: 'el formulario tiene demasiados campos',
  },
  requestCheck: 'la solicitud no es válida',
  unlistedRoute: 'esta ruta no existe',
};
