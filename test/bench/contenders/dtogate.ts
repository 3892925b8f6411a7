import {
  Between,
  Each,
  Email,
  In,
  Integer,
  IsBoolean,
  IsDate,
  IsNumber,
  IsString,
  MaxLength,
  Min,
  Nested,
  Regex,
  Required,
  tryValidateClassSync,
} from 'dtogate';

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

export { read } from './dtogate-result';

export const validators = {
  user: (input: unknown) => tryValidateClassSync(User, input),
  order: (input: unknown) => tryValidateClassSync(Order, input),
  query: (input: unknown) => tryValidateClassSync(Query, input, { coerce: true }),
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
