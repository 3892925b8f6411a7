// One route on Koa and routing-controllers, with dtogate or with no validation at all.
import type { AddressInfo } from 'node:net';
import { ValidatedBody } from 'dtogate/routing-controllers';
import { Body, createKoaServer, JsonController, Post } from 'routing-controllers';
import { Order } from '../contenders/dtogate';

@JsonController('/orders')
class Checked {
  @Post() create(@ValidatedBody() order: Order) {
    return { lines: order.lines.length };
  }
}

@JsonController('/orders')
class Unchecked {
  @Post() create(@Body() order: { lines: unknown[] }) {
    return { lines: order.lines.length };
  }
}

const controllers = [process.argv[2] === 'checked' ? Checked : Unchecked];
const server = createKoaServer({ controllers, classTransformer: false, validation: false }).listen(0, '127.0.0.1', () =>
  process.send?.({ port: (server.address() as AddressInfo).port }),
);
process.on('disconnect', () => process.exit());
