import { METHOD_METADATA } from '@nestjs/common/constants';
import { isDtoClass } from '../../model/classes/inheritance';
import type { DtoClass } from '../../model/declarations';
import { refuse } from '../../model/errors/definition-error';
import { handlerOf, type Handler } from '../handler';

/** An object of an OpenAPI document. */
export type Node = Record<string, unknown>;

/** A handler that an operation was written from. */
export interface Route {
  readonly handler: Handler;
  readonly controller: object;
  readonly method: object;
}

/** A document of `@nestjs/swagger`, and what its parts were written from. */
export interface Scan {
  readonly document: Node;
  /** Each of these takes our mark off the node. */
  classOf(schema: Node): DtoClass | undefined;
  routeOf(operation: Node): Route | undefined;
}

const MARK = 'x-dtogate-source';

let depth = 0;

/** Whether a document is being written for `describeDtos`. */
export function isScanning(): boolean {
  return depth > 0;
}

/**
 * A document does not tell which class a schema comes from, or which handler an operation. But `@nestjs/swagger` copies
 * the `@ApiExtension` of each into it, so while it writes, it is told of one more: a number that leads back to them.
 */
export function scan(createDocument: () => unknown): Scan {
  const classes: DtoClass[] = [];
  const routes: Route[] = [];
  let controller: DtoClass | undefined;
  const markFor = (target: object): number | undefined => {
    if (isDtoClass(target)) return classes.includes(target) ? classes.indexOf(target) : classes.push(target) - 1;
    if (!controller || !Reflect.hasMetadata(METHOD_METADATA, target)) return undefined;
    return routes.push({ handler: handlerOf(controller, target as DtoClass), controller, method: target }) - 1;
  };

  const watched =
    (read: typeof Reflect.getMetadata) =>
    (key: unknown, target: object, property?: string | symbol): unknown => {
      const found = read(key, target, property as string);
      // This is the first thing that is asked of each controller.
      if (key === 'swagger/apiExcludeController') controller = target as DtoClass;
      const mark = key === 'swagger/apiExtension' && property === undefined ? markFor(target) : undefined;
      return mark === undefined ? found : { ...found, [MARK]: mark };
    };
  // Versions differ in which of the two they ask.
  const { getMetadata, getOwnMetadata } = Reflect;
  Object.assign(Reflect, { getMetadata: watched(getMetadata), getOwnMetadata: watched(getOwnMetadata) });
  depth++;
  try {
    const document = createDocument() as Node | undefined;
    if (typeof document?.openapi !== 'string')
      refuse('describeDtos', 'its function must return the document: () => SwaggerModule.createDocument(app, config)');
    return {
      document,
      classOf: (schema) => classes[takeMark(schema)],
      routeOf: (operation) => routes[takeMark(operation)],
    };
  } finally {
    depth--;
    Object.assign(Reflect, { getMetadata, getOwnMetadata });
  }
}

function takeMark(node: Node): number {
  const mark = node[MARK];
  delete node[MARK];
  return mark as number;
}
