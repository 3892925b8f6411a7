import type { INestApplicationContext } from '@nestjs/common';
import { refuse } from '../../model/errors/definition-error';
import { isPlainObject } from '../../model/values/kinds';
import { dialectOf } from '../../openapi/dialect';
import { setUpOf } from '../set-up';
import { describedParameters } from './endpoint';
import { redraft, type Site } from './operation';
import { namesReached, PREFIX } from './references';
import { resultOf } from './result';
import { scan, type Node, type Scan } from './scan';
import { Schemas } from './schemas';

type Paths = Record<string, Node>;

/**
 * The document of `@nestjs/swagger`, with dtogate's classes described by their rules. `SwaggerModule.createDocument`
 * gives the same by itself wherever dtogate can load that package. Elsewhere, write
 * `describeDtos(app, () => SwaggerModule.createDocument(app, config))`.
 */
export function describeDtos<Document extends { openapi: string }>(
  app: INestApplicationContext,
  createDocument: () => Document,
): Document {
  if (typeof createDocument !== 'function')
    refuse('describeDtos', 'write describeDtos(app, () => SwaggerModule.createDocument(app, config))');
  const scanned = scan(createDocument);
  const { document } = scanned;
  const { schemas: written = {}, ...components } = (document.components ?? {}) as { schemas?: Record<string, Node> };
  const schemas = new Schemas(written, scanned.classOf);
  const sites = sitesOf(scanned);

  const { config } = app as { config?: { getGlobalPipes(): unknown[] } };
  const global = setUpOf(config?.getGlobalPipes().find(setUpOf));
  const isOurs = ({ route }: Site): boolean =>
    !!route && (describedParameters(route.handler, global).length > 0 || resultOf(route) !== undefined);
  if (schemas.ours.size === 0 && !sites.some(isOurs)) return document as unknown as Document;
  const drafts = new Map(sites.map((site) => [site.operation, redraft(site, schemas, global)]));
  const others = adoptOthers(schemas, sites, written);

  const completion = schemas.complete(dialectOf(String(document.openapi)));
  for (const item of pathItemsOf(document).map(([, one]) => one))
    for (const [method, operation] of Object.entries(item))
      item[method] = drafts.get(operation as Node)?.(completion) ?? operation;
  const all = { ...others, ...completion.definitions() };
  return completion.finish({ ...document, components: { ...components, schemas: all } }) as unknown as Document;
}

function pathItemsOf(document: Node): [string, Node][] {
  return [document.paths, document.webhooks].flatMap((section) => Object.entries((section ?? {}) as Paths));
}

function sitesOf({ document, routeOf }: Scan): Site[] {
  return pathItemsOf(document).flatMap(([path, item]) =>
    Object.values(item)
      .filter(isPlainObject)
      .map((operation) => ({ path, operation, route: routeOf(operation) })),
  );
}

/** Nest's schemas of other classes. One that only responses use refers to ours as they are returned. */
function adoptOthers(schemas: Schemas, sites: readonly Site[], written: Record<string, Node>): Record<string, Node> {
  const operations = sites.map(({ operation }) => operation);
  const sent = namesReached(
    operations.map(({ parameters, requestBody }) => [parameters, requestBody]),
    written,
  );
  const returned = namesReached(
    operations.map(({ responses }) => responses),
    written,
  );
  // An extra model stays in the document though nothing refers to it.
  const used = namesReached([operations, Object.values(written)], {});
  for (const name of schemas.ours.keys()) if (!used.has(name)) schemas.adopt({ $ref: PREFIX + name }, 'input');
  return Object.fromEntries(
    Object.entries(schemas.foreign).map(([name, schema]) => [
      name,
      schemas.adopt(schema, returned.has(name) && !sent.has(name) ? 'output' : 'input'),
    ]),
  );
}
