import { refuse } from '../errors/definition-error';

/**
 * The parts of the engine that only some declarations need. Each file of lib/features adds one, with its functions for
 * the model, the plan and the interpreter. The engine calls those through `features` and never imports them, so a bundle
 * holds a part only if it holds a decorator that refers to it.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Features {}

/** What a decorator or a definition refers to. */
export type Needs = Partial<Features>;

const missing = (_: object, name: string | symbol): never =>
  refuse(
    'dtogate',
    `this bundle has no code for ${String(name)}, as it imports no decorator for them; declare your classes ` +
      "with this copy of dtogate, and with its IntersectionType rather than Nest's",
  );

/** They are kept here and not on the declarations, since another installed copy of the package may have made those. */
export const features = Object.create(new Proxy({}, { get: missing })) as Features;

/** Makes these parts available. Calling it again with its result changes nothing, but keeps them in a bundle. */
export function provide(parts: Needs): Needs {
  Object.assign(features, parts);
  return parts;
}

export function isProvided(name: keyof Features): boolean {
  return Object.hasOwn(features, name);
}
