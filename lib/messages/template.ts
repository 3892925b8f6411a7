import { isDate } from '../model/values/kinds';
import { isUpload } from '../model/values/upload';

const PLACEHOLDER = /:([a-z][a-z\d]*)/gi;

/** A template with its parameters filled in: text, with a gap between each two pieces. */
export interface Template {
  readonly pieces: readonly string[];
  readonly gaps: readonly ('attribute' | 'value')[];
}

/** Reads a template once. Nothing that is filled in is ever read as a template. */
export function parseTemplate(text: string, params: Readonly<Record<string, unknown>>): Template {
  const pieces = [''];
  const gaps: ('attribute' | 'value')[] = [];
  text.split(PLACEHOLDER).forEach((part, index) => {
    if (index % 2 === 0) pieces[gaps.length] += part;
    else if (part === 'attribute' || part === 'value') pieces[gaps.push(part)] = '';
    else pieces[gaps.length] += Object.hasOwn(params, part) ? show(params[part]) : `:${part}`;
  });
  return { pieces, gaps };
}

export function fillTemplate({ pieces, gaps }: Template, attribute: string, value: unknown): string {
  let text = pieces[0];
  for (let index = 0; index < gaps.length; index++) {
    text += (gaps[index] === 'attribute' ? attribute : show(value)) + pieces[index + 1];
  }
  return text;
}

/** Any value as text. It never throws, since the value may be anything that a client sent. */
function show(value: unknown): string {
  return Array.isArray(value) ? Object.values(value).map(showOne).join(', ') : showOne(value);
}

function showOne(value: unknown): string {
  if (value === undefined || typeof value === 'function') return '';
  if (typeof value !== 'object' || value === null) return String(value);
  if (isDate(value)) return value.toISOString();
  if (isUpload(value)) return value.name;
  try {
    return JSON.stringify(value) ?? '';
  } catch {
    return '[object]';
  }
}
