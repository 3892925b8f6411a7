import { hex } from './bytes';
import { TEXT_TYPES, usualSpelling, type FileType } from './types';

type TextExtension = keyof typeof TEXT_TYPES;

/** Control characters, but for tab, the line and page breaks, escape and DOS's end of file. */
// eslint-disable-next-line no-control-regex
const BINARY = /[\x00-\x08\x0e-\x19\x1c-\x1f]/;
/** What may stand before the first element: space, a declaration, a comment or a document type. */
const PROLOGUE = /\s+|<\?[^>]*>|<!--[\s\S]*?-->|<!doctype[^[>]*(?:\[[^\]]*\]\s*)?>/iy;
const HTML = /^<(?:html|head|body|script|iframe|style|title|meta|link|div|table|h1|img|br|[abp])[\s/>]/i;
/** What opens a page or a program, and so is not taken for the HTML that Markdown may open with. */
const PAGE = /^<(?:html|head|body|script|iframe|frameset|object|embed|meta|base)[\s/>]/i;
/** Formats that any text may be in, so that only the name can tell them apart. */
const TOLD_BY_NAME: readonly string[] = ['csv', 'tsv', 'md', 'yaml', 'ndjson'];

/** The start of a file as text, or `undefined` if it is binary. Legacy encodings count as text. */
export function decodeText(head: Uint8Array): string | undefined {
  const mark = hex(head, 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  const whole = encoding === 'utf-8' ? head : head.subarray(0, head.length - (head.length % 2));
  const text = new TextDecoder(encoding).decode(whole);
  return BINARY.test(text) ? undefined : text;
}

/** The format of text that has no signature. `isWhole` says whether this is all of the file. */
export function textType(text: string, isWhole: boolean, name: string): FileType {
  const named = usualSpelling(name.slice(name.lastIndexOf('.') + 1));
  const byName = TOLD_BY_NAME.includes(named) ? (named as TextExtension) : undefined;
  const markup = markupOf(text);
  if (markup && byName === 'md' && !isDocument(text, markup, isWhole))
    return { type: TEXT_TYPES.md, extension: 'md', opensAsMarkup: true };
  const extension =
    markup ??
    (byName !== 'ndjson' && isJson(text, isWhole) ? 'json' : undefined) ??
    byName ??
    tableOf(text, isWhole) ??
    'txt';
  return { type: TEXT_TYPES[extension], extension };
}

/** Where the first element of markup starts. */
export function rootStart(text: string): number {
  let start = 0;
  for (PROLOGUE.lastIndex = 0; PROLOGUE.test(text);) start = PROLOGUE.lastIndex;
  return start;
}

/** Whether markup is a document of its own, rather than a piece at the top of other text. */
function isDocument(text: string, markup: TextExtension, isWhole: boolean): boolean {
  const start = rootStart(text);
  if (/<(?:\?|!doctype)/i.test(text.slice(0, start)) || PAGE.test(text.slice(start, start + 200))) return true;
  return markup === 'svg' && (isWhole ? text.trimEnd().endsWith('>') : !text.includes('</svg>'));
}

function markupOf(text: string): TextExtension | undefined {
  const start = rootStart(text);
  const [prologue, root] = [text.slice(0, start), text.slice(start, start + 200)];
  if (/^<(?:[\w-]+:)?svg[\s/>]/.test(root)) return 'svg';
  const isDeclaredXml = /^\s*<\?xml\s/.test(text);
  if (/<!doctype\s+html/i.test(prologue) || (isDeclaredXml ? /^<html[\s>]/i : HTML).test(root)) return 'html';
  return isDeclaredXml || (/^<[a-z_][\w.:-]*[\s/>]/i.test(root) && /<\/|\/>/.test(text)) ? 'xml' : undefined;
}

function isJson(text: string, isWhole: boolean): boolean {
  if (!/^\s*(?:\{\s*["}]|\[\s*(?:[-\d"[\]{]|true|false|null))/.test(text)) return false;
  if (!isWhole) return true;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Two or more rows with the same number of cells, and more than one. */
function tableOf(text: string, isWhole: boolean): TextExtension | undefined {
  const lines = text.replace(/"[^"]*(?:"|$)/g, '_').split(/[\r\n]+/);
  const rows = (isWhole ? lines : lines.slice(0, -1)).filter((line) => line !== '');
  const delimiter = ['\t', ',', ';'].find((candidate) => {
    const widths = new Set(rows.map((row) => row.split(candidate).length));
    return rows.length > 1 && widths.size === 1 && !widths.has(1);
  });
  if (delimiter === undefined) return undefined;
  return delimiter === '\t' ? 'tsv' : 'csv';
}
