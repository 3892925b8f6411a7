// Validates a small class with the built package, and prints where in the core each function starts that has run.
const { Session } = require('node:inspector');

const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true });

const dtogate = require('../../dist/index.js');
const { Each, Email, In, Integer, IsBoolean, IsString, MaxLength, Min, Nested, Regex, Required } = dtogate;

class Product {
  name;
  code;
  stock;
  size;
  contact;
  isListed;
}

/** Declares a field as TypeScript does under `emitDecoratorMetadata`. */
function declare(owner, name, type, ...decorators) {
  Reflect.decorate([...decorators, Reflect.metadata('design:type', type)], owner.prototype, name);
}

declare(Product, 'name', String, Required(), IsString(), MaxLength(80));
declare(Product, 'code', String, Required(), Regex(/^[A-Z]+$/));
declare(Product, 'stock', Number, Integer(), Min(0));
declare(Product, 'size', String, In(['small', 'large']));
declare(Product, 'contact', String, Email());
declare(Product, 'isListed', Boolean, IsBoolean());
// A program declares more classes than its first validation needs.
declare(class Shelf {}, 'products', Array, Each(Nested(() => Product)));
const lamp = { name: 'Lamp', code: 'LA', stock: 3, size: 'small', contact: 'ada@example.com', isListed: true };
dtogate.tryValidateClassSync(Product, lamp);

session.post('Profiler.takePreciseCoverage', (error, coverage) => {
  if (error) throw error;
  const { functions } = coverage.result.find(({ url }) => /chunks.core\.js$/.test(url));
  console.log(JSON.stringify(functions.flatMap(({ ranges: [whole] }) => (whole.count > 0 ? [whole.startOffset] : []))));
});
