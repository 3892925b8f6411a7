import type { Site } from '../../model/definitions';

/** Refuses a bound that is no finite number, and bounds in the wrong order. */
export function checkBounds(site: Site, ...bounds: readonly (number | bigint)[]): void {
  for (const bound of bounds) {
    if (typeof bound !== 'bigint' && !Number.isFinite(bound))
      site.refuse(`its bound must be a number, not "${String(bound)}"`);
  }
  const [min, max] = bounds;
  if (min > max) site.refuse(`its minimum ${min} is above its maximum ${max}; swap them`);
}

/** As `checkBounds`, for bounds that count something. */
export function checkCounts(site: Site, ...counts: readonly (number | bigint)[]): void {
  checkBounds(site, ...counts);
  for (const count of counts) {
    if (!Number.isInteger(count) || count < 0)
      site.refuse(`it counts, so its bound must be a whole number of 0 or more, not ${count}`);
  }
}

export function isWithin(value: number, min: number, max: number): boolean {
  return value >= min && value <= max;
}
