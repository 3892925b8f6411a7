import { isTextList, type OptionTable } from '../../model/declarations/arguments';
import { refuse } from '../../model/errors/definition-error';
import { isPlainObject } from '../../model/values/kinds';
import { didYouMean } from '../../model/errors/suggest';
import { keysOf } from '../check/anywhere';
import { checkRulesOptions, optionsOfPart, RULES_OPTIONS } from '../contract/options';
import { contractOf, type Contract } from '../contract/contract';
import { shapeOf, type RequestOptions } from '../check/part';
import { exclusionOf, type Exclusion } from './exclusions';
import { readJsonFile } from './file';
import { RoutePattern } from './pattern';
import { SharedFields } from './shared-fields';
import type { RouteTableOptions } from './types';

/** One route of a table, with its parts as compiled classes. */
export interface Route {
  /** As the table spells it. */
  readonly key: string;
  readonly pattern: RoutePattern;
  readonly contract: Contract;
  readonly overrides: readonly string[];
  readonly description: string | undefined;
}

/** A route table that has been read and found right. */
export interface ParsedTable {
  /** In the table's order. */
  readonly routes: readonly Route[];
  readonly exclusions: readonly Exclusion[];
  readonly unlisted: 'pass' | 'reject';
  /** For the denial of an unlisted route. */
  readonly options: RequestOptions;
  readonly onError: unknown;
}

type Layers = readonly RouteTableOptions<unknown>[];

const TABLE_KEYS = ['fields', 'options', '$schema', '$comment'];
const ROUTE_KEYS = ['options', 'overrides', 'description'];

const TABLE_OPTIONS: OptionTable = {
  ...RULES_OPTIONS,
  exclude: [() => true, 'paths'],
  unlisted: [(value) => value === 'pass' || value === 'reject', "'pass' or 'reject'"],
  prefix: [(value) => typeof value === 'string' && /^(?:\/|$)/.test(value), 'a path that starts with "/"'],
};

/** Reads a table, or the JSON file that holds it. A mistake is a `DefinitionError` that names the route and the field. */
export function parseRouteTable(source: unknown, callOptions?: unknown): ParsedTable {
  const isFile = typeof source === 'string' || source instanceof URL;
  const table = isFile ? readJsonFile(source) : source;
  const name = isFile ? String(source) : 'route table';
  if (!isPlainObject(table)) refuse(name, 'expected routes by key, such as { "POST /users": { "body": ... } }');
  const layers: Layers = [
    checkRulesOptions(table.options, `${name}, options`, TABLE_OPTIONS),
    checkRulesOptions(callOptions, 'validateRoutes()', TABLE_OPTIONS),
  ];
  const { unlisted = 'pass', prefix = '', onError = 'respond' } = narrowest(layers);
  const shared = new SharedFields(table.fields ?? {}, `${name}, fields`);

  const keys = Object.keys(table).filter((key) => !TABLE_KEYS.includes(key));
  const routes = keys.map((key): Route => {
    const where = `${name}, ${key}`;
    const hint = didYouMean(key, TABLE_KEYS);
    if (hint && !key.includes('/')) refuse(where, `this is no route${hint}`);
    const pattern = new RoutePattern(key, prefix, where);
    const route = { key, pattern, ...readRoute(table[key], layers, shared, where) };
    checkRoute(route, keys, where);
    return route;
  });
  const excluded = layers.flatMap(({ exclude }) => exclude ?? []);
  const exclusions = excluded.map((one) => exclusionOf(one, prefix, `${name}, exclude`));
  return { routes, exclusions, unlisted, onError, options: optionsOfPart(layers, undefined) };
}

function narrowest(layers: Layers): RouteTableOptions<unknown> {
  return Object.fromEntries(
    layers.flatMap((layer) => Object.entries(layer)).filter(([, value]) => value !== undefined),
  );
}

function readRoute(
  written: unknown,
  outer: Layers,
  shared: SharedFields,
  where: string,
): Omit<Route, 'key' | 'pattern'> {
  // A class is a function too, and would be called as a check.
  const isCheck = typeof written === 'function' && !/^class\b/.test(Function.prototype.toString.call(written));
  const rules = isCheck ? { check: written } : written === null ? {} : written;
  if (!isPlainObject(rules)) refuse(where, 'expected rules by part, such as { body: ... }, a function, or null');
  const { overrides = [], description } = rules;
  if (!isTextList(overrides)) refuse(where, '"overrides" must be a list of routes');
  if (description !== undefined && typeof description !== 'string') refuse(where, '"description" must be text');
  const layers = [...outer, checkRulesOptions(rules.options, where)];
  const contract = contractOf(rules, {
    where,
    layers,
    ownKeys: ROUTE_KEYS,
    expand: (part, at) => shared.expand(part, at),
  });
  return { contract, overrides: overrides as string[], description };
}

function checkRoute({ key, pattern, contract, overrides }: Route, keys: readonly string[], where: string): void {
  for (const other of overrides) {
    if (other === key || !keys.includes(other)) {
      refuse(
        where,
        `it overrides "${other}", which is no other route of the table${didYouMean(
          other,
          keys.filter((one) => one !== key),
        )}`,
      );
    }
  }
  const params = contract.parts.find(({ source }) => source === 'params');
  for (const name of params ? keysOf(shapeOf(params)) : []) {
    if (pattern.paramNames.includes(name)) continue;
    refuse(`${where} params.${name}`, `the path has no such param${didYouMean(name, pattern.paramNames)}`);
  }
}
