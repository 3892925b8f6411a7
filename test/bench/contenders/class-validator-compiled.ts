import { plainToInstance, validate, validateSync } from 'dtogate/class-validator';
import { contenderOf } from './class-validator-calls';

export const { validators, another, read } = contenderOf({ plainToInstance, validate, validateSync });
