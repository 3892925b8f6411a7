import { dirname } from 'node:path';
import { buildOpenApi } from 'dtogate/openapi';
import type { Middleware } from 'koa';
import { serveFolder } from './serve-folder';

// With no validatorUrl, Swagger UI shows no badge from swagger.io: the page asks no other host for anything.
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Tea shop API</title>
<link rel="icon" href="/docs/favicon-32x32.png">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="docs"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: '/openapi.json', dom_id: '#docs', validatorUrl: null, tryItOutEnabled: true });</script>
</html>`;

/** Serves the OpenAPI document at /openapi.json, and Swagger UI at /docs. */
export function serveDocs(controllers: (new () => object)[]): Middleware {
  const document = buildOpenApi({
    info: { title: 'Tea shop', version: '1.0.0', description: 'A sample of dtogate. Prices are in cents.' },
    controllers,
    operations: {
      'CustomerController.signUp': { summary: 'Sign up' },
      'CustomerController.show': { summary: 'Show a customer' },
      'CustomerController.update': { summary: 'Change some of a profile' },
      'CustomerController.setAvatar': { summary: 'Upload an avatar' },
      'OrderController.place': { summary: 'Place an order' },
      'ProductController.list': { summary: 'Find products' },
    },
  });
  const assets = serveFolder('/docs/', dirname(require.resolve('swagger-ui-dist/package.json')));

  return async (ctx, next) => {
    if (ctx.path === '/openapi.json') ctx.body = document;
    else if (ctx.path === '/docs' || ctx.path === '/docs/') ctx.body = PAGE;
    else if (ctx.path === '/') ctx.redirect('/docs');
    else await assets(ctx, next);
  };
}
