export { useCompiledValidation } from '../../class-validator/routing-controllers';
