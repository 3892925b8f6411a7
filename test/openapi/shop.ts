import * as d from 'dtogate';
import {
  ValidatedBody,
  ValidatedCookies,
  ValidatedHeaders,
  ValidatedParam,
  ValidatedParams,
  ValidatedQuery,
} from 'dtogate/routing-controllers';
import {
  Authorized,
  Delete,
  Get,
  HttpCode,
  JsonController,
  OnUndefined,
  Param,
  Patch,
  Post,
  Put,
  QueryParam,
} from 'routing-controllers';

export class Card {
  @d.Required() @d.Trim() token!: string;
}
export class Cash {
  @d.IsBoolean() change?: boolean;
}
export class Line {
  @d.Required() @d.Trim() sku!: string;
  @d.Required() @d.Integer() @d.Min(1) qty!: number;
}
export class Order {
  @d.From('e_mail') @d.Required() @d.Email() email!: string;
  @d.Required() @d.Each(d.Nested(() => Line)) lines!: Line[];
  @d.Union('kind', { card: Card, cash: Cash }) payment?: Card | Cash;
  @d.IsBoolean() gift?: boolean;
  @d.RequiredIf('gift', true) @d.IsString() note?: string;
  @d.Nullable() @d.IsDate() due?: Date | null;
}
export class Range {
  @d.IsNumber() min?: number;
}
export class Search {
  @d.Describe({ description: 'Starts at 1.' }) @d.Integer() @d.Between(1, 99) page: number = 1;
  @d.Each(d.In(['new', 'paid'])) status?: string[];
  @d.Nested(() => Range) total?: Range;
}
export class Tenant {
  @d.From('X-Tenant') @d.Required({ status: 400 }) @d.Trim() tenant!: string;
}
export class Session {
  @d.IsString() theme?: string;
}
export class ById {
  @d.Required() @d.Integer() id!: number;
}
export class Attachment {
  @d.Required() @d.Mime('image/png') photo!: d.Upload;
  @d.Each(d.IsFile()) extras?: d.Upload[];
  @d.Nested(() => Range) crop?: Range;
}

@JsonController('/orders')
export class OrderController {
  @Post() @HttpCode(201) create(@ValidatedBody() order: Order): Order {
    return order;
  }
  @Get('/') async list(
    @ValidatedQuery() search: Search,
    @ValidatedHeaders() _: Tenant,
    @ValidatedCookies() __: Session,
  ) {
    return [{ sku: JSON.stringify(search), qty: 1 }];
  }
  @Patch('/:id') update(@ValidatedParams() _: ById, @ValidatedBody({ partial: true }) changes: Order) {
    return changes;
  }
  @Delete('/:orderId') @Authorized() @OnUndefined(204) remove(
    @Param('orderId') _: number,
    @QueryParam('hard') __: boolean,
  ) {}
  @Put('/:id/lines') lines(@ValidatedParam('id', 'uuid') _: string, @ValidatedBody([Line]) lines: Line[]) {
    return lines;
  }
  @Post('/:id/files') attach(@ValidatedBody() { photo }: Attachment) {
    return { size: photo.size };
  }
}

export const SHOP = {
  info: { title: 'Shop', version: '1.0.0' },
  controllers: [OrderController],
  routePrefix: '/api',
  operations: { 'OrderController.list': { returns: [Line] as const, summary: 'Find orders' } },
};
