import { ParseArrayPipe } from '@nestjs/common';
import { isDtoClass } from '../model/classes/inheritance';
import type { DtoClass } from '../model/declarations';
import type { Parameter } from './handler';

/**
 * The class of ours that a parameter's `new ParseArrayPipe({ items })` names. That pipe asks class-validator, which
 * finds no rules on it and lets every item pass.
 */
export function itemClassOf({ pipes }: Parameter): DtoClass | undefined {
  const pipe = pipes.find((one) => one instanceof ParseArrayPipe) as { options?: { items?: unknown } } | undefined;
  const items = pipe?.options?.items;
  return isDtoClass(items) ? items : undefined;
}

/** The list that a body or a payload must be for that reason. In a query the pipe has yet to make a list of text. */
export function listInBody(parameter: Parameter): [DtoClass] | undefined {
  const items = parameter.origin === 'body' ? itemClassOf(parameter) : undefined;
  return items && [items];
}
