import { ValidatedQuery } from 'dtogate/routing-controllers';
import { Get, JsonController } from 'routing-controllers';
import { ProductFilter } from './dtos';
import { findProducts } from './service';

@JsonController('/products')
export class ProductController {
  @Get()
  list(@ValidatedQuery() filter: ProductFilter) {
    return findProducts(filter);
  }
}
