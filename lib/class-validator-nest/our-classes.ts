// The parameters that go to dtogate's own engine.
import { isDeepStrictEqual } from 'node:util';
import type { ArgumentMetadata } from '@nestjs/common';
import { getMetadataStorage } from 'class-validator';
import { isDtoClass } from '../model/classes/inheritance';
import type { DtoClass } from '../model/declarations';
import { refuse } from '../model/errors/definition-error';
import { judge, judgeParameter, ourClassOf, type Verdict } from '../nest/judge';

/** The options of a call, for a part of a request. */
export type OurOptions = NonNullable<Parameters<typeof judgeParameter>[2]>;

/** The options that each result was checked with. Nest applications often have a global pipe and a local one. */
const checked = new WeakMap<object, OurOptions>();

/** `isValidated` is the pipe's own say. Uploads do not need it, though Nest counts them as custom parameters. */
export function isOurClass(metadata: ArgumentMetadata, isValidated: (metadata: ArgumentMetadata) => boolean): boolean {
  const metatype = ourClassOf(metadata) as ArgumentMetadata['metatype'];
  // Nest passes over a list or a union, so it is asked about the class within.
  if (metadata.type !== 'custom') return metatype !== undefined && isValidated({ ...metadata, metatype });
  return metatype !== undefined || (isDtoClass(metadata.metatype) && isValidated(metadata));
}

export async function checkOurClass(value: unknown, metadata: ArgumentMetadata, options: OurOptions): Promise<Verdict> {
  const earlier = checked.get(value as object);
  if (earlier) {
    refuseOtherOptions(earlier, options, metadata);
    return { error: undefined, value };
  }
  const { type, metatype } = metadata;
  const verdict = await (type === 'custom' && isDtoClass(metatype)
    ? judge(value, metadata, { target: metatype, options })
    : judgeParameter(value, metadata, options));
  if (!verdict.error && verdict.value !== value) checked.set(verdict.value as object, options);
  return verdict;
}

/** class-validator finds no rules on a dtogate class that an old one nests, and Nest would let it pass unchecked. */
export function refuseOurClass({ constructor: type }: object): void {
  if (!isDtoClass(type) || isOldToo(type)) return;
  refuse(
    'ValidationPipe',
    `${type.name} has only dtogate's rules, which do not run within a class of class-validator; port the outer class too`,
  );
}

const isOldToo = (type: DtoClass): boolean =>
  getMetadataStorage().getTargetValidationMetadatas(type, '', true, false).length > 0;

/** A result cannot be checked again, as its keys may have other names and its filters have run. */
function refuseOtherOptions(earlier: OurOptions, options: OurOptions, { metatype }: ArgumentMetadata): void {
  const keys = Object.keys(options) as (keyof OurOptions & string)[];
  const other = keys.find((key) => !isDeepStrictEqual(options[key], earlier[key]));
  if (other === undefined) return;
  refuse(
    `ValidationPipe: ${metatype?.name}`,
    `an earlier pipe has checked this parameter, so the "${other}" that follows from this pipe's options cannot ` +
      'apply; give the parameter the ValidationPipe of dtogate/nest',
  );
}
