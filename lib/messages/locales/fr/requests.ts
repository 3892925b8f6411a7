import type { LocaleMessages } from '../../languages';
import { counted, withSizes } from '../forms';
import { BYTES, PIXELS, UNITS } from './nouns';

/** French for files and requests, model-translated. */
export const requests: LocaleMessages = {
  // Files
  file: ':attribute doit être un fichier téléversé',
  fileSize: {
    default: withSizes(':attribute doit être un fichier de :min à :max', UNITS),
    min: withSizes(':attribute doit être un fichier d’au moins :min', UNITS),
    max: withSizes(':attribute doit être un fichier de :max au plus', UNITS),
  },
  mime: ':attribute doit être un fichier de l’un de ces types : :types',
  image: ':attribute doit être une image de l’un de ces types : :types',
  extension: ':attribute doit avoir l’une de ces extensions : :extensions',
  fileName: {
    default: ':attribute doit être un fichier nommé :name',
    pattern: ':attribute doit être un fichier dont le nom correspond à :name',
  },
  dimensions: {
    default: ':attribute doit être une image dont la largeur et la hauteur sont lisibles',
    width: counted(':attribute doit mesurer :width {unit} de large', PIXELS),
    height: counted(':attribute doit mesurer :height {unit} de haut', PIXELS),
    minWidth: counted(':attribute doit mesurer au moins :minWidth {unit} de large', PIXELS),
    maxWidth: counted(':attribute doit mesurer au plus :maxWidth {unit} de large', PIXELS),
    minHeight: counted(':attribute doit mesurer au moins :minHeight {unit} de haut', PIXELS),
    maxHeight: counted(':attribute doit mesurer au plus :maxHeight {unit} de haut', PIXELS),
    ratio: ':attribute doit avoir un rapport largeur/hauteur de :ratio',
  },

  // Requests
  multipart: ':attribute doit être un contenu multipart/form-data complet et bien formé',
  maxFiles: ':attribute contient trop de fichiers ; la limite est de :max',
  maxFields: ':attribute contient trop de champs de texte ; la limite est de :max',
  maxText: withSizes(':attribute contient trop de texte ; la limite est de :max', UNITS),
  contentType: {
    default: 'un corps de type :type n’est pas accepté ici',
    missing: 'le corps n’a pas de type de contenu ; envoyez un en-tête Content-Type',
  },
  contentEncoding: 'le corps est illisible avec l’encodage de contenu :encoding',
  charset: 'le jeu de caractères :charset n’est pas pris en charge ; envoyez de l’UTF-8',
  encoding: ':attribute n’est pas de l’UTF-8 valide ; envoyez de l’UTF-8',
  malformedBody: {
    default: 'le corps n’est pas du :format valide',
    form: 'le corps ne contient pas de données de formulaire valides',
  },
  bodySize: {
    default: counted('le corps est trop volumineux ; la limite est de :max {unit}', BYTES),
    fields: 'le formulaire contient trop de champs',
  },
  requestCheck: 'la requête n’est pas valide',
  unlistedRoute: 'cette route n’existe pas',
};
