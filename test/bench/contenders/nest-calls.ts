import type { BadRequestException, ValidationPipe } from '@nestjs/common';
import { anotherClass, validatorsOf, type Dto } from './class-validator-dtos';

/** A contender that hands a body to a pipe, as Nest does. An invalid one costs Nest's exception too. */
export function contenderOf(Pipe: typeof ValidationPipe) {
  const pipe = new Pipe({ transform: true, whitelist: true });
  const accept = (value: unknown) => ({ value });
  const deny = (error: BadRequestException) => ({ messages: (error.getResponse() as { message: string[] }).message });
  const validatorOf = (metatype: Dto) => (input: unknown) =>
    pipe.transform(input, { type: 'body', metatype }).then(accept, deny);
  return {
    validators: validatorsOf(validatorOf),
    another: (n: number) => validatorOf(anotherClass(n)),
    read: (result: unknown) => result,
    isAsync: true,
  };
}
