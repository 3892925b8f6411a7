// Spanish, model-translated.
// No adjective agrees with `:attribute`, whose gender is unknown.
import { shipLocale } from '../../messages/translations';
import { fields } from '../../messages/locales/es/fields';
import { formats } from '../../messages/locales/es/formats';
import { requests } from '../../messages/locales/es/requests';

shipLocale('es', { ...fields, ...formats, ...requests });
