export type { RequestOptions } from '../http/check/part';
export { ValidationInterceptor } from '../nest/interceptor';
export { ValidationPipe } from '../nest/pipe';
export { Returns } from '../nest/returns';
export { describeDtos } from '../nest/swagger';
