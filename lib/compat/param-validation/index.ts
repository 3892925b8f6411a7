import { join, resolve } from 'node:path';
import type { RouteRules, RouteTable } from '../../http/middleware/public-types';
import { attributesOf, patternOf, type Attributes } from '../support/attributes';
import { entriesOf, isTable, refuse } from '../support/mistakes';
import { narrowestOnly, tableOf, type WrittenRoute } from '../support/routes';
import { absolute, filesIn, isFolder, isPath, load } from '../support/sources';
import { describesFields, readScope } from './fields';
import { isWithin, scriptCheck, type Scripts } from './scripts';

/** The second argument of `fromParamValidation`. */
export interface ParamValidationOptions {
  /** The folder that holds the scripts; or the scripts, or their modules, by the names that the config has for them. */
  scripts?: Scripts;
}

const NAME = 'fromParamValidation';
const SCOPES = { InPath: 'params', QueryParam: 'query', HEADER: 'headers', BODY: 'body' };

const KEYS = ['URL', 'METHOD', ...Object.keys(SCOPES), 'SCRIPT'];

/** param-validation's docs have two names for each folder. */
const ROUTES = ['routeConfig', 'validatorBaseRepo'];
const SCRIPTS = ['scriptValidatorPath', 'scriptBaseRepo'];

/**
 * Reads param-validation's routes as a route table. `config` is a route, a list or groups of them, a JSON file or a
 * folder of such files, or the settings that name that folder in `routeConfig`.
 */
export function fromParamValidation(config: object | string | URL, options: ParamValidationOptions = {}): RouteTable {
  const { scripts: own } = attributesOf(options, ['scripts'], `${NAME}, options`) as ParamValidationOptions;
  const source = isPath(config) && !isFolder(absolute(config)) ? load(config) : config;
  const isSettings = isTable(source) && ROUTES.some((key) => typeof source[key] === 'string');
  const settings = isSettings
    ? attributesOf(source, ['projectBaseDIR', ...ROUTES, ...SCRIPTS, 'excludePrefix'], NAME)
    : {};
  const scripts = own ?? pathIn(settings, SCRIPTS);
  const routes = readSource(pathIn(settings, ROUTES) ?? source, scripts);
  const { excludePrefix } = settings;
  const exclude = excludePrefix ? patternOf(excludePrefix, `${NAME}, excludePrefix`) : [];
  return tableOf(narrowestOnly(routes), NAME, { exclude });
}

function pathIn(settings: Attributes, keys: readonly string[]): string | undefined {
  const path = keys.map((key) => settings[key]).find((one) => one !== undefined);
  return path === undefined ? undefined : resolve(String(settings.projectBaseDIR ?? ''), String(path));
}

function readSource(source: unknown, scripts: Scripts | undefined): WrittenRoute[] {
  if (!isPath(source)) return readRoutes(source, scripts, NAME);
  const path = absolute(source);
  const files = isFolder(path) ? filesIn(path, '.json').map((file) => join(path, file)) : [path];
  // A folder of scripts that lies among the routes may have data of its own.
  const apart = isPath(scripts) && !isWithin(path, absolute(scripts)) ? absolute(scripts) : undefined;
  return files
    .filter((file) => apart === undefined || !isWithin(file, apart))
    .flatMap((file) => readRoutes(load(file), scripts, `${NAME}, ${file}`));
}

function readRoutes(written: unknown, scripts: Scripts | undefined, where: string): WrittenRoute[] {
  if (Array.isArray(written)) return written.flatMap((one) => readRoutes(one, scripts, where));
  const entries = entriesOf(written, where, 'a route, with its URL and METHOD, or a group of routes');
  if (entries.some(([key]) => key === 'URL' || key === 'METHOD')) return [readRoute(written, scripts, where)];
  return entries.flatMap(([group, routes]) => readRoutes(routes, scripts, `${where}, ${group}`));
}

function readRoute(written: unknown, scripts: Scripts | undefined, outer: string): WrittenRoute {
  const route = written as Attributes;
  const { URL: url, METHOD } = route;
  if (typeof url !== 'string' || typeof METHOD !== 'string') {
    refuse(`${outer}, ${String(url ?? METHOD)}`, 'a route needs both "URL" and "METHOD"');
  }
  const method = METHOD.toUpperCase();
  const where = `${outer}, ${method} ${url}`;
  const path = withBraces(url);
  attributesOf(Object.fromEntries(Object.entries(route).filter(isMeantToCheck)), KEYS, where);
  if ('SCRIPT' in route) return { method, path, rules: { check: scriptCheck(route.SCRIPT, scripts, where) } };
  const parts = Object.entries(SCOPES)
    .filter(([scope]) => scope in route)
    .map(([scope, part]) => [part, readScope(route[scope], `${where} ${scope}`)]);
  return { method, path, rules: Object.fromEntries(parts) as RouteRules };
}

/** A route may have keys for people, such as `TITLE`. A misspelt scope or script must not pass for one of those. */
function isMeantToCheck([key, value]: [string, unknown]): boolean {
  return KEYS.some((one) => one.toLowerCase() === key.toLowerCase()) || describesFields(value);
}

/** An optional part is `/x(/:id)` there, and `/x{/:id}` in a route table. `:id(\d+)` is a pattern, and stays. */
function withBraces(path: string): string {
  const next = path.replace(/(?:(?<!\w)\(|\((?=[/.-]))([^()]*)\)\??/, '{$1}');
  return next === path ? path : withBraces(next);
}
