import type { ArgumentMetadata } from '@nestjs/common';
import { takesFiles } from '../files/multipart';
import { shapeOf, type RequestOptions } from '../http/check/part';
import { isDtoClass } from '../model/classes/inheritance';
import { className } from '../model/declarations/metadata';
import { refuse } from '../model/errors/definition-error';
import { warn } from '../model/errors/warning';
import type { Target } from '../model/resolve';
import { currentCall, type Call } from './call';
import { check, UNSEEN_FILES, type Argument, type Verdict } from './check';
import { targetInSchema } from './graphql';
import { parametersLike } from './handler';
import { awaitsDefault, checkPlain, isAlways, type Subject } from './plain';
import { hasKeysWithin } from './read';
import { narrowestSetUp, NO_SET_UP, type SetUp } from './set-up';

export type { Verdict };

/** What pipes have given. A second pass would read property names for keys, and run the filters again. */
const results = new WeakSet<object>();

/** Whether a parameter's type is one of our classes. For a pipe that checks the other parameters in its own way. */
export function isOurParameter(metadata: ArgumentMetadata): boolean {
  const subject = subjectOf(undefined, metadata);
  return targetOf(subject) !== undefined && !isLeftToNest(subject);
}

/** Checks a parameter just as a global `ValidationPipe` with these options does, and gives the error unthrown. */
export function judgeParameter(value: unknown, metadata: ArgumentMetadata, options?: RequestOptions): Promise<Verdict> {
  return judge(value, metadata, options ? { target: undefined, options } : NO_SET_UP);
}

/** What the pipe with this set-up makes of a parameter. */
export async function judge(value: unknown, metadata: ArgumentMetadata, setUp: SetUp): Promise<Verdict> {
  const subject = subjectOf(value, metadata);
  const { call } = subject;
  const untouched = { error: undefined, value };
  if ((!setUp.target && isLeftToNest(subject)) || isOverruled(subject, setUp)) return untouched;
  const target = setUp.target ?? targetOf(subject);
  if (!target && metadata.type === 'custom') {
    warnOfUnseenFiles(subject);
    return untouched;
  }
  if (results.has(value as object)) {
    refuseSecondSetUp(setUp, call);
    return untouched;
  }
  if (!target) return checkPlain(subject, setUp.options);
  // The schema of GraphQL has decided whether an argument may be left out.
  if (call?.transport === 'graphql' && metadata.type === 'body' && (value === undefined || value === null))
    return untouched;
  if (awaitsDefault(subject) && !hasKeysWithin(metadata, call)) return untouched;

  const origin: Argument['origin'] = isUploads(subject, target) ? 'files' : metadata.type;
  const key = metadata.type === 'custom' ? undefined : metadata.data;
  const verdict = await check({ value, origin, key, target, options: setUp.options }, call);
  if (!verdict.error) results.add(verdict.value as object);
  return verdict;
}

function subjectOf(value: unknown, metadata: ArgumentMetadata): Subject {
  const call = currentCall.getStore();
  return { value, metadata, call, alike: call ? parametersLike(call.handler, metadata) : [] };
}

function targetOf(subject: Subject): Target | undefined {
  const { type, data, metatype } = subject.metadata;
  if (isDtoClass(metatype)) return type !== 'custom' || isUploads(subject, metatype) ? metatype : undefined;
  return type === 'body' ? targetInSchema(subject.call?.info, data) : undefined;
}

/** Whether this is `@UploadedFile()` or `@UploadedFiles()`, with a class that has file fields. */
function isUploads(subject: Subject, target: Target): boolean {
  return (
    subject.call?.transport === 'http' && isAlways(subject, ({ origin }) => origin === 'files') && hasFileFields(target)
  );
}

/** Without the interceptor, `@UploadedFiles()` cannot be told from a custom decorator, which is left alone. */
function warnOfUnseenFiles({ call, metadata: { metatype } }: Subject): void {
  if (!call && isDtoClass(metatype) && hasFileFields(metatype)) warn(className(metatype), UNSEEN_FILES);
}

function hasFileFields(target: Target): boolean {
  return takesFiles(shapeOf({ source: 'body', target, options: {} }));
}

/** Nest 12's `schema` is for its own pipe. Only a class of ours that the schema does not stand for still applies. */
function isLeftToNest({ metadata }: Subject): boolean {
  const { schema } = metadata as { schema?: { '~standard'?: { vendor?: string } } };
  return schema !== undefined && (!isDtoClass(metadata.metatype) || schema['~standard']?.vendor === 'dtogate');
}

function isOverruled(subject: Subject, setUp: SetUp): boolean {
  return isAlways(subject, (parameter) => {
    const narrowest = subject.call && narrowestSetUp(subject.call.handler, parameter);
    // Which instance Nest has made of the class itself is not known, so that one overrules none.
    return narrowest !== undefined && narrowest !== NO_SET_UP && narrowest !== setUp;
  });
}

function refuseSecondSetUp({ target, options }: SetUp, call: Call | undefined): void {
  if (target === undefined && Object.keys(options).length === 0) return;
  let remedy = call ? 'remove one' : 'install ValidationInterceptor, and the narrowest pipe wins';
  if (call?.info && call.handler.parameters.length === 0)
    remedy = "give GraphQLModule fieldResolverEnhancers: ['interceptors'], and the narrowest pipe wins";
  refuse(
    call?.handler.where ?? 'ValidationPipe',
    'another ValidationPipe has checked this parameter, so the class or the options of this one cannot apply; ' +
      remedy,
  );
}
