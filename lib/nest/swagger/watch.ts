import { createRequire } from 'node:module';
import type { INestApplicationContext } from '@nestjs/common';
import { warn } from '../../model/errors/warning';
import { describeDtos } from '.';
import { isScanning } from './scan';

interface SwaggerModule {
  createDocument(app: INestApplicationContext, ...rest: unknown[]): { openapi: string };
}

let isWatching = false;

/** Makes `SwaggerModule.createDocument` describe our classes, since `@nestjs/swagger` has no place for an extension. */
export function watchSwagger(): void {
  if (isWatching) return;
  let swagger: SwaggerModule;
  try {
    // A bundler must not see this. It would take in the package wherever that is installed, and may fail on it.
    swagger = (createRequire(__filename)('@nestjs/swagger') as { SwaggerModule: SwaggerModule }).SwaggerModule;
  } catch {
    // The app does without Swagger.
    return;
  }
  if (typeof swagger?.createDocument !== 'function') return;
  isWatching = true;
  const { createDocument } = swagger;
  swagger.createDocument = function (app, ...rest) {
    const create = (): { openapi: string } => createDocument.call(this, app, ...rest);
    if (isScanning()) return create();
    try {
      return describeDtos(app, create);
    } catch (error) {
      // A mistake in one class fails its own routes, and must not keep the app from starting. Nest's own throws again.
      const document = create();
      warn('SwaggerModule.createDocument', `it shows no rules until this is mended: ${String(error)}`);
      return document;
    }
  };
}
