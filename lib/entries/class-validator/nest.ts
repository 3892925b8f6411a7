// The built-in rules must be registered before a user's.
import '../../index';

export { ValidationPipe, type ValidationPipeOptions } from '../../class-validator-nest/pipe';
