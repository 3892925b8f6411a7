// The limit: what a careful programmer would write for just these shapes.
import { isIP } from 'node:net';
import { isFree } from '../build/contenders/accounts.js';

const EMAIL = /^[\w.+-]+@(?:[a-z\d-]+\.)+[a-z]{2,}$/i;
const HANDLE = /^[a-z0-9_]{3,20}$/;
const ZIP = /^\d{5}$/;
const SKU = /^[A-Z]{3}-\d{4}$/;
const LAST4 = /^\d{4}$/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const WEB_URL = /^https?:\/\/[\w.-]+(?::\d+)?(?:[/?#]\S*)?$/;
const DATE_TIME = /^\d{4}-(?:0[1-9]|1[0-2])-[0-3]\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;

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

function signUp({ name, email: typed, password, passwordAgain, account, company }) {
  let errors;
  const email = typeof typed === 'string' ? typed.trim().toLowerCase() : typed;
  const value = { name, email, password, passwordAgain, account };
  if (!isText(name, 2, 50)) errors = add(errors, 'name', 'must have 2 to 50 characters');
  if (!matches(email, EMAIL)) errors = add(errors, 'email', 'must be an e-mail address');
  if (!isText(password, 8, 72)) errors = add(errors, 'password', 'must have 8 to 72 characters');
  if (passwordAgain !== password) errors = add(errors, 'passwordAgain', 'must match the password');
  if (account !== 'personal' && account !== 'business') errors = add(errors, 'account', 'must be a kind of account');
  if (isText(company, 1, 100)) value.company = company;
  else if (company !== undefined || account === 'business')
    errors = add(errors, 'company', 'must have 1 to 100 characters');
  return { value, errors };
}

async function signUpAsync(input) {
  const result = signUp(input);
  if (!(await isFree(result.value.email))) result.errors = add(result.errors, 'email', 'is taken');
  return result;
}

function booking({ arrival: from, departure: to, payment: paid, guests }) {
  let errors, payment;
  const arrival = new Date(typeof from === 'string' ? from : NaN);
  const departure = new Date(typeof to === 'string' ? to : NaN);
  if (Number.isNaN(arrival.getTime())) errors = add(errors, 'arrival', 'must be a date');
  if (!(departure.getTime() > arrival.getTime())) errors = add(errors, 'departure', 'must be a date after the arrival');
  if (paid?.method === 'card' && matches(paid.last4, LAST4)) payment = { method: 'card', last4: paid.last4 };
  else if (paid?.method === 'invoice' && isText(paid.reference, 1, 50))
    payment = { method: 'invoice', reference: paid.reference };
  else errors = add(errors, 'payment', 'must be a card or an invoice');
  if (!Array.isArray(guests) || guests.length === 0) return { errors: add(errors, 'guests', 'must be a list') };
  const checked = new Array(guests.length);
  for (let index = 0; index < guests.length; index++) {
    if (!isObject(guests[index])) return { errors: add(errors, `guests.${index}`, 'must be an object') };
    const { name, ticket, age } = guests[index];
    if (!isText(name, 1, 50)) errors = add(errors, `guests.${index}.name`, 'must have 1 to 50 characters');
    if (ticket !== 'adult' && ticket !== 'child') errors = add(errors, `guests.${index}.ticket`, 'must be a ticket');
    if ((age !== undefined || ticket === 'child') && !isInteger(age, 0, 17))
      errors = add(errors, `guests.${index}.age`, 'must be 0 to 17');
    checked[index] = age === undefined ? { name, ticket } : { name, ticket, age };
  }
  return { value: { arrival, departure, payment, guests: checked }, errors };
}

function formats({ id, url, at, ip }) {
  let errors;
  if (!matches(id, UUID)) errors = add(errors, 'id', 'must be a UUID');
  if (!matches(url, WEB_URL)) errors = add(errors, 'url', 'must be a URL');
  if (!matches(at, DATE_TIME)) errors = add(errors, 'at', 'must be a date and a time');
  if (typeof ip !== 'string' || isIP(ip) === 0) errors = add(errors, 'ip', 'must be an IP address');
  return { value: { id, url, at, ip }, errors };
}

function patch({ name, email, age, role }) {
  let errors;
  const value = {};
  if (name !== undefined && !isText((value.name = name), 2, 50))
    errors = add(errors, 'name', 'must have 2 to 50 characters');
  if (email !== undefined && !matches((value.email = email), EMAIL))
    errors = add(errors, 'email', 'must be an e-mail address');
  if (age !== undefined && !isInteger((value.age = age), 18, 120)) errors = add(errors, 'age', 'must be 18 to 120');
  if (role === 'member' || role === 'editor' || role === 'admin') value.role = role;
  else if (role !== undefined) errors = add(errors, 'role', 'must be a role');
  return { value, errors };
}

export const validators = { user, order, query, signUp, booking, formats, signUpAsync, patch };

export const read = ({ value, errors }) => (errors ? { messages: errors.map(({ message }) => message) } : { value });
