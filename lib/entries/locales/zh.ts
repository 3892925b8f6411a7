// Simplified Chinese, model-translated.
import { shipLocale } from '../../messages/translations';
import { fields } from '../../messages/locales/zh/fields';
import { formats } from '../../messages/locales/zh/formats';
import { requests } from '../../messages/locales/zh/requests';

shipLocale('zh', { ...fields, ...formats, ...requests });
