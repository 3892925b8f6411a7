import { refuse } from './definition-error';

/** What happens at a declaration that promises more than it checks. */
export type WarningsPolicy = 'log' | 'throw' | 'off';

export const WARNINGS_POLICIES: readonly WarningsPolicy[] = ['log', 'throw', 'off'];

let policy: WarningsPolicy = 'log';
const logged = new Set<string>();
/** Schemas can be made at run time without end, so the memory of what was logged has one. */
const MOST_REMEMBERED = 10_000;

export function setWarningsPolicy(chosen: WarningsPolicy): void {
  policy = chosen;
}

export function warningsPolicy(): WarningsPolicy {
  return policy;
}

/**
 * Reports a doubtful declaration that released programs rely on, and that therefore throws only on request.
 * `problem` says what is not checked, and then the line to write.
 */
export function warn(where: string, problem: string): void {
  if (policy === 'throw') refuse(where, problem);
  logOnce(`${where}: ${problem}`);
}

/** For a doubt that a client's input raises. It never throws, since a client must not be able to cause a 500. */
export function logOnce(text: string): void {
  if (policy === 'off' || logged.has(text) || logged.size >= MOST_REMEMBERED) return;
  logged.add(text);
  // eslint-disable-next-line no-console
  console.warn(`dtogate: ${text}`);
}
