import { Returns, ValidatedBody } from 'dtogate/routing-controllers';
import { HttpCode, JsonController, Post } from 'routing-controllers';
import { PlaceOrder, Receipt } from './dtos';
import { placeOrder } from './service';

@JsonController('/orders')
export class OrderController {
  @Post()
  @HttpCode(201)
  @Returns(Receipt)
  place(@ValidatedBody() order: PlaceOrder) {
    return placeOrder(order);
  }
}
