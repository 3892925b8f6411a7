// Russian, model-translated.
// `:attribute` stands before the sentence, since it cannot be declined or agreed with.
import { shipLocale } from '../../messages/translations';
import { fields } from '../../messages/locales/ru/fields';
import { formats } from '../../messages/locales/ru/formats';
import { requests } from '../../messages/locales/ru/requests';

shipLocale('ru', { ...fields, ...formats, ...requests });
