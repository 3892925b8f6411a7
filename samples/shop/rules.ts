import { defineRule, registerLocale } from 'dtogate';

/** A rule of the shop's own. PostgreSQL cannot store U+0000 or half a surrogate pair, and a name needs neither. */
export const Printable = defineRule({
  name: 'printable',
  accepts: ['string'],
  message: ':attribute must not contain control characters',
  test: () => (text) => !/[\p{Control}\p{Surrogate}]/u.test(text),
});

registerLocale('de', { printable: ':attribute darf keine Steuerzeichen enthalten' });
