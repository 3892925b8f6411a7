// German, model-translated.
import { shipLocale } from '../../messages/translations';
import { fields } from '../../messages/locales/de/fields';
import { formats } from '../../messages/locales/de/formats';
import { requests } from '../../messages/locales/de/requests';

shipLocale('de', { ...fields, ...formats, ...requests });
