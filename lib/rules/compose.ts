import {
  declarationsIn,
  fieldDecorator,
  isFieldDecorator,
  mistake,
  refuseUncalled,
} from '../model/declarations/decorator';
import type { AcceptedByAll, AnyFieldDecorator, FieldDecorator } from '../model/declarations/decorator-types';

/** One decorator that stands for several, in reading order. It also works within `Each`, `AnyOf` and rule objects. */
export function Compose<const Parts extends readonly AnyFieldDecorator[]>(
  ...decorators: Parts
): FieldDecorator<AcceptedByAll<Parts>> {
  refuseUncalled('compose', decorators);
  if (decorators.length > 0 && decorators.every(isFieldDecorator))
    return fieldDecorator(...declarationsIn(decorators, 'Compose'));
  return fieldDecorator(
    mistake("Compose takes dtogate's called decorators, such as Trim() and Email(); apply any other beside it"),
  );
}
