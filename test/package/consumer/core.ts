// A user's program. It must do the same whatever compiles it, and ends by printing what it ran as.
import assert from 'node:assert/strict';
import { File } from 'node:buffer';
import {
  Check,
  Custom,
  DateFormat,
  defineRule,
  defineSchema,
  DefinitionError,
  Dimensions,
  Each,
  Email,
  Image,
  In,
  Integer,
  IsBoolean,
  IsDate,
  IsString,
  MaxLength,
  Min,
  Nested,
  PartialType,
  Regex,
  Required,
  Same,
  ToLowercase,
  toUpload,
  Trim,
  tryValidateClass,
  UnknownKeys,
  Url,
  validateClass,
  ValidationError,
  type DtoClass,
  type Upload,
  type ValidateOptions,
} from 'dtogate';
import 'dtogate/locales/de';

const Even = defineRule({
  name: 'even',
  accepts: ['number'],
  message: ':attribute must be even',
  test: () => (value) => value % 2 === 0,
});

class Line {
  @Required() @Trim() @MaxLength(5) sku!: string;
  @Integer() @Min(1) qty: number = 1;
}

class Order {
  @Required() @Trim() @ToLowercase() @Email() email!: string;
  @In(['new', 'paid']) status: 'new' | 'paid' = 'new';
  @Url() site?: string;
  @IsBoolean() gift?: boolean;
  @Required() @Each(Nested(() => Line)) lines!: Line[];
  @Nested(() => Order) replaces?: Order;
  #perBox = 2;

  get boxes(): number {
    return Math.ceil(this.lines.reduce((sum, { qty }) => sum + qty, 0) / this.#perBox);
  }
}

@UnknownKeys('reject')
class Pair extends Line {
  @Regex(/^P/) override sku = 'P';
  @Even() override qty = 2;
}

@Check((login: Login) => login.name !== login.password, { field: 'password' })
class Login {
  @Custom(async (name: string) => name !== 'taken', { async: true }) @IsString() name?: string;
  @IsString() password?: string;
  @IsString() @Same('password') repeat?: string;
}

class Photo {
  @IsDate() @DateFormat('MMM D, YYYY') taken?: Date;
  @Image() @Dimensions({ maxWidth: 2 }) file?: Upload;
}

class Untyped {
  @Min(3) amount?: number;
}

const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

async function failures(dto: DtoClass, data: unknown, options?: ValidateOptions): Promise<string[]> {
  const result = await tryValidateClass(dto, data, options);
  return result.valid ? [] : result.errors.map(({ field, rule }) => `${field} ${rule}`);
}

async function instances(): Promise<void> {
  const lines = [{ sku: ' A1 ', qty: 2, price: 0 }, { sku: 'B2' }];
  const order = await validateClass(Order, { email: ' Ada@Example.com ', lines, isAdmin: true });
  assert.ok(order instanceof Order && order.lines[1] instanceof Line);
  assert.equal(order.boxes, 2);
  assert.deepEqual(Object.keys(order).sort(), ['email', 'lines', 'status']);
  assert.deepEqual(plain(order), {
    email: 'ada@example.com',
    status: 'new',
    lines: [
      { sku: 'A1', qty: 2 },
      { sku: 'B2', qty: 1 },
    ],
  });
  assert.deepEqual(
    { ...(await validateClass(Order, { gift: 'no' }, { partial: true, coerce: true })) },
    { gift: false },
  );
  assert.deepEqual(await failures(PartialType(Order), { status: 'lost' }), ['status in']);
}

async function errors(): Promise<void> {
  const data = { email: 'ada', site: 'nowhere', lines: [{ sku: 'A1', qty: 0 }], replaces: {} };
  await assert.rejects(validateClass(Order, data), (error) => {
    assert.ok(error instanceof ValidationError);
    assert.deepEqual([error.name, error.status], ['ValidationError', 422]);
    assert.deepEqual(
      error.errors.map(({ field, rule }) => `${field} ${rule}`),
      ['email email', 'site url', 'lines.0.qty min', 'replaces.email required', 'replaces.lines required'],
    );
    assert.equal(error.errors[2].message, 'lines.0.qty must be at least 1');
    return true;
  });
  assert.deepEqual(await failures(Order, { site: 'https://example.com/a' }, { partial: true }), []);
}

async function declarations(): Promise<void> {
  const pair = { sku: 'too long', qty: 3, other: 1 };
  assert.deepEqual(await failures(Pair, pair), ['sku maxLength', 'sku regex', 'qty even', 'other unknownKey']);
  assert.deepEqual(await failures(Line, pair), ['sku maxLength']);
  assert.deepEqual(await failures(Login, { name: 'taken', password: 'a', repeat: 'b' }), [
    'name custom',
    'repeat same',
  ]);
  assert.deepEqual(await failures(Login, { name: 'ada', password: 'ada' }), ['password check']);
  const schema = defineSchema({ 'sizes.*': 'integer|even', id: 'required|uuid' });
  assert.deepEqual(await failures(schema, { sizes: [2, 3], id: '7' }), ['sizes.1 even', 'id uuid']);
}

/** An image that is one pixel high. */
function gif(width: number): Upload {
  const screen = [width, 0, 1, 0, 0x80, 0, 0, 0, 0, 0, 255, 255, 255];
  const frame = [0x2c, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44, 1, 0, 0x3b];
  return toUpload(new File(['GIF89a', Uint8Array.from([...screen, ...frame])], 'dot.gif'));
}

/** These rules load dayjs, image-size and file-type, an ES module, only when they are used. */
async function lateLoads(): Promise<void> {
  const { taken, file } = await validateClass(Photo, { taken: 'Feb 29, 2024', file: gif(2) });
  assert.deepEqual([taken?.toISOString(), file?.type], ['2024-02-29T00:00:00.000Z', 'image/gif']);
  assert.deepEqual(await failures(Photo, { taken: 'Feb 30, 2024', file: gif(3) }), [
    'taken dateFormat',
    'file dimensions',
  ]);
  assert.deepEqual(await failures(Photo, { file: toUpload(new File(['no picture'], 'dot.gif')) }), ['file image']);
}

async function languages(): Promise<void> {
  await assert.rejects(validateClass(Line, {}, { locale: 'de' }), /sku ist erforderlich/);
  await assert.rejects(validateClass(Line, {}), /sku is required/);
}

/** A field that leans on its emitted type is checked where there is one, and refused where there is none. */
async function emitsTypes(): Promise<boolean> {
  try {
    assert.deepEqual(await failures(Untyped, { amount: 'three' }), ['amount number']);
    return true;
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    assert.match(error.message, /\.amount: .*IsNumber/);
    return false;
  }
}

let decorators: string | undefined;

function NoteKind(_target: unknown, key: unknown): void {
  decorators = typeof key === 'string' ? 'legacy' : 'standard';
}

export class Probe {
  @NoteKind field?: string;
}

async function main(): Promise<void> {
  for (const part of [instances, errors, declarations, lateLoads, languages]) await part();
  const format = typeof __filename === 'string' ? 'CommonJS' : 'ESM';
  const node = parseInt(process.versions.node);
  console.log(JSON.stringify({ node, decorators, format, emitsTypes: await emitsTypes() }));
}

main();
