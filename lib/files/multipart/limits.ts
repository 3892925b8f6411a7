import { classesIn, reachableFrom, shapesIn, type BoundRule, type Complaint, type Shape } from '../../model/shapes';
import { UPLOAD_MESSAGES } from '../../model/values/upload';
import { FILE_SIZE_MESSAGES } from '../rules';
import { formatSize } from '../sizes';

/** A bound on what is read, and the error for passing it. */
export interface Limit {
  readonly max: number;
  readonly complaint: Complaint;
}

const MB = 1024 * 1024;
const DEFAULT_FILE_BYTES = 50 * MB;
const DEFAULT_FILES = 100;
const DEFAULT_TEXT_BYTES = 2 * MB;
const DEFAULT_FIELDS = 10_000;

/** The bounds on a whole body. */
export interface BodyLimits {
  readonly files: Limit;
  readonly fields: Limit;
  /** On all bytes that are not the content of a file. */
  readonly text: Limit;
}

export const MALFORMED: Complaint = { ...complaintOf('multipart', {}), options: { status: 400 } };
// The rule `Json` and the reader of other bodies have these names and words, and so their translations apply.
export const NOT_JSON: Complaint = { ...MALFORMED, rule: 'json', english: ':attribute must be valid JSON text' };
export const NOT_UTF8: Complaint = {
  ...MALFORMED,
  rule: 'encoding',
  english: ':attribute is not valid UTF-8; send UTF-8',
};

const hasFiles = new WeakMap<Shape, boolean>();

/** Whether a validator's shape has a file field at any depth. The answer is remembered. */
export function takesFiles(shape: Shape): boolean {
  if (!hasFiles.has(shape))
    hasFiles.set(
      shape,
      reachableFrom(shape).some(({ kind }) => kind === 'file'),
    );
  return hasFiles.get(shape) === true;
}

/** The defaults, raised to what the DTO's own maxima add up to. */
export function bodyLimitsOf(shape: Shape): BodyLimits {
  const files = Math.max(
    DEFAULT_FILES,
    capacityOf(shape, ({ kind }) => (kind === 'file' ? 1 : 0)),
  );
  const fields = Math.max(
    DEFAULT_FIELDS,
    capacityOf(shape, ({ kind }) => (kind === 'file' ? 0 : 1)),
  );
  // A character takes up to four bytes, and a part's headers seldom more than 512.
  const declaredText = capacityOf(shape, (one) => 512 + (one.kind === 'string' ? 4 * mostOf(one) : 0));
  const text = DEFAULT_TEXT_BYTES + Math.floor(declaredText / MB + 0.5) * MB;
  return {
    files: { max: files, complaint: complaintOf('maxFiles', { max: files }) },
    fields: { max: fields, complaint: complaintOf('maxFields', { max: fields }) },
    text: { max: text, complaint: complaintOf('maxText', { max: formatSize(text) }) },
  };
}

/** The most bytes that are read of a file for this field, or for none. */
export function sizeLimitOf(shape: Shape | undefined): Limit {
  const declared = shape && tightest(shape);
  if (declared) return declared;
  const max = Math.max(DEFAULT_FILE_BYTES, shape ? mostOf(shape) : 0);
  const complaint = complaintOf('fileSize', { max: formatSize(max) });
  return { max, complaint: { ...complaint, variant: 'max', label: shape?.settings.label } };
}

/** The lowest maximum among a shape's rules that always apply: a file's bytes, or a list's items. */
export function tightest(shape: Shape): Limit | undefined {
  return shape.rules
    .filter(({ use }) => use.options.when === undefined)
    .map((rule) => ({ max: maximumOf(rule), complaint: rule.complaint }))
    .filter(({ max }) => max < Infinity)
    .sort((a, b) => a.max - b.max)[0];
}

/** The most that a shape's rules name, or 0. A rule with a condition can raise a default, but never stops the reading. */
function mostOf(shape: Shape): number {
  return tightest(shape)?.max ?? Math.max(0, ...shape.rules.map(maximumOf).filter(Number.isFinite));
}

function maximumOf({ use: { definition, settings, args } }: BoundRule): number {
  return definition.facts?.maxBytes?.(settings) ?? definition.maxItems?.(...args) ?? Infinity;
}

/** The sum of `weigh` over the single values that a shape has room for. A list with no maximum counts as one item. */
function capacityOf(start: Shape, weigh: (value: Shape) => number): number {
  const known = new Map<Shape, number>();
  const sum = (shapes: Shape[]): number => shapes.reduce((total, shape) => total + visit(shape), 0);
  function visit(shape: Shape): number {
    const { structure } = shape;
    if (structure === undefined) return weigh(shape);
    if (!known.has(shape)) {
      // A recursive class adds nothing where it meets itself.
      known.set(shape, 0);
      const inner = [
        ...shapesIn(structure),
        ...classesIn(structure).flatMap(({ fields }) => fields.map((one) => one.shape)),
      ];
      known.set(shape, sum(inner) * Math.max(1, mostOf(shape)));
    }
    return known.get(shape) as number;
  }
  return visit(start);
}

function complaintOf(rule: keyof typeof UPLOAD_MESSAGES | 'fileSize', params: Complaint['params']): Complaint {
  const english = rule === 'fileSize' ? FILE_SIZE_MESSAGES : UPLOAD_MESSAGES[rule];
  return { rule, english, isBuiltIn: true, variant: undefined, params, options: {}, label: undefined, where: rule };
}
