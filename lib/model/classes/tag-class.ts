import { readSpelling } from '../conversion';
import type { DtoClass } from '../declarations';
import { declareField } from '../declarations/metadata';
import { WALK_MESSAGES } from '../definitions/core-rules';
import { impliedRule, REQUIRED } from './implied-uses';

const made = new Map<string, DtoClass>();

/** A class that checks only a union's tag. It is the same for the same tag and value, so that recursive classes end. */
export function tagClass(tag: string, spelling: string): DtoClass {
  const key = JSON.stringify([tag, spelling]);
  const known = made.get(key);
  if (known) return known;
  const target = class Tag {};
  const hasValue = impliedRule({
    name: 'union',
    facts: { fixesKind: true },
    message: WALK_MESSAGES.union,
    placeholders: () => ({ values: [spelling] }),
    test: () => (value) => String(value) === spelling,
    jsonSchema() {
      return { enum: readSpelling(spelling, this.kind) };
    },
  });
  declareField(target, tag, [REQUIRED, hasValue]);
  made.set(key, target);
  return target;
}
