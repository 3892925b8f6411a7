import { ValidationPipe } from '@nestjs/common';
import { contenderOf } from './nest-calls';

export const { validators, another, read, isAsync } = contenderOf(ValidationPipe);
