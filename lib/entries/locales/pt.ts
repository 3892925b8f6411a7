// Brazilian Portuguese, model-translated.
// No adjective agrees with `:attribute`, whose gender is unknown.
import { shipLocale } from '../../messages/translations';
import { fields } from '../../messages/locales/pt/fields';
import { formats } from '../../messages/locales/pt/formats';
import { requests } from '../../messages/locales/pt/requests';

shipLocale('pt', { ...fields, ...formats, ...requests });
