// What a rule can ask its `Site` about other fields. `where` names the rule in a `DefinitionError`.

import type { Reference } from '../definitions';
import { refuse, refuseForNow } from '../errors/definition-error';
import type { Shape } from '../shapes';
import { createReference } from './reading';
import { findItemRoute, findRepeats, findRoute, startsAtRoot, type Scope } from './references';

export function declares(path: string, scope: Scope): boolean {
  return typeof findRoute(path, scope) !== 'string';
}

export function referTo(path: string, gathers: boolean, shape: Shape, scope: Scope, where: string): Reference {
  const route = findRoute(path, scope);
  if (typeof route === 'string') return (startsAtRoot(path) ? refuseForNow : refuse)(where, route);
  shape.references.push({ path, fromRoot: route.start === 'root', through: route.through });
  return createReference(route, gathers, (problem) => refuse(where, problem));
}

export function repeatsOf(keysOf: (key: string) => string[], scope: Scope, where: string): Reference[] | undefined {
  return findRepeats(keysOf, scope)?.map((route) => createReference(route, false, (problem) => refuse(where, problem)));
}

export function itemPath(path: string, list: Shape, where: string): string[] {
  const route = findItemRoute(path, list);
  if (typeof route === 'string') return refuse(where, route);
  return route.steps.map((step) => (step === '*' ? refuse(where, 'its key cannot hold "*"') : step.name));
}

export function itemsDeclare(path: string, list: Shape): boolean {
  return typeof findItemRoute(path, list) !== 'string';
}
