import { ExpressDriver, HttpError, KoaDriver, type Action, type ActionMetadata } from 'routing-controllers';
import { DefinitionError } from '../../model/errors/definition-error';
import { ValidationError } from '../../model/errors/validation-error';
import { SerializationError } from '../../responses/error';
import { answerExpress, answerKoa, bodyOf } from '../respond/answer';
import { joinVary } from '../respond/vary';
import { exchangeOf, guard, takeParts } from './actions';
import { addJsonParser, bodyLayers, deferFailures, type ExpressInternals, type KoaInternals } from './parsers';
import { takeResult } from './returns';

type Driver = KoaDriver | ExpressDriver;

/**
 * routing-controllers has no hook between `@Authorized` and an action, and none for errors, so both drivers are
 * extended. Actions without our decorators, and errors that are not ours, go their usual way.
 */
export function extendDrivers(): void {
  for (const { prototype } of [KoaDriver, ExpressDriver]) {
    interceptActions(prototype);
    answerErrors(prototype);
  }
  watchKoaParser();
  // An app's own error handler will ask for these.
  Object.setPrototypeOf(ValidationError.prototype, HttpError.prototype);
  Object.defineProperty(ValidationError.prototype, 'httpCode', {
    configurable: true,
    get(this: ValidationError) {
      return this.status;
    },
  });
}

function interceptActions(prototype: Driver): void {
  const { registerAction } = prototype;
  prototype.registerAction = function (this: Driver, metadata, execute) {
    takeResult(metadata);
    const parts = takeParts(metadata, this);
    if (parts.length === 0) return registerAction.call(this, metadata, execute);
    const hasBody = parts.some(({ source }) => source === 'body');
    if (hasBody && this instanceof ExpressDriver) addJsonParser(this as unknown as ExpressInternals, metadata);
    registerAction.call(this, metadata, guard(metadata, parts, this, execute));
    if (hasBody && this instanceof KoaDriver) bodyLayers.add(this.router.stack.at(-1));
  };
}

function watchKoaParser(): void {
  const { initialize } = KoaDriver.prototype;
  KoaDriver.prototype.initialize = function (this: KoaDriver) {
    const { middleware } = (this as KoaInternals).koa;
    const place = middleware.length;
    initialize.call(this);
    middleware[place] = deferFailures(middleware[place], this as KoaInternals);
  };
}

function answerErrors(prototype: Driver): void {
  const handleError = prototype.handleError as (error: unknown, metadata: unknown, action: Action) => Promise<unknown>;
  prototype.handleError = function (
    this: Driver,
    error: unknown,
    metadata: ActionMetadata | undefined,
    action: Action,
  ) {
    const isOurs =
      error instanceof ValidationError || error instanceof DefinitionError || error instanceof SerializationError;
    if (!isOurs || !this.isDefaultErrorHandlingEnabled || exchangeOf(action).res.headersSent) {
      return handleError.call(this, error, metadata, action);
    }
    try {
      answer(error, metadata, action);
      return Promise.resolve();
    } catch (fault) {
      // The app's `errorBody` failed.
      return handleError.call(this, fault, metadata, action);
    }
  };
}

/** Answers with JSON, also in a plain `@Controller`. A fault of the app goes to its log, not to the client. */
function answer(error: Error, metadata: ActionMetadata | undefined, action: Action): void {
  const shown = error instanceof ValidationError ? error : new ValidationError([], { status: 500 });
  const body = bodyOf(shown, exchangeOf(action));
  const { context, response } = action;
  for (const [name, value] of Object.entries(metadata?.headers ?? {})) {
    if (/^vary$/i.test(name)) response.set(name, joinVary(value, response.get(name)));
    else if (!/^(?:content-type|location)$/i.test(name)) response.set(name, value);
  }
  if (context) answerKoa(context, shown.status, body);
  else answerExpress(response, shown.status, body);
  if (shown.expose) return;
  if (context) context.app.emit('error', error, context);
  else action.next?.(error);
}
