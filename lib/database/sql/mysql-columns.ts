import type { DatabaseValue } from '../../model/definitions/database';
import { toText } from '../values';
import { binaryColumn } from './binary';
import type { Column } from './dialect';
import { decimalText, floatText, readMoment, timeText, writtenMoment } from './literals';
import { utc, type DateWriter, type Storage } from './options';

/** Each value is cast to the column's own type, since MySQL compares text with a number loosely: `'5abc' = 5`. */
export function mysqlColumn(type: string, collation: string | undefined, storage: Storage): Column {
  const { writeDate = utc, binary } = storage;
  const [, name, size = '10', scale = '0'] = /^(\w*)(?:\((\d+)(?:,(\d+))?\))?/.exec(type.toLowerCase()) as string[];
  const castTo = (target: string, encode: Column['encode']): Column => ({
    encode: (value) => encode(typeof value === 'boolean' ? Number(value) : value),
    cast: (sent) => `CAST(${sent} AS ${target})`,
  });
  const text = (value: DatabaseValue): string => toText(typeof value === 'object' ? writeDate(value) : value);

  if (collation !== undefined) return { ...castTo('CHAR', text), cast: (sent) => collated(sent, collation) };
  if (/^(?:(?:tiny|small|medium|big)?int|bit)$/.test(name)) {
    return castTo('DECIMAL(20, 0)', (value) => decimalText(value, 20, 0));
  }
  if (/^(?:(?:var)?binary|(?:tiny|medium|long)?blob)$/.test(name)) {
    const textBytes = (value: DatabaseValue): Buffer =>
      Buffer.from(text(typeof value === 'boolean' ? Number(value) : value));
    // MariaDB works out a length of 0 for the UNHEX of a LONGTEXT, and GROUP BY then holds all values equal.
    const unhex = (sent: string): string => `UNHEX(LEFT(${sent}, 1000000000))`;
    const most = name.endsWith('blob') ? Infinity : Number(size);
    return binaryColumn({ unhex, size: most, isPadded: name === 'binary', textBytes }, binary);
  }
  switch (name) {
    case 'decimal':
      return castTo(`DECIMAL(${size}, ${scale})`, (value) =>
        decimalText(value, Number(size) - Number(scale), Number(scale)),
      );
    case 'float':
      return castTo('FLOAT', (value) => floatText(value, 32));
    case 'double':
      return castTo('DOUBLE', (value) => floatText(value, 64));
    case 'year':
      return castTo('SIGNED', (value) => /^(?:19|2[01])\d\d$/.exec(decimalText(value) ?? '')?.[0]);
    case 'date':
      return castTo('DATE', (value) => momentText(value, writeDate));
    case 'datetime':
    case 'timestamp':
      return castTo('DATETIME(6)', (value) => momentText(value, writeDate));
    case 'time':
      return castTo('TIME(6)', timeText);
    // MariaDB's own types, whose casts give NULL for what they cannot read.
    case 'uuid':
    case 'inet4':
    case 'inet6':
      return castTo(name, text);
    default:
      return castTo('BINARY', text);
  }
}

/** A character that the column's set lacks is converted to `?`, so the text must survive the way back. */
function collated(sent: string, collation: string): string {
  const converted = `CONVERT(${sent} USING ${backtick(collation.split('_')[0])})`;
  const survives = `CAST(CONVERT(${converted} USING utf8mb4) AS BINARY) = CAST(${sent} AS BINARY)`;
  return `(CASE WHEN ${survives} THEN ${converted} END) COLLATE ${backtick(collation)}`;
}

function momentText(value: DatabaseValue, writeDate: DateWriter): string | undefined {
  const moment = readMoment(value);
  if (moment?.offset === undefined) return moment?.text.replace('T', ' ');
  const date = new Date(moment.text.replace(' ', 'T') + (moment.offset.length === 3 ? ':00' : ''));
  const written = writtenMoment(date, writeDate);
  return written?.text.slice(0, written.text.length - (written.offset?.length ?? 0)).replace('T', ' ');
}

export function backtick(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}
