import {
  AlphaDash,
  Between,
  Describe,
  Distinct,
  Each,
  Email,
  Exists,
  Iban,
  In,
  Integer,
  Max,
  MaxLength,
  Nested,
  Replace,
  Required,
  ToLowercase,
  ToUppercase,
  Trim,
  Union,
} from 'dtogate';

class Line {
  @Describe({ example: 1 })
  @Required()
  @Integer()
  @Exists('products', 'id', { where: { available: true } })
  productId!: number;

  @Integer() @Between(1, 99) quantity: number = 1;
}

class Card {
  declare method: 'card';
  @Describe({ example: 'tok_demo' }) @Required() @AlphaDash({ ascii: true }) @MaxLength(64) token!: string;
}

class DirectDebit {
  declare method: 'debit';
  @Required() @Replace(' ', '') @ToUppercase() @Iban() iban!: string;
}

export class PlaceOrder {
  @Describe({ example: 'buyer@example.com' }) @Required() @Trim() @ToLowercase() @Email() email!: string;

  // All the lines' products are looked up in one query.
  @Required() @Max(50) @Distinct('productId') @Each(Nested(() => Line)) lines!: Line[];

  @Required() @Union('method', { card: () => Card, debit: () => DirectDebit }) payment!: Card | DirectDebit;
}

export class Receipt {
  @Required() @Integer() id!: number;
  @Required() @Email() email!: string;
  @Required() @Each(Nested(() => Line)) lines!: Line[];
  @Required() @In(['card', 'debit']) paidBy!: 'card' | 'debit';
  @Required() @Integer() totalCents!: number;
}
