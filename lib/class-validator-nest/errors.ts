import type { ArgumentMetadata } from '@nestjs/common';
import { ValidationError, type ValidatorOptions } from 'class-validator';
import type { FieldError } from '../model/errors/validation-error';

/** dtogate's errors as class-validator's tree, which is what an `exceptionFactory` takes. */
export function toTheirErrors(
  errors: FieldError[],
  { data, type }: ArgumentMetadata,
  options: ValidatorOptions,
): ValidationError[] {
  const roots: ValidationError[] = [];
  const nodes = new Map<string, ValidationError>();

  function nodeAt(path: string[]): ValidationError {
    const id = JSON.stringify(path);
    let node = nodes.get(id);
    if (node === undefined) {
      node = Object.assign(new ValidationError(), { property: path.at(-1), children: [] });
      nodes.set(id, node);
      (path.length > 1 ? nodeAt(path.slice(0, -1)).children! : roots).push(node);
    }
    return node;
  }

  for (const { path: fullPath, rule, message, code } of errors) {
    // As with an old class, the key of `@Body('key')` is not part of the path, and names a fault of the whole value.
    const hasKey = data !== undefined && fullPath[0] === data;
    const path = fullPath.slice(hasKey ? 1 : 0).map(String);
    const node = nodeAt(path.length > 0 ? path : [data || type]);
    if (node.constraints && (options.stopAtFirstError || Object.hasOwn(node.constraints, rule))) continue;
    node.constraints = { ...node.constraints, [rule]: withoutParents(message, path) };
    if (code !== undefined) node.contexts = { ...node.contexts, [rule]: { code } };
  }
  return roots;
}

/** Our messages name the whole path. Theirs name the property, and Nest puts the parents before them. */
function withoutParents(message: string, path: string[]): string {
  return path.length > 1 ? message.replace(path.join('.'), () => path.at(-1)!) : message;
}
