import { join, sep } from 'node:path';
import type { RequestRules } from '../../http/middleware/public-types';
import type { Attributes } from '../support/attributes';
import { Draft, keyOf } from '../support/draft';
import { entriesOf, isTable, own, refuse } from '../support/mistakes';
import { absolute, filesIn, isFolder, isPath, load } from '../support/sources';
import { rulesOf } from './rules';

/** What a `.req.js` file exports: by route name, the requirements of each field, or of each scope's fields. */
export type ExpressRequirements = Readonly<Record<string, Readonly<Record<string, object>>>>;

/** A field of a route. `file` is the dotted name of the route's file with a dot after it, or empty. */
interface Field {
  readonly file: string;
  readonly route: string;
  readonly part: string;
  readonly name: string;
  readonly requirements: Attributes;
}

const NAME = 'fromExpressRequirements';
const SCOPES: Readonly<Record<string, string>> = {
  _headers: 'headers',
  _params: 'params',
  _query: 'query',
  _body: 'body',
};

/**
 * Reads a module of express-requirements, its file, or a folder of `.req.js` files, and gives by route name what
 * `validate` takes. In a folder the names are dotted: `shop.orders.create` for `create` in `shop/orders.req.js`.
 */
export function fromExpressRequirements(module: ExpressRequirements | string | URL): Record<string, RequestRules> {
  const routes = new Map<string, Field[]>();
  for (const [file, exported] of modulesOf(module)) {
    for (const [name, written] of entriesOf(exported, NAME, `the module ${file}`.replace(/[ .]$/, ''))) {
      if (routes.has(file + name)) refuse(`${NAME}, ${file + name}`, 'two routes have this name; rename one');
      routes.set(file + name, fieldsOf(written, { file, route: file + name, part: 'anywhere' }));
    }
  }
  const all = [...routes.values()].flat();
  return Object.fromEntries([...routes].map(([route, fields]) => [route, readRoute(route, fields, all)]));
}

function modulesOf(source: unknown): [file: string, exported: unknown][] {
  if (!isPath(source) || !isFolder(absolute(source))) return [['', load(source)]];
  return filesIn(absolute(source), '.req.js').map((file) => [
    file.slice(0, -'req.js'.length).replaceAll(sep, '.'),
    load(join(absolute(source), file)),
  ]);
}

function fieldsOf(written: unknown, place: Omit<Field, 'name' | 'requirements'>): Field[] {
  return entriesOf(written, `${NAME}, ${place.route}`, 'its fields').flatMap(([name, value]) => {
    const part = place.part === 'anywhere' ? own(SCOPES, name) : undefined;
    if (part) return fieldsOf(value, { ...place, part });
    const requirements = Object.fromEntries(entriesOf(value, whereOf({ ...place, name }), 'its requirements'));
    return { ...place, name, requirements };
  });
}

function readRoute(route: string, fields: readonly Field[], all: readonly Field[]): RequestRules {
  const parts = Array.from(new Set(fields.map(({ part }) => part)), (part) => {
    const draft = new Draft();
    for (const field of fields.filter((one) => one.part === part)) {
      draft.add(
        keyOf(field.name),
        rulesOf(inherited(field, all, []), { field: field.name, where: whereOf(field), isInBody: part === 'body' }),
      );
    }
    return [
      part,
      draft.build({ name: `${NAME}, ${route}`, unknownKeys: 'keep', messages: { notNull: 'bad_request' } }),
    ];
  });
  // Nothing is converted, so `''` is a value that the checks see, in a query too.
  return { ...Object.fromEntries(parts), options: { status: 400, coerce: false } };
}

/** The field's own requirements over those of its namesake in another route, in the same scope if that has one. */
function inherited(field: Field, all: readonly Field[], trail: readonly Field[]): Attributes {
  const { _inheritFrom: from, ...mine } = field.requirements;
  if (from === undefined) return mine;
  if (trail.includes(field)) refuse(whereOf(field), 'it inherits from itself');
  const within = (route: unknown): Field[] => all.filter((one) => one.route === route && one.name === field.name);
  const namesakes = [within(field.file + String(from)), within(from)].find(({ length }) => length > 0) ?? [];
  const parent = namesakes.find(({ part }) => part === field.part) ?? namesakes.at(0);
  if (!parent) refuse(whereOf(field), `it inherits from "${String(from)}", which is no route with this field`);
  const { required: _required, ...theirs } = inherited(parent, all, [...trail, field]);
  return overlay(theirs, mine);
}

/** An override of one component, such as a message, keeps the others. A `_parameter` is replaced as a whole. */
function overlay(base: Attributes, over: Attributes): Attributes {
  const merged = Object.entries(over).map(([key, value]) => {
    const below = key === '_parameter' ? undefined : own(base, key);
    return [key, isTable(below) && (value === true || isTable(value)) ? overlay(below, Object(value)) : value];
  });
  return { ...base, ...Object.fromEntries(merged) };
}

function whereOf({ route, name }: Pick<Field, 'route' | 'name'>): string {
  return `${NAME}, ${route}.${name}`;
}
