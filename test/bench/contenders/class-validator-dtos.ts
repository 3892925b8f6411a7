// The DTOs of every contender that takes class-validator's decorators.
import 'reflect-metadata';
import { Transform, Type } from 'class-transformer';
import {
  ArrayNotEmpty,
  IsArray,
  IsBoolean,
  IsDate,
  IsEmail,
  IsIn,
  IsInt,
  IsIP,
  IsISO8601,
  IsNotEmpty,
  IsNumber,
  IsObject,
  IsOptional,
  IsString,
  IsUrl,
  IsUUID,
  Length,
  Matches,
  Max,
  MaxLength,
  Min,
  ValidateBy,
  ValidateIf,
  ValidateNested,
} from 'class-validator';
import { isFree } from './accounts';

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

/** class-validator has no rules that compare two fields or look a value up. */
const Holds = <T>(test: (dto: T) => boolean | Promise<boolean>, message: string) =>
  ValidateBy({ name: 'holds', validator: { validate: (_value, args) => test(args?.object as T) } }, { message });

const tidy = ({ value }: { value: unknown }) => (typeof value === 'string' ? value.trim().toLowerCase() : value);

class SignUpFields {
  @Length(2, 50) name!: string;
  @Length(8, 72) password!: string;
  @Holds<SignUp>((dto) => dto.password === dto.passwordAgain, 'must match the password') passwordAgain!: string;
  @IsIn(['personal', 'business']) account!: string;
  @ValidateIf((dto, value) => dto.account === 'business' || value !== undefined) @Length(1, 100) company?: string;
}

class SignUp extends SignUpFields {
  @Transform(tidy) @IsEmail() email!: string;
}

class SignUpAsync extends SignUpFields {
  @Transform(tidy) @IsEmail() @Holds<SignUp>((dto) => isFree(dto.email), 'is taken') email!: string;
}

class Payment {
  @IsIn(['card', 'invoice']) method!: string;
}

class Card extends Payment {
  @Matches(/^\d{4}$/) last4!: string;
}

class Invoice extends Payment {
  @Length(1, 50) reference!: string;
}

class Guest {
  @Length(1, 50) name!: string;
  @IsIn(['adult', 'child']) ticket!: string;
  @ValidateIf((dto, value) => dto.ticket === 'child' || value !== undefined) @IsInt() @Min(0) @Max(17) age?: number;
}

const subTypes = [
  { name: 'card', value: Card },
  { name: 'invoice', value: Invoice },
];

class Booking {
  @Type(() => Date) @IsDate() arrival!: Date;
  @Type(() => Date)
  @IsDate()
  @Holds<Booking>((dto) => dto.departure > dto.arrival, 'must be after the arrival')
  departure!: Date;
  @IsObject()
  @ValidateNested()
  @Type(() => Payment, { discriminator: { property: 'method', subTypes }, keepDiscriminatorProperty: true })
  payment!: Payment;
  @IsArray() @ArrayNotEmpty() @ValidateNested({ each: true }) @Type(() => Guest) guests!: Guest[];
}

class Formats {
  @IsUUID() id!: string;
  @IsUrl() url!: string;
  @IsISO8601() at!: string;
  @IsIP() ip!: string;
}

class Patch {
  @IsOptional() @Length(2, 50) name?: string;
  @IsOptional() @IsEmail() email?: string;
  @IsOptional() @IsInt() @Min(18) @Max(120) age?: number;
  @IsOptional() @IsIn(['member', 'editor', 'admin']) role?: string;
}

/** Another class, with the same rules under other names and bounds. */
export function anotherClass(n: number): Dto {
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
  return Other;
}

export type Dto = new () => object;

const DTOS = {
  user: User,
  order: Order,
  query: Query,
  signUp: SignUp,
  booking: Booking,
  formats: Formats,
  patch: Patch,
};

/** A validator for each schema. `waiting` makes the one for the class that has an async rule. */
export function validatorsOf<Validator>(make: (type: Dto) => Validator, waiting = make) {
  return {
    ...Object.fromEntries(Object.entries(DTOS).map(([schema, type]) => [schema, make(type)])),
    signUpAsync: waiting(SignUpAsync),
  };
}

interface Failure {
  constraints?: Record<string, string>;
  children?: Failure[];
}

export const messagesOf = (errors: Failure[]): string[] =>
  errors.flatMap(({ constraints = {}, children = [] }) => [...Object.values(constraints), ...messagesOf(children)]);
