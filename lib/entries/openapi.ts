export type { JsonSchemaTarget } from '../json-schema/dialects';
export { toJsonSchema, type JsonSchemaOptions } from '../json-schema/write';
export { openApiSchemas, type OpenApiSchemasOptions } from '../openapi/components';
export {
  buildOpenApi,
  type OpenApiDocument,
  type OpenApiInfo,
  type OpenApiOptions,
  type OperationDetails,
} from '../openapi/document';
