import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { RequestCheck } from '../../http/middleware/public-types';
import { isTable, own, refuse } from '../support/mistakes';
import { absolute, isFolder, isPath, load } from '../support/sources';

/**
 * A script of param-validation. It gets `{ queryString, path, body, headers }`, and beside them the keys of the
 * query, the body and the path. It returns `true` or throws its message.
 */
export type ParamValidationScript = (params: Record<string, unknown>) => unknown;

/** The folder that holds the scripts; or the scripts, or their modules, by the names that the config has for them. */
export type Scripts =
  string | URL | Readonly<Record<string, ParamValidationScript | { validator: ParamValidationScript }>>;

/** A route's `SCRIPT` as its check. The script is loaded here, at start-up. */
export function scriptCheck(name: unknown, scripts: Scripts | undefined, where: string): RequestCheck {
  if (typeof name !== 'string') refuse(where, '"SCRIPT" must be the path of a script');
  if (scripts === undefined) refuse(where, `it has the script "${name}"; give its folder in the option "scripts"`);
  const found = isPath(scripts) ? load(findScript(name, absolute(scripts), where)) : own(scripts, name);
  if (found === undefined) refuse(where, `"${name}" is not among the option "scripts"`);
  const script = isTable(found) && typeof found.validator === 'function' ? found.validator.bind(found) : found;
  if (typeof script !== 'function') refuse(where, `"${name}" must export the function "validator"`);
  return async ({ query, body, params, headers }) => {
    const parts = { queryString: Object.keys(query).length > 0 ? query : null, path: params, body, headers };
    // The parts come last, or a client's own key "body" would stand in for the body.
    const all = { ...query, ...(typeof body === 'object' && body), ...params, ...parts };
    try {
      return (await script(all)) === true;
    } catch (thrown) {
      const message: unknown = Object(thrown).message ?? thrown;
      return typeof message === 'string' && message !== '' && message;
    }
  };
}

/** param-validation's configs name a script from its folder, or from the one above: `./script/order.js`. */
function findScript(name: string, folder: string, where: string): string {
  if (!isFolder(folder)) refuse(where, `there is no folder of scripts at ${folder}`);
  const files = [resolve(folder, name), resolve(folder, '..', name)].filter((one) => existsSync(one) && !isFolder(one));
  // By their real paths, as a link may lead out of the folder.
  const inside = files.map((one) => realpathSync(one)).find((one) => isWithin(one, realpathSync(folder)));
  return inside ?? refuse(where, `the script "${name}" is no file inside ${folder}`);
}

export function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}
