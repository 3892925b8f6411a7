import { ValidatedBody } from 'dtogate/routing-controllers';
import { HttpCode, JsonController, Post } from 'routing-controllers';
import { PlaceOrder } from './dtos';
import { placeOrder } from './service';

@JsonController('/orders')
export class OrderController {
  @Post()
  @HttpCode(201)
  place(@ValidatedBody() order: PlaceOrder) {
    return placeOrder(order);
  }
}
