import 'reflect-metadata';
import { useExpressServer, useKoaServer, type RoutingControllersOptions } from 'routing-controllers';
import { serve, type Send } from './support';

export interface Driver {
  name: string;
  /** What the app has logged. */
  logged: unknown[];
  /** `prepare` is given the app before the controllers are added. */
  start(options: RoutingControllersOptions, prepare?: (app: any) => void): Promise<Send>;
}

function koa(name: string): Driver {
  const logged: unknown[] = [];
  const start: Driver['start'] = (options, prepare) => {
    const app = new (require(name))().on('error', (error: unknown) => logged.push(error));
    prepare?.(app);
    return serve(useKoaServer(app, options));
  };
  return { name, logged, start };
}

function express(name: string): Driver {
  const logged: unknown[] = [];
  const start: Driver['start'] = (options, prepare) => {
    const app = require(name)().use(require(name).urlencoded({ extended: false, parameterLimit: 5000 }));
    prepare?.(app);
    useExpressServer(app, options);
    return serve(
      app.use((error: unknown, _req: unknown, res: any, next: (error: unknown) => void) => {
        logged.push(error);
        if (!res.headersSent) next(error);
      }),
    );
  };
  return { name, logged, start };
}

export const DRIVERS = [koa('koa'), koa('koa2'), express('express'), express('express4')];
