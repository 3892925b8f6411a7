import { Body, Controller, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Between, Default, Each, Email, In, Integer, Max, Min, Nested, OmitType, PartialType } from 'dtogate';
import { Required, Trim } from 'dtogate';

class Line {
  @Required() @Integer() @Min(1) productId!: number;
  @Default(1) @Integer() @Between(1, 99) quantity!: number;
}

/** A new class. Its rules describe it in Swagger, and `@ApiProperty` only adds words. */
class NewOrder {
  @ApiProperty({ description: 'Where the receipt goes.', example: 'ann@example.com' })
  @Required()
  @Trim()
  @Email()
  email!: string;

  @Required() @Max(20) @Each(Nested(() => Line)) lines!: Line[];
  @Trim() @Max(200) note?: string;
}

class OrderChanges extends PartialType(OmitType(NewOrder, ['email'])) {}

class OrderId {
  @ApiProperty({ example: 3 }) @Required() @Integer() @Min(1) id!: number;
}

class OrderSearch {
  @In(['open', 'sent']) status?: 'open' | 'sent';
  @Default(1) @Integer() @Min(1) page!: number;
}

@Controller('orders')
export class OrdersController {
  @Post()
  create(@Body() order: NewOrder) {
    return order;
  }

  @Get()
  search(@Query() search: OrderSearch) {
    return search;
  }

  @Patch(':id')
  update(@Param() { id }: OrderId, @Body() changes: OrderChanges) {
    return { id, ...changes };
  }
}
