// All of class-validator is here, so that an import of decorators and `validate` together changes only its path.
export * from 'class-validator';
export { validate, validateOrReject, validateSync } from '../class-validator/validation';
export { plainToClass, plainToInstance } from '../class-validator/transformation';
