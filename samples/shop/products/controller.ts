import { Returns, ValidatedQuery } from 'dtogate/routing-controllers';
import { Get, JsonController } from 'routing-controllers';
import { Product, ProductFilter } from './dtos';
import { findProducts } from './service';

@JsonController('/products')
export class ProductController {
  @Get()
  @Returns([Product])
  list(@ValidatedQuery() filter: ProductFilter) {
    return findProducts(filter);
  }
}
