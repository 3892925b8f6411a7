import type { IncomingMessage } from 'node:http';
import { locationOf, plainSegments, probedSegments, type Location, type Mount } from './location';

/** What a layer took of a path. */
interface Taken {
  path: string;
  params: object;
}

/** A route or a middleware in a router of Express 4 or 5. */
interface Layer extends Taken {
  name: string;
  handle: Partial<App> & { stack?: Layer[] };
  route?: { path: unknown; stack: Layer[] };
  /** Older versions give `true`, and write what was taken on the layer. */
  match(path: string): Taken | boolean;
}

interface App {
  parent?: App;
  _router?: { stack: Layer[] };
  router?: { stack: Layer[] };
  lazyrouter?: unknown;
}

type Request = IncomingMessage & { baseUrl?: string; path?: string; app?: App };

/** Where a request is, for a middleware of Express. */
export function expressLocation(req: Request, middleware: unknown): Location {
  const base = req.baseUrl ?? '';
  return locationOf(req.method ?? '', base, req.path ?? '/', () => findMount(req.app, base, middleware));
}

/** Express keeps only the text that the mounts took, so the way down to the middleware is walked again. */
function findMount(innermost: App | undefined, base: string, middleware: unknown): Mount {
  const apps: App[] = [];
  for (let app = innermost; app; app = app.parent) apps.unshift(app);
  const isOurs = ({ handle, route }: Layer): boolean => handle === middleware || route?.stack.some(isOurs) === true;
  const search = (isGoal: (layer: Layer) => boolean): Mount | undefined =>
    descend(stackOf(apps[0]), base, apps.slice(1), isGoal);
  // If a function of the app's wraps the middleware, the first mount that takes the path has to do.
  return search(isOurs) ?? search(() => true) ?? { segments: plainSegments(base), routes: [] };
}

function descend(stack: Layer[], base: string, apps: App[], isGoal: (layer: Layer) => boolean): Mount | undefined {
  if (base === '' && stack.some(isGoal)) return { segments: [], routes: stack.flatMap(({ route }) => route?.path) };
  for (const layer of stack) {
    const taken = layer.route ? undefined : matchOf(layer, base || '/')?.path.replace(/\/$/, '');
    if (taken === undefined) continue;
    const rest = base.slice(taken.length);
    const isApp = layer.name === 'mounted_app';
    const below = isApp ? stackOf(apps[0]) : (layer.handle.stack ?? stackOf(layer.handle));
    const isEnd = rest === '' && below.length === 0 && isGoal(layer);
    const found = isEnd ? { segments: [], routes: [] } : descend(below, rest, apps.slice(Number(isApp)), isGoal);
    if (!found) continue;
    const segments = probedSegments(taken, (path) => matchOf(layer, path)?.params);
    return { segments: [...segments, ...found.segments], routes: found.routes };
  }
  return undefined;
}

/** `match` may write on its layer, which the router is using, so it is called on a stand-in. */
function matchOf(layer: Layer, path: string): Taken | undefined {
  const standIn: Layer = Object.create(layer);
  try {
    const found = standIn.match(path);
    return found === true ? standIn : found || undefined;
  } catch {
    // A param cannot be decoded, so the request did not come this way.
    return undefined;
  }
}

function stackOf(app: Partial<App> | undefined): Layer[] {
  // On Express 4, which alone has `lazyrouter`, reading `router` throws.
  return (app?.lazyrouter ? app._router : app?.router)?.stack ?? [];
}
