import { functionOf } from '../../model/support/validator';

interface Day {
  valueOf(): number;
  locale(name: string): Day;
  format(format: string): string;
}

/** The types of dayjs leave out the locale argument of `utc`, without which its global locale would count. */
interface Dayjs {
  utc(date: string | number, format?: string, locale?: string, strict?: boolean): Day;
  extend(plugin: unknown): void;
}

/** Loads dayjs, which only `DateFormat` needs. */
export function loadDayjs(): Dayjs {
  const dayjs = functionOf(require('dayjs')) as unknown as Dayjs;
  dayjs.extend(functionOf(require('dayjs/plugin/utc')));
  dayjs.extend(functionOf(require('dayjs/plugin/customParseFormat')));
  return dayjs;
}
