import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { configure } from 'dtogate';
import { ValidationPipe } from 'dtogate/class-validator/nest';
import { serve, suggest } from '../serve';
import { CustomersController } from './customers';
import { OrdersController } from './orders';

configure({ warnings: 'throw' });

@Module({ controllers: [CustomersController, OrdersController] })
class AppModule {}

async function main(): Promise<void> {
  const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] });
  // One pipe for both kinds of class, with the options of Nest's own.
  app.useGlobalPipes(new ValidationPipe({ whitelist: true, transform: true }));

  const config = new DocumentBuilder().setTitle('Old and new classes').setVersion('1.0.0').build();
  const document = SwaggerModule.createDocument(app, config);
  SwaggerModule.setup('docs', app, document, { swaggerOptions: { validatorUrl: null } });

  await app.init();
  const url = await serve(app.getHttpAdapter().getInstance());
  console.log(`Swagger UI is at ${url}/docs`);
  suggest('A good request to an old class (201):', `${url}/customers`, { email: 'ann@example.com', name: ' Ann ' });
  suggest('A good request to a new class (201):', `${url}/orders`, {
    email: ' ann@example.com ',
    lines: [{ productId: 7 }],
  });
  suggest('A bad request (400):', `${url}/orders`, { email: 'ann', lines: [{ productId: 7, quantity: 0 }] });
}

void main();
