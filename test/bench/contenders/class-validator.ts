import 'reflect-metadata';
import { plainToInstance, Transform, Type } from 'class-transformer';
import {
  ArrayNotEmpty,
  IsArray,
  IsBoolean,
  IsDate,
  IsEmail,
  IsIn,
  IsInt,
  IsNotEmpty,
  IsNumber,
  IsObject,
  IsOptional,
  IsString,
  Length,
  Matches,
  Max,
  MaxLength,
  Min,
  ValidateNested,
  validateSync,
  type ValidationError,
} from 'class-validator';

class User {
  @Length(2, 50) name!: string;
  @IsEmail() email!: string;
  @IsInt() @Min(18) @Max(120) age!: number;
  @IsIn(['member', 'editor', 'admin']) role!: string;
  @IsOptional() @IsBoolean() newsletter?: boolean;
  @IsOptional() @Matches(/^[a-z0-9_]{3,20}$/) handle?: string;
  @IsOptional() @MaxLength(500) bio?: string;
}

class Address {
  @IsNotEmpty() @MaxLength(100) street!: string;
  @IsNotEmpty() @MaxLength(50) city!: string;
  @Matches(/^\d{5}$/) zip!: string;
}

class Line {
  @Matches(/^[A-Z]{3}-\d{4}$/) sku!: string;
  @IsInt() @Min(1) @Max(999) qty!: number;
  @IsNumber() @Min(0) price!: number;
}

class Order {
  @IsEmail() email!: string;
  @IsIn(['EUR', 'USD']) currency!: string;
  @IsObject() @ValidateNested() @Type(() => Address) address!: Address;
  @IsArray() @ArrayNotEmpty() @ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
}

class Query {
  @IsOptional() @IsString() @MaxLength(100) q?: string;
  @Type(() => Number) @IsInt() @Min(1) page!: number;
  @IsOptional() @Type(() => Number) @IsInt() @Min(1) @Max(100) limit?: number;
  @IsOptional()
  @Transform(({ value }) => (value === 'true' ? true : value === 'false' ? false : value))
  @IsBoolean()
  inStock?: boolean;
  @IsOptional() @IsIn(['newest', 'price', 'name']) sort?: string;
  @IsOptional() @Type(() => Date) @IsDate() since?: Date;
}

const validatorOf = (Dto: new () => object) => (input: unknown) => {
  const value = plainToInstance(Dto, input);
  return { value, errors: validateSync(value, { whitelist: true }) };
};

const messagesOf = (errors: ValidationError[]): string[] =>
  errors.flatMap(({ constraints = {}, children = [] }) => [...Object.values(constraints), ...messagesOf(children)]);

/** Another class, with the same rules under other names and bounds. */
export function another(n: number): (input: unknown) => unknown {
  class Other {}
  const fields = {
    a: [Length(1, 10 + n)],
    b: [IsEmail()],
    c: [IsNumber(), Min(0.5), Max(n + 100)],
    d: [IsIn(['x', `y${n}`])],
    e: [IsInt({ each: true }), Min(0, { each: true })],
  };
  for (const [name, decorators] of Object.entries(fields)) {
    for (const decorate of decorators) decorate(Other.prototype, `${name}${n}`);
  }
  return validatorOf(Other);
}

export const validators = { user: validatorOf(User), order: validatorOf(Order), query: validatorOf(Query) };

export const read = ({ value, errors }: { value: object; errors: ValidationError[] }) =>
  errors.length === 0 ? { value } : { messages: messagesOf(errors) };
