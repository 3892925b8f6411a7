// The limit: what a careful programmer would write for just these three shapes.

const EMAIL = /^[\w.+-]+@(?:[a-z\d-]+\.)+[a-z]{2,}$/i;
const HANDLE = /^[a-z0-9_]{3,20}$/;
const ZIP = /^\d{5}$/;
const SKU = /^[A-Z]{3}-\d{4}$/;

const isText = (value, min, max) => typeof value === 'string' && value.length >= min && value.length <= max;
const isInteger = (value, min, max) => Number.isInteger(value) && value >= min && value <= max;
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const matches = (value, pattern) => typeof value === 'string' && pattern.test(value);
const add = (errors = [], field, message) => (errors.push({ field, message }), errors);

function user({ name, email, age, role, newsletter, handle, bio }) {
  let errors;
  const value = { name, email, age, role };
  if (!isText(name, 2, 50)) errors = add(errors, 'name', 'must have 2 to 50 characters');
  if (!matches(email, EMAIL)) errors = add(errors, 'email', 'must be an e-mail address');
  if (!isInteger(age, 18, 120)) errors = add(errors, 'age', 'must be 18 to 120');
  if (role !== 'member' && role !== 'editor' && role !== 'admin') errors = add(errors, 'role', 'must be a role');
  if (typeof newsletter === 'boolean') value.newsletter = newsletter;
  else if (newsletter !== undefined) errors = add(errors, 'newsletter', 'must be a boolean');
  if (matches(handle, HANDLE)) value.handle = handle;
  else if (handle !== undefined) errors = add(errors, 'handle', 'must be a handle');
  if (isText(bio, 0, 500)) value.bio = bio;
  else if (bio !== undefined) errors = add(errors, 'bio', 'must have at most 500 characters');
  return { value, errors };
}

function order({ email, currency, address, lines }) {
  let errors;
  if (!matches(email, EMAIL)) errors = add(errors, 'email', 'must be an e-mail address');
  if (currency !== 'EUR' && currency !== 'USD') errors = add(errors, 'currency', 'must be EUR or USD');
  if (!isObject(address)) return { errors: add(errors, 'address', 'must be an object') };
  const { street, city, zip } = address;
  if (!isText(street, 1, 100)) errors = add(errors, 'address.street', 'must have 1 to 100 characters');
  if (!isText(city, 1, 50)) errors = add(errors, 'address.city', 'must have 1 to 50 characters');
  if (!matches(zip, ZIP)) errors = add(errors, 'address.zip', 'must have 5 digits');
  if (!Array.isArray(lines) || lines.length === 0) return { errors: add(errors, 'lines', 'must be a list') };
  const checked = new Array(lines.length);
  for (let index = 0; index < lines.length; index++) {
    if (!isObject(lines[index])) return { errors: add(errors, `lines.${index}`, 'must be an object') };
    const { sku, qty, price } = lines[index];
    if (!matches(sku, SKU)) errors = add(errors, `lines.${index}.sku`, 'must be a SKU');
    if (!isInteger(qty, 1, 999)) errors = add(errors, `lines.${index}.qty`, 'must be 1 to 999');
    if (!Number.isFinite(price) || price < 0) errors = add(errors, `lines.${index}.price`, 'must be at least 0');
    checked[index] = { sku, qty, price };
  }
  return { value: { email, currency, address: { street, city, zip }, lines: checked }, errors };
}

function query({ q, page, limit, inStock, sort, since }) {
  let errors;
  const value = { page: Number(page) };
  if (!isInteger(value.page, 1, Infinity)) errors = add(errors, 'page', 'must be at least 1');
  if (q !== undefined && !isText((value.q = q), 0, 100)) errors = add(errors, 'q', 'must have at most 100 characters');
  if (limit !== undefined && !isInteger((value.limit = Number(limit)), 1, 100))
    errors = add(errors, 'limit', 'must be 1 to 100');
  if (inStock === 'true' || inStock === 'false') value.inStock = inStock === 'true';
  else if (inStock !== undefined) errors = add(errors, 'inStock', 'must be true or false');
  if (sort === 'newest' || sort === 'price' || sort === 'name') value.sort = sort;
  else if (sort !== undefined) errors = add(errors, 'sort', 'must be an order');
  if (since !== undefined && Number.isNaN((value.since = new Date(since)).getTime()))
    errors = add(errors, 'since', 'must be a date');
  return { value, errors };
}

export const validators = { user, order, query };

export const read = ({ value, errors }) => (errors ? { messages: errors.map(({ message }) => message) } : { value });
