// One route on Koa and routing-controllers, with dtogate or with no validation at all. It counts the lines, or echoes them.
import type { AddressInfo } from 'node:net';
import { Returns, ValidatedBody } from 'dtogate/routing-controllers';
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

@JsonController('/orders')
class CheckedEcho {
  @Post() @Returns(Order) create(@ValidatedBody() order: Order) {
    return order;
  }
}

@JsonController('/orders')
class UncheckedEcho {
  @Post() create(@Body() order: { lines: unknown[] }) {
    return order;
  }
}

const [name, route] = process.argv.slice(2);
const options =
  route === 'echo'
    ? { controllers: [name === 'checked' ? CheckedEcho : UncheckedEcho] }
    : { controllers: [name === 'checked' ? Checked : Unchecked], classTransformer: false, validation: false };
const server = createKoaServer(options).listen(0, '127.0.0.1', () =>
  process.send?.({ port: (server.address() as AddressInfo).port }),
);
process.on('disconnect', () => process.exit());
