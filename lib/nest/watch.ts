// Nest tells a pipe nothing of the handler, the transport or the request, and a pipe cannot install an interceptor.
// So two methods of `@nestjs/core` are wrapped, once a pipe of ours has been made.
import { isDtoClass } from '../model/classes/inheritance';
import { warn } from '../model/errors/warning';
import { Call, currentCall } from './call';
import { withoutLeak } from './exceptions';
import { targetInSchema, type ResolveInfo } from './graphql';
import { handlerOf, type Handler, type Parameter } from './handler';
import { placeOf } from './parameter';
import { listInBody } from './parse-array';

type Run = () => Promise<unknown>;

/** Every transport calls this for each call of a handler, also where there is no interceptor. `run` runs the pipes. */
interface InterceptorsConsumer {
  intercept(all: unknown, args: unknown[], instance: object | undefined, method: Run, run: Run, type?: string): unknown;
}

interface PipesConsumer {
  applyPipes(value: unknown, metadata: { schema?: unknown }, pipes: readonly unknown[]): unknown;
}

/** The handlers to show to the pipes. Passing a call on has a cost, which an app of old classes need not pay. */
type Scope = 'all' | 'with our classes';

let scope: Scope | undefined;

/** Passes calls on to the pipes where `ValidationInterceptor` does not. */
export function watchCalls(wanted: Scope): void {
  if (scope === undefined) wrapCore();
  if (scope !== 'all') scope = wanted;
}

function wrapCore(): void {
  let interceptors: InterceptorsConsumer, pipes: PipesConsumer;
  try {
    interceptors = require('@nestjs/core/interceptors/interceptors-consumer.js').InterceptorsConsumer.prototype;
    pipes = require('@nestjs/core/pipes/pipes-consumer.js').PipesConsumer.prototype;
  } catch {
    // The pipes then see no call, and ask for the interceptor where they need one.
    return;
  }
  const { intercept } = interceptors;
  interceptors.intercept = function (...given) {
    const [, args, instance, method, run, transport = 'http'] = given;
    if (typeof instance?.constructor === 'function' && typeof method === 'function') {
      const handler = handlerOf(instance.constructor, method);
      if (scope === 'all' || takesOurClass(handler, transport, args))
        given[4] = () => within(transport, handler, args, run);
    }
    return intercept.apply(this, given);
  };
  const { applyPipes } = pipes;
  pipes.applyPipes = function (...given) {
    const [, { schema }, all] = given;
    const call = schema === undefined ? undefined : currentCall.getStore();
    if (call) (call.pipesOfSchemas ??= new Map()).set(schema, all);
    return applyPipes.apply(this, given);
  };
}

function takesOurClass({ parameters }: Handler, transport: string, args: unknown[]): boolean {
  const info = transport === 'graphql' ? (args[3] as ResolveInfo) : undefined;
  return parameters.some((one) => isDtoClass(one.metatype) || (targetInSchema(info, one.data) ?? listInBody(one)));
}

async function within(transport: string, handler: Handler, args: unknown[], run: Run): Promise<unknown> {
  const outer = currentCall.getStore();
  if (outer?.args === args) return run();
  // A resolver that `coverFieldResolvers` runs is in a call already, whose handler is not known there.
  const isIntercepted = transport === 'graphql' && outer?.isIntercepted === true && outer.info === args[3];
  const call = new Call(transport, handler, args, isIntercepted);
  try {
    const result = await currentCall.run(call, run);
    if (!call.isJudged) warnOfMissingPipe(call);
    return result;
  } catch (error) {
    if (call.isDenied) await call.inputs?.discardFiles?.();
    throw withoutLeak(error, call);
  }
}

/** Nest leaves out the global pipes for a gateway before version 12, and for the microservice of a hybrid app. */
function warnOfMissingPipe(call: Call): void {
  const { transport, handler } = call;
  if ((transport !== 'ws' && transport !== 'rpc') || handler.pipes.length > 0) return;
  const isUnchecked = ({ origin, metatype, pipes, schema }: Parameter): boolean =>
    origin === 'body' && isDtoClass(metatype) && pipes.length === 0 && schema === undefined;
  const parameter = handler.parameters.find(isUnchecked);
  if (!parameter) return;
  warn(
    placeOf({ type: 'body', data: parameter.data }, call),
    'no global pipe reaches it, so nothing is checked; write @UsePipes(new ValidationPipe()) on its class',
  );
}
