import { hasEmitter } from '../compiler';
import { js, tryGenerating } from '../compiler/code';
import { childOf } from '../model/shapes/place';
import { within } from './fault';
import type { Writer } from './writer';

/** A field to send: the property that it is read from, and its key in the response. */
export interface SentField {
  readonly name: string;
  readonly key: string;
  readonly write: Writer;
}

/** Writes these fields of an object. Generated code reads and sets each by name, which is several times faster. */
export function fieldsWriter(fields: readonly SentField[]): Writer {
  return (hasEmitter() && tryGenerating(() => generate(fields))) || interpret(fields);
}

function interpret(fields: readonly SentField[]): Writer {
  return (source, depth, trial) => {
    const json: Record<string, unknown> = {};
    for (const { name, key, write } of fields) {
      try {
        const value = write(childOf(source, name), depth, trial);
        if (value !== undefined) json[key] = value;
      } catch (thrown) {
        throw within(thrown, source as object, name);
      }
    }
    return json;
  };
}

/** Numbers the sources, since V8 would give equal ones the same functions and could tune those for neither class. */
let sources = 0;

function generate(fields: readonly SentField[]): Writer {
  const steps = fields.map(({ name, key }, index) => {
    const read = name in Object.prototype ? js`childOf(source, ${name})` : js`source[${name}]`;
    return js`name = ${name}; if ((value = write${index}(${read}, depth, trial)) !== undefined) json[${key}] = value;`;
  });
  const source = js`'use strict'; // ${++sources}
    ${fields.map((_, index) => js`const write${index} = fields[${index}].write;`)}
    return (source, depth, trial) => {
      const json = {};
      let name, value;
      try { ${steps} } catch (thrown) { throw within(thrown, source, name); }
      return json;
    };`;
  // eslint-disable-next-line no-new-func -- The source comes from the `js` tag, which quotes all text.
  return new Function('fields', 'childOf', 'within', String(source))(fields, childOf, within) as Writer;
}
