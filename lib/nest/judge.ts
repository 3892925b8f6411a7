import type { ArgumentMetadata } from '@nestjs/common';
import type { RequestOptions } from '../http/check/part';
import type { DtoClass } from '../model/declarations';
import { className } from '../model/declarations/metadata';
import { refuse } from '../model/errors/definition-error';
import { warn } from '../model/errors/warning';
import type { Target } from '../model/resolve';
import { currentCall, type Call } from './call';
import { check, hasFileFields, UNSEEN_FILES, type Argument, type Verdict } from './check';
import { targetInSchema } from './graphql';
import { parametersLike, type Parameter } from './handler';
import { listInBody } from './parse-array';
import { awaitsDefault, checkPlain, isAlways, type Subject } from './plain';
import { hasKeysWithin } from './read';
import { isLeftToNest, warnOfUnreadSchema } from './schema-option';
import { narrowestSetUp, NO_SET_UP, setUpOf, type SetUp } from './set-up';
import { isOurType } from './our-types';

export type { Verdict };

/** What pipes have given. A second pass would read property names for keys, and run the filters again. */
const results = new WeakSet<object>();

/** The class of ours that a parameter, or each of its items, is of. For a pipe that checks the others in its own way. */
export function ourClassOf(metadata: ArgumentMetadata): DtoClass | undefined {
  const subject = subjectOf(undefined, metadata);
  const target = targetOf(subject);
  return target === undefined || isLeftToNest(subject) ? undefined : [target].flat()[0];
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
  if (call) call.isJudged = true;
  if (isOverruled(subject, setUp)) return untouched;
  if (!setUp.target && isLeftToNest(subject)) {
    warnOfUnreadSchema(subject);
    return untouched;
  }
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
  // So does `ParseArrayPipe`.
  if (!setUp.target && (value === undefined || value === null) && parsedListOf(subject)) return untouched;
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
  if (isOurType(metatype)) return type !== 'custom' || isUploads(subject, metatype) ? metatype : undefined;
  return type === 'body' ? (targetInSchema(subject.call?.info, data) ?? parsedListOf(subject)) : undefined;
}

function parsedListOf(subject: Subject): Target | undefined {
  const list = subject.alike.length > 0 ? listInBody(subject.alike[0]) : undefined;
  return list && isAlways(subject, (one) => listInBody(one)?.[0] === list[0]) ? list : undefined;
}

/** Whether this is `@UploadedFile()` or `@UploadedFiles()`, with a class that has file fields. */
function isUploads(subject: Subject, target: Target): boolean {
  return (
    subject.call?.transport === 'http' && isAlways(subject, ({ origin }) => origin === 'files') && hasFileFields(target)
  );
}

/** Where the call is not known, `@UploadedFiles()` cannot be told from a custom decorator, which is left alone. */
function warnOfUnseenFiles({ call, metadata: { metatype } }: Subject): void {
  if (!call && isOurType(metatype) && hasFileFields(metatype)) warn(className(metatype), UNSEEN_FILES);
}

function isOverruled(subject: Subject, setUp: SetUp): boolean {
  const { call } = subject;
  return isAlways(subject, (parameter) => {
    // Without the interceptor the global pipe comes first, and gives way only to one that the parameter itself sets up.
    const narrowest = call?.isIntercepted ? narrowestSetUp(call.handler, parameter) : ownSetUp(parameter);
    // Which instance Nest has made of the class itself is not known, so that one overrules none.
    return narrowest !== undefined && narrowest !== NO_SET_UP && narrowest !== setUp;
  });
}

function ownSetUp({ pipes }: Parameter): SetUp | undefined {
  return pipes.map(setUpOf).findLast((setUp) => setUp && !isEmpty(setUp));
}

function isEmpty({ target, options }: SetUp): boolean {
  return target === undefined && Object.keys(options).length === 0;
}

function refuseSecondSetUp(setUp: SetUp, call: Call | undefined): void {
  if (isEmpty(setUp)) return;
  let remedy = call?.isIntercepted ? 'remove one' : 'install ValidationInterceptor, and the narrowest pipe wins';
  if (call?.info && call.handler.parameters.length === 0)
    remedy = "give GraphQLModule fieldResolverEnhancers: ['interceptors'], and the narrowest pipe wins";
  refuse(
    call?.handler.where ?? 'ValidationPipe',
    'another ValidationPipe has checked this parameter, so the class or the options of this one cannot apply; ' +
      remedy,
  );
}
