import { Returns, ValidatedBody, ValidatedParams } from 'dtogate/routing-controllers';
import type { Context } from 'koa';
import { Ctx, Get, HttpCode, JsonController, Patch, Post, Put } from 'routing-controllers';
import { Customer, CustomerParams, SetAvatar, SignUp } from './dtos';
import { createCustomer, findCustomer, replaceAvatar, updateCustomer } from './service';
import { refuseTakenEmail } from './taken-email';

// The sample has no log-in. In a real shop, the routes with an id would be @Authorized().
@JsonController('/customers')
export class CustomerController {
  @Post()
  @HttpCode(201)
  @Returns(Customer)
  signUp(@ValidatedBody() form: SignUp, @Ctx() ctx: Context) {
    return createCustomer(form).catch(refuseTakenEmail(ctx));
  }

  @Get('/:id')
  @Returns(Customer)
  show(@ValidatedParams() { id }: CustomerParams) {
    return findCustomer(id);
  }

  @Patch('/:id')
  @Returns(Customer)
  update(
    @ValidatedParams() { id }: CustomerParams,
    @ValidatedBody(Customer, { partial: true }) changes: Partial<Customer>,
    @Ctx() ctx: Context,
  ) {
    return updateCustomer(id, changes).catch(refuseTakenEmail(ctx));
  }

  @Put('/:id/avatar')
  @Returns(Customer)
  setAvatar(@ValidatedParams() { id }: CustomerParams, @ValidatedBody() { avatar }: SetAvatar) {
    return replaceAvatar(id, avatar);
  }
}
