import { plainToInstance } from 'class-transformer';
import { validate, validateSync } from 'class-validator';
import { contenderOf } from './class-validator-calls';

export const { validators, another, read } = contenderOf({ plainToInstance, validate, validateSync });
