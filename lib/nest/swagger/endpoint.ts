import { DefaultValuePipe } from '@nestjs/common';
import { takesFiles } from '../../files/multipart';
import { shapeOf, type Part } from '../../http/check/part';
import { writePayload } from '../../json-schema/write';
import { isDtoClass } from '../../model/classes/inheritance';
import type { Endpoint, PlainInput } from '../../openapi/endpoint';
import type { Handler, Parameter } from '../handler';
import { listInBody } from '../parse-array';
import { narrowestSetUp, type SetUp } from '../set-up';
import type { Schemas } from './schemas';

const SOURCES = { body: 'body', files: 'body', query: 'query', param: 'params' } as const;

/** A parameter that one of our classes describes. */
export interface Described extends Part {
  readonly source: (typeof SOURCES)[keyof typeof SOURCES];
  readonly parameter: Parameter;
  /** Whether our own pipe checks it. That of `dtogate/class-validator/nest` answers in Nest's format. */
  readonly hasOurPipe: boolean;
}

export function describedParameters(handler: Handler, global: SetUp | undefined): Described[] {
  return handler.parameters.flatMap((parameter) => {
    const { origin, metatype, schema } = parameter;
    const setUp = narrowestSetUp(handler, parameter) ?? global;
    const target = setUp?.target ?? (isDtoClass(metatype) && schema === undefined ? metatype : listInBody(parameter));
    if (!target || origin === 'custom' || origin === 'rawBody') return [];
    const part = { source: SOURCES[origin], target, options: setUp?.options ?? {} };
    if (origin === 'files' && !takesFiles(shapeOf(part))) return [];
    return { ...part, parameter, hasOurPipe: setUp !== undefined };
  });
}

/** The parameters as the writers of `dtogate/openapi` take them. Nest has written the rest of the operation. */
export function endpointOf(described: readonly Described[], catalogue: Schemas): Endpoint {
  const isWhole = ({ parameter }: Described): boolean => parameter.data === undefined || parameter.origin === 'files';
  return {
    ...{ key: '', id: '', method: '', path: '', tag: undefined, summary: undefined, replies: [], returns: undefined },
    parts: described.filter(isWhole),
    plain: described.filter((one) => !isWhole(one)).map((one) => inputUnderKey(one, catalogue)),
    denies: false,
  };
}

function inputUnderKey({ source, target, options, parameter }: Described, catalogue: Schemas): PlainInput {
  const schema = writePayload(catalogue, target, options, 'input', catalogue.illustrator);
  // An absent key of a query counts as an empty object.
  const mayBeEmpty = source === 'query' && !Array.isArray(target) && !catalogue.entryOf(schema.$ref)?.schema.required;
  const hasDefault = parameter.pipes.some((pipe) => pipe instanceof DefaultValuePipe);
  return { source, name: parameter.data, schema, isRequired: !mayBeEmpty && !hasDefault };
}
