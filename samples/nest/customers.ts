import { Body, Controller, Patch, Post } from '@nestjs/common';
import { ApiProperty, PartialType } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { IsEmail, IsString, MaxLength } from 'class-validator';

/** An old class, as it was before dtogate came. The pipe compiles it, and it answers as it always has. */
class NewCustomer {
  @ApiProperty({ example: 'ann@example.com' })
  @IsEmail()
  email!: string;

  @ApiProperty({ example: 'Ann' })
  @Transform(({ value }) => (typeof value === 'string' ? value.trim() : value))
  @IsString()
  @MaxLength(50)
  name!: string;
}

class CustomerChanges extends PartialType(NewCustomer) {}

@Controller('customers')
export class CustomersController {
  @Post()
  create(@Body() customer: NewCustomer) {
    return customer;
  }

  @Patch('me')
  update(@Body() changes: CustomerChanges) {
    return changes;
  }
}
