import type { LocaleMessages } from '../../languages';
import { counted, withSizes } from '../forms';
import { BYTES } from './nouns';

/** German for files and requests, model-translated. */
export const requests: LocaleMessages = {
  // Files
  file: ':attribute muss eine hochgeladene Datei sein',
  fileSize: {
    default: withSizes(':attribute muss eine Datei von :min bis :max sein'),
    min: withSizes(':attribute muss eine Datei von mindestens :min sein'),
    max: withSizes(':attribute muss eine Datei von höchstens :max sein'),
  },
  mime: ':attribute muss eine Datei eines dieser Typen sein: :types',
  image: ':attribute muss ein Bild eines dieser Typen sein: :types',
  extension: ':attribute muss eine dieser Dateiendungen haben: :extensions',
  fileName: {
    default: ':attribute muss eine Datei mit dem Namen :name sein',
    pattern: ':attribute muss eine Datei sein, deren Name dem Muster :name entspricht',
  },
  dimensions: {
    default: ':attribute muss ein Bild mit lesbarer Breite und Höhe sein',
    width: ':attribute muss :width Pixel breit sein',
    height: ':attribute muss :height Pixel hoch sein',
    minWidth: ':attribute muss mindestens :minWidth Pixel breit sein',
    maxWidth: ':attribute darf höchstens :maxWidth Pixel breit sein',
    minHeight: ':attribute muss mindestens :minHeight Pixel hoch sein',
    maxHeight: ':attribute darf höchstens :maxHeight Pixel hoch sein',
    ratio: ':attribute muss ein Verhältnis von Breite zu Höhe von :ratio haben',
  },

  // Requests
  multipart: ':attribute muss vollständig und korrekt als multipart/form-data aufgebaut sein',
  maxFiles: ':attribute enthält zu viele Dateien; die Grenze liegt bei :max',
  maxFields: ':attribute enthält zu viele Textfelder; die Grenze liegt bei :max',
  maxText: withSizes(':attribute enthält zu viel Text; die Grenze liegt bei :max'),
  contentType: {
    default: 'ein Anfrageinhalt vom Typ :type wird hier nicht angenommen',
    missing: 'der Typ des Anfrageinhalts fehlt; bitte einen Content-Type-Header senden',
  },
  contentEncoding: 'der Anfrageinhalt lässt sich mit der Kodierung :encoding nicht lesen',
  charset: 'der Zeichensatz :charset wird nicht unterstützt; bitte UTF-8 senden',
  encoding: ':attribute ist kein gültiges UTF-8; bitte UTF-8 senden',
  malformedBody: {
    default: 'der Anfrageinhalt ist kein gültiges :format',
    form: 'der Anfrageinhalt besteht nicht aus gültigen Formulardaten',
  },
  bodySize: {
    default: counted('der Anfrageinhalt ist zu groß; die Grenze liegt bei :max {unit}', BYTES),
    fields: 'das Formular hat zu viele Felder',
  },
  requestCheck: 'die Anfrage ist ungültig',
  unlistedRoute: 'diese Route gibt es nicht',
};
