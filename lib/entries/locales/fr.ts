// French, model-translated.
// No adjective agrees with `:attribute`, whose gender is unknown.
import { shipLocale } from '../../messages/translations';
import { fields } from '../../messages/locales/fr/fields';
import { formats } from '../../messages/locales/fr/formats';
import { requests } from '../../messages/locales/fr/requests';

shipLocale('fr', { ...fields, ...formats, ...requests });
