// The finishing of class-validator's errors.
import type { ValidationError } from 'class-validator';
import type { Labelled } from './plan';

export function hasFailed(error: ValidationError): boolean {
  return Object.keys(error.constraints ?? {}).length > 0;
}

export function addContext(error: ValidationError, { declaration, name }: Labelled): void {
  if (!declaration.context) return;
  const contexts = (error.contexts ??= {});
  contexts[name] = Object.assign(contexts[name] || {}, declaration.context);
}

/** A context goes with a message that is not empty, whichever declaration of that name gave the message. */
export function addContexts(error: ValidationError, labels: Labelled[]): void {
  for (const label of labels) if (label.declaration.context && error.constraints![label.name]) addContext(error, label);
}

/** Drops the errors that were made for an async answer that came out well. One with only children loses `constraints`. */
export function prune(errors: ValidationError[]): ValidationError[] {
  const kept: ValidationError[] = [];
  for (const error of errors) {
    error.children &&= prune(error.children);
    if (!hasFailed(error)) {
      if (error.children!.length === 0) continue;
      delete error.constraints;
    }
    kept.push(error);
  }
  return kept;
}
