/** What a `Content-Type` header says of a body. */
export interface ContentType {
  /** In lower case and without parameters; `''` if there is no header. */
  readonly type: string;
  readonly format: 'json' | 'form' | 'multipart' | 'other';
  /** A declared charset other than UTF-8. */
  readonly charset: string | undefined;
}

const JSON_TYPE: ContentType = { type: 'application/json', format: 'json', charset: undefined };
const FORM_TYPE: ContentType = { type: 'application/x-www-form-urlencoded', format: 'form', charset: undefined };
const MAX_SHOWN = 100;

export function contentTypeOf(header = ''): ContentType {
  if (header === 'application/json') return JSON_TYPE;
  if (header === FORM_TYPE.type) return FORM_TYPE;
  const [first, ...parameters] = header.split(';').map((piece) => piece.trim().toLowerCase());
  const type = first.slice(0, MAX_SHOWN);
  const declared = parameters.find((parameter) => parameter.startsWith('charset='));
  const charset = declared?.slice('charset='.length, MAX_SHOWN).replaceAll('"', '');
  return { type, format: formatOf(type), charset: charset && !/^utf-?8$/.test(charset) ? charset : undefined };
}

function formatOf(type: string): ContentType['format'] {
  if (type === 'application/x-www-form-urlencoded') return 'form';
  if (type === 'multipart/form-data') return 'multipart';
  return type.endsWith('/json') || type.endsWith('+json') ? 'json' : 'other';
}
