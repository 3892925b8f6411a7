import {
  Between,
  Describe,
  Each,
  GreaterThanOrEqual,
  In,
  Integer,
  MaxLength,
  Min,
  Required,
  Split,
  Trim,
} from 'dtogate';
import { Printable } from '../rules';

const CATEGORIES = ['tea', 'pots', 'cups'] as const;
type Category = (typeof CATEGORIES)[number];

const MAX_CENTS = 1_000_000;

export class Product {
  @Required() @Integer() @Min(1) id!: number;
  @Required() @Trim() @Printable() name!: string;
  @Required() @In(CATEGORIES, { ignoreCase: true }) category!: Category;
  @Required() @Integer() @Between(0, MAX_CENTS) cents!: number;
  @Describe({ description: 'Whether it can be ordered.' }) available: boolean = true;
}

/** A query is text. Each value becomes its field's type, exactly or not at all. */
export class ProductFilter {
  @Describe({ description: 'A part of the name.' }) @Trim() @MaxLength(50) @Printable() search?: string;
  @Split() @Each(In(CATEGORIES)) category?: Category[];
  @Integer() @Between(0, MAX_CENTS) minCents: number = 0;
  @Integer() @Between(0, MAX_CENTS) @GreaterThanOrEqual('minCents') maxCents?: number;
  @In(['name', 'cents']) sort: 'name' | 'cents' = 'name';
  @Integer() @Between(1, 1000) page: number = 1;
  @Integer() @Between(1, 50) perPage: number = 20;
}
