// Japanese, model-translated.
import { shipLocale } from '../../messages/translations';
import { fields } from '../../messages/locales/ja/fields';
import { formats } from '../../messages/locales/ja/formats';
import { requests } from '../../messages/locales/ja/requests';

shipLocale('ja', { ...fields, ...formats, ...requests });
