import type { RuleContext } from '../../model/definitions/context';
import type { DateReader } from '../../model/conversion/date-order';
import type { Reference, Site } from '../../model/definitions';
import { isDate } from '../../model/values/kinds';
import { dateReader } from './date-format';
import { missingTest } from './other-value';
import { relativeClock } from './relative-date';

const DAY = 86_400_000;

const CLOCKS = new Map<unknown, () => number>([
  ['now', () => Date.now()],
  ['today', () => midnight(0)],
  ['tomorrow', () => midnight(1)],
  ['yesterday', () => midnight(-1)],
]);

/**
 * What a date is compared with: a `Date`, date text, another field, `'now'`, `'today'`, `'tomorrow'`, `'yesterday'`,
 * a relative date such as `'-18 years'`, or a function that is called at each validation. If that returns nothing, there is no bound.
 */
export type DateBound<Parent = Record<string, unknown>> =
  Date | string | ((parent: Parent, context: RuleContext<Parent>) => Date | string | null | undefined);

/** A bound in epoch milliseconds, and the placeholder that shows it. */
export type ResolvedBound = { readonly shown: unknown } & (
  | { readonly time: () => number }
  // These give `undefined` when there is nothing to compare with.
  | { readonly timeIn: (context: RuleContext) => number | undefined }
  | { readonly field: Reference; readonly timeOfField: (value: unknown) => number | undefined }
);

export function resolveBound(site: Site, bound: DateBound): ResolvedBound {
  const clock = CLOCKS.get(bound);
  if (clock) return { time: clock, shown: () => show(clock()) };

  // A function may hand on what the client sent, so it is read as that is. Written text must not depend on the call.
  const isReadAsInput = typeof bound === 'function' || site.argumentsOf('dateFormat') !== undefined;
  const readOwn = isReadAsInput ? dateReader(site) : site.dates.readDeclared;
  const read = (date: unknown): number => {
    const time = timeOf(date, readOwn);
    return Number.isNaN(time) ? timeOf(date, site.dates.readDeclared) : time;
  };
  if (typeof bound === 'function') {
    const timeIn = (context: RuleContext): number | undefined => {
      const date = bound(context.parent, context);
      return date === undefined || date === null ? undefined : read(date);
    };
    return { timeIn, shown: (_value: unknown, context: RuleContext) => show(timeIn(context) ?? NaN) };
  }
  const time = read(bound);
  if (!Number.isNaN(time)) return { time: () => time, shown: typeof bound === 'string' ? bound : show(time) };
  const relative = typeof bound === 'string' && !site.declares(bound) ? relativeClock(bound) : undefined;
  if (relative) return { time: relative, shown: () => show(relative()) };
  if (typeof bound === 'string' && (site.declares(bound) || /^[\p{L}_$][^ ]*$/u.test(bound)))
    return fieldBound(site, bound);
  return site.refuse(
    `"${String(bound)}" is not a valid date; write it like 2024-01-31, or give a field, "now", "today" or a distance such as "-18 years"`,
  );
}

/** Epoch milliseconds, or `NaN` for what is neither a date nor text that `read` reads. */
export function timeOf(value: unknown, read: DateReader): number {
  return typeof value === 'string' ? read(value) : isDate(value) ? value.getTime() : NaN;
}

function fieldBound(site: Site, path: string): ResolvedBound {
  const other = site.reference(path);
  if (other.kind !== undefined && other.kind !== 'date' && other.kind !== 'string') {
    site.refuse(`"${path}" is of the kind ${other.kind}, and holds no date; give it IsDate or DateString`);
  }
  const read = dateReader(site, other);
  const isMissing = missingTest(other);
  return {
    field: other,
    timeOfField: (value) => (isMissing(value) ? undefined : timeOf(value, read)),
    shown: other.label,
  };
}

function midnight(days: number): number {
  return (Math.floor(Date.now() / DAY) + days) * DAY;
}

function show(time: number): string {
  return Number.isNaN(time) ? '?' : new Date(time).toISOString().replace('T00:00:00.000Z', '');
}
