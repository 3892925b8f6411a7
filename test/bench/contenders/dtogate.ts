import {
  After,
  Between,
  Custom,
  DateString,
  Each,
  Email,
  In,
  Integer,
  Ip,
  IsBoolean,
  IsDate,
  IsNumber,
  IsString,
  MaxLength,
  Min,
  Nested,
  Regex,
  Required,
  RequiredIf,
  Same,
  ToLowercase,
  Trim,
  tryValidateClass,
  tryValidateClassSync,
  Union,
  Url,
  Uuid,
} from 'dtogate';
import { isFree } from './accounts';

class User {
  @Required() @IsString() @Between(2, 50) name!: string;
  @Required() @Email() email!: string;
  @Required() @Integer() @Between(18, 120) age!: number;
  @Required() @IsString() @In(['member', 'editor', 'admin']) role!: string;
  @IsBoolean() newsletter?: boolean;
  @Regex(/^[a-z0-9_]{3,20}$/) handle?: string;
  @IsString() @MaxLength(500) bio?: string;
}

class Address {
  @Required() @IsString() @MaxLength(100) street!: string;
  @Required() @IsString() @MaxLength(50) city!: string;
  @Required() @Regex(/^\d{5}$/) zip!: string;
}

class Line {
  @Required() @Regex(/^[A-Z]{3}-\d{4}$/) sku!: string;
  @Required() @Integer() @Between(1, 999) qty!: number;
  @Required() @IsNumber() @Min(0) price!: number;
}

export class Order {
  @Required() @Email() email!: string;
  @Required() @IsString() @In(['EUR', 'USD']) currency!: string;
  @Required() @Nested(() => Address) address!: Address;
  @Required() @Each(Nested(() => Line)) lines!: Line[];
}

class Query {
  @IsString() @MaxLength(100) q?: string;
  @Required() @Integer() @Min(1) page!: number;
  @Integer() @Between(1, 100) limit?: number;
  @IsBoolean() inStock?: boolean;
  @IsString() @In(['newest', 'price', 'name']) sort?: string;
  @IsDate() since?: Date;
}

class SignUp {
  @Required() @IsString() @Between(2, 50) name!: string;
  @Trim() @ToLowercase() @Required() @Email() email!: string;
  @Required() @IsString() @Between(8, 72) password!: string;
  @Required() @IsString() @Same('password') passwordAgain!: string;
  @Required() @IsString() @In(['personal', 'business']) account!: string;
  @RequiredIf('account', 'business') @IsString() @MaxLength(100) company?: string;
}

class SignUpAsync {
  @Required() @IsString() @Between(2, 50) name!: string;
  @Trim() @ToLowercase() @Required() @Email() @Custom(isFree, { async: true }) email!: string;
  @Required() @IsString() @Between(8, 72) password!: string;
  @Required() @IsString() @Same('password') passwordAgain!: string;
  @Required() @IsString() @In(['personal', 'business']) account!: string;
  @RequiredIf('account', 'business') @IsString() @MaxLength(100) company?: string;
}

class Card {
  @Required() @Regex(/^\d{4}$/) last4!: string;
}

class Invoice {
  @Required() @IsString() @MaxLength(50) reference!: string;
}

class Guest {
  @Required() @IsString() @MaxLength(50) name!: string;
  @Required() @IsString() @In(['adult', 'child']) ticket!: string;
  @RequiredIf('ticket', 'child') @Integer() @Between(0, 17) age?: number;
}

class Booking {
  @Required() @IsDate() arrival!: Date;
  @Required() @IsDate() @After('arrival') departure!: Date;
  @Required() @Union('method', { card: () => Card, invoice: () => Invoice }) payment!: Card | Invoice;
  @Required() @Each(Nested(() => Guest)) guests!: Guest[];
}

class Formats {
  @Required() @Uuid() id!: string;
  @Required() @Url() url!: string;
  @Required() @DateString() at!: string;
  @Required() @Ip() ip!: string;
}

class Profile {
  @Required() @IsString() @Between(2, 50) name!: string;
  @Required() @Email() email!: string;
  @Required() @Integer() @Between(18, 120) age!: number;
  @Required() @IsString() @In(['member', 'editor', 'admin']) role!: string;
}

export { read } from './dtogate-result';

export const validators = {
  user: (input: unknown) => tryValidateClassSync(User, input),
  order: (input: unknown) => tryValidateClassSync(Order, input),
  query: (input: unknown) => tryValidateClassSync(Query, input, { coerce: true }),
  signUp: (input: unknown) => tryValidateClassSync(SignUp, input),
  booking: (input: unknown) => tryValidateClassSync(Booking, input),
  formats: (input: unknown) => tryValidateClassSync(Formats, input),
  signUpAsync: (input: unknown) => tryValidateClass(SignUpAsync, input),
  patch: (input: unknown) => tryValidateClassSync(Profile, input, { partial: true }),
};

/** Another class, with the same rules under other names and bounds. */
export function another(n: number): (input: unknown) => unknown {
  const Other = new Function(`return class { a${n}; b${n}; c${n}; d${n}; e${n}; }`)(); // eslint-disable-line no-new-func -- each needs its own source
  const fields: Record<string, ((target: object, key: string) => void)[]> = {
    a: [Required(), IsString(), Between(1, 10 + n)],
    b: [Email()],
    c: [IsNumber(), Between(0.5, n + 100)],
    d: [Regex(new RegExp(`^x{1,${n + 1}}$`)), In(['x', `y${n}`])],
    e: [Each(Integer(), Min(0)), MaxLength(n + 5)],
  };
  for (const [name, decorators] of Object.entries(fields)) {
    for (const decorate of decorators) decorate(Other.prototype, `${name}${n}`);
  }
  return (input) => tryValidateClassSync(Other, input);
}
