// Validates a small class with the built package, and prints where in the core each function starts that has run.
const { Session } = require('node:inspector');

const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true });

const { In, Integer, IsString, MaxLength, Min, Required, tryValidateClassSync } = require('../../dist/index.js');

class Product {
  name;
  stock;
  size;
}
for (const decorate of [Required(), IsString(), MaxLength(80)]) decorate(Product.prototype, 'name');
for (const decorate of [Integer(), Min(0)]) decorate(Product.prototype, 'stock');
In(['small', 'large'])(Product.prototype, 'size');
tryValidateClassSync(Product, { name: 'Lamp', stock: 3, size: 'small' });

session.post('Profiler.takePreciseCoverage', (error, coverage) => {
  if (error) throw error;
  const { functions } = coverage.result.find(({ url }) => /chunks.core\.js$/.test(url));
  console.log(JSON.stringify(functions.flatMap(({ ranges: [whole] }) => (whole.count > 0 ? [whole.startOffset] : []))));
});
