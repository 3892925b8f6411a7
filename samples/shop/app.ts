import { configure } from 'dtogate';
import { postgres } from 'dtogate/database';
import 'dtogate/locales/de';
import Koa from 'koa';
import { useKoaServer } from 'routing-controllers';
import { avatarFolder } from './customers/avatars';
import { CustomerController } from './customers/controller';
import { createTables, db } from './database';
import { serveDocs } from './docs';
import { OrderController } from './orders/controller';
import { ProductController } from './products/controller';
import feed from './products/feed.json';
import { importProducts } from './products/service';
import { serveFolder } from './serve-folder';

const controllers = [CustomerController, OrderController, ProductController];

export async function createShop(): Promise<Koa> {
  configure({ database: postgres(db), warnings: 'throw', dateOrder: 'dmy' });
  await createTables();
  await importProducts(feed);

  const app = new Koa().use(serveDocs(controllers)).use(serveFolder('/avatars/', avatarFolder));
  return useKoaServer(app, { controllers, development: false });
}
