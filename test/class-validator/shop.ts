// DTOs as applications write them, and bodies for them. The tests over HTTP share these.
import 'reflect-metadata';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import {
  ArrayNotEmpty,
  IsBoolean,
  IsDate,
  IsEmail,
  IsIn,
  IsInt,
  IsOptional,
  IsString,
  Length,
  Min,
  Validate,
  ValidateIf,
  ValidateNested,
  ValidatorConstraint,
} from 'class-validator';

@ValidatorConstraint({ name: 'isFree', async: true })
class IsFree {
  validate = async (email: string) => email !== 'taken@example.com';
  defaultMessage = () => '$value is taken';
}

export class Line {
  @Length(3, 8, { context: { code: 7 } }) sku!: string;
  @IsInt() @Min(1) qty = 1;
}

export class Order {
  @Transform(({ value }) => value?.trim()) @IsEmail() @Validate(IsFree) email!: string;
  @ArrayNotEmpty() @ValidateNested({ each: true }) @Type(() => Line) lines!: Line[];
  @IsOptional() @IsString({ each: true }) tags?: string[];
  @Expose({ name: 'is_gift' }) @IsOptional() @IsBoolean() isGift?: boolean;
  @ValidateIf((order) => order.isGift) @IsString() note?: string;
  @IsOptional() @Type(() => Date) @IsDate() due?: Date;
  @IsIn(['open'], { groups: ['staff'] }) @IsOptional() state?: string;
  @Exclude() price?: number;
}

export class Search {
  @IsInt() @Min(1) page!: number;
  @IsOptional() @IsBoolean() inStock?: boolean;
  @IsOptional() @Type(() => Number) @IsInt({ each: true }) ids?: number[];
}

const order = { email: ' ida@example.com ', lines: [{ sku: 'ABC', qty: 2 }, { sku: 'DEF' }] };

export const BODIES = [
  ...[
    order,
    { ...order, tags: ['a'], is_gift: true, note: 'For you', due: '2025-01-02', price: 1, other: { deep: [1] } },
    { ...order, email: 'taken@example.com', is_gift: true, state: 'paid', due: 'soon' },
    { ...order, tags: [1, null], lines: [{ sku: 1, qty: '0', more: 1 }, 'text', null, [{}]] },
    { ...order, lines: [] },
    { ...order, email: 5 },
    { email: null },
    {},
    [],
    [order, {}],
  ].map((body) => JSON.stringify(body)),
  '{"email":"ida@example.com","lines":[{"sku":"ABC","constructor":1,"prototype":2}],"other":{"constructor":"x"}}',
  '{"email":"ida@example.com","lines":[{"sku":"ABC"}],"toString":1,"hasOwnProperty":2}',
];

export const QUERIES = ['page=2', 'page=2&inStock=false&ids=1&ids=2&other=x', 'page=0&ids=x', 'page=x', ''];

/** What a handler was given, with the names of the classes, which JSON would lose. */
export function show(value: unknown): { seen: string } {
  return { seen: require('node:util').inspect(value, { depth: 9 }) };
}
