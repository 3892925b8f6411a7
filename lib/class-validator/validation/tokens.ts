import type { ValidationArguments } from 'class-validator';
import type { Dialect } from './original';

/**
 * Fills in `$constraint1`, `$value`, `$property` and `$target`, in that order. As in class-validator, what is filled in
 * is searched for the later tokens, and `$&` and its kin have the meaning that `String.replace` gives them.
 */
export function fillTokens(template: string, args: ValidationArguments, dialect: Dialect): string {
  let text = template;
  if (text && Array.isArray(args.constraints)) {
    args.constraints.forEach((constraint, index) => (text = fill(text, `$constraint${index + 1}`, print(constraint))));
  }
  const kind = typeof args.value;
  const isPrinted = kind === 'string' || (dialect.printsScalars && (kind === 'number' || kind === 'boolean'));
  if (text && isPrinted) text = fill(text, '$value', args.value);
  if (text) text = fill(text, '$property', args.property);
  return text && fill(text, '$target', args.targetName);
}

const fill = (text: string, token: string, filling: string): string => text.replaceAll(token, filling);

function print(constraint: unknown): string {
  if (Array.isArray(constraint)) return constraint.join(', ');
  return `${typeof constraint === 'symbol' ? constraint.description : constraint}`;
}
