import { ValidationPipe } from 'dtogate/class-validator/nest';
import { contenderOf } from './nest-calls';

export const { validators, another, read, isAsync } = contenderOf(ValidationPipe);
