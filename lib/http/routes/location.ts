/** One segment of the path that the middleware is mounted under. */
export interface MountSegment {
  /** As the request spells it. */
  readonly text: string;
  /** The param that takes it, if the mount has no plain text there. */
  readonly param: string | undefined;
}

/** What the framework tells of the place where the middleware is mounted. */
export interface Mount {
  readonly segments: readonly MountSegment[];
  /** The paths of the routes beside the middleware, from the mount point and as they were declared. */
  readonly routes: readonly unknown[];
}

/** What a request asks for. */
export interface Location {
  readonly method: string;
  /** What the mounts took of the path. */
  readonly base: string;
  /**
   * The path from the mount point, then from each segment above it, up to the whole path. An index is called a level:
   * it is the number of the mount's segments that the path includes.
   */
  readonly paths: readonly string[];
  /** It takes some work, and few requests need it. */
  mount(): Mount;
}

/** `base` is what the mounts took, and `path` what they left. */
export function locationOf(method: string, base: string, path: string, findMount: () => Mount): Location {
  const paths = [path];
  for (let end = base.length; end > 0;) {
    end = base.lastIndexOf('/', end - 1);
    paths.push(base.slice(Math.max(end, 0)) + (path === '/' ? '' : path));
  }
  let mount: Mount | undefined;
  return { method, base, paths, mount: () => (mount ??= findMount()) };
}

/** The segments of a path that has no params. */
export function plainSegments(path: string): MountSegment[] {
  return path
    .split('/')
    .slice(1)
    .map((text) => ({ text, param: undefined }));
}

/**
 * The segments of a path that a mount took. Routers tell only the values of params, and a client can make a value
 * equal to any text. So each segment is changed in turn: it belongs to the param that changes with it.
 */
export function probedSegments(path: string, paramsOf: (path: string) => object | undefined): MountSegment[] {
  const sent: Record<string, unknown> = { ...paramsOf(path) };
  return plainSegments(path).map(({ text }, index, all) => {
    const changed = all.map((one, at) => `/${one.text}${at === index ? '0' : ''}`).join('');
    const param = Object.entries(paramsOf(changed) ?? {}).find(([name, value]) => `${value}` !== `${sent[name]}`);
    return { text, param: param?.[0] };
  });
}
