import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, sep } from 'node:path';
import { Rules, serialize, tryValidateClass, Upload, type ValidateOptions } from 'dtogate';
import { classOf } from '../support';

type Payload = Record<string, unknown>;
type Dto = new () => object;

/**
 * The row of a table that docs/reference/rules shows, as it is written. Unlike those of other rows, its values are whole
 * payloads. It may name dtogate's exports, those of samples.ts, and what its file declares, which is then shown too.
 */
export interface Example {
  /** The decorators of each property, by its declaration. The last one has the table's rule. Or else a whole class. */
  example: Record<string, unknown> | Dto;
  /** The rule string that means the same as the last property's decorators. */
  text?: string;
  options?: ValidateOptions;
  /** These pass, and come out as they went in. */
  valid?: Payload[];
  /** These pass, and come out changed. */
  gives?: [sent: Payload, result: Payload][];
  /** These fail the table's own rule, and no other. */
  invalid?: Payload[];
  /** These fail one other rule, by its name. */
  fails?: Record<string, Payload[]>;
  /** What `serialize` makes of these. */
  responses?: [value: Payload, response: Payload][];
}

/** What a payload comes to: a result, or the rules that it fails. */
export interface Outcome {
  sent: Payload;
  result?: unknown;
  rules?: string[];
  message?: string;
}

/** The name in `errors[].rule` of a decorator's rule. */
export function ruleOf(decorator: string): string {
  return decorator.replace(/^Is(?=[A-Z])/, '').replace(/^./, (first) => first.toLowerCase());
}

/** The class of an example; with `text`, its last property has that rule string. */
export function classOfExample({ example }: Example, text?: string): Dto {
  if (typeof example === 'function') return example;
  const fields = Object.entries(example).map(([declaration, use], index, all) => [
    /^\w+/.exec(declaration)![0],
    text && index === all.length - 1 ? [Rules(text)] : [use].flat(),
  ]);
  return classOf(Object.fromEntries(fields));
}

/** Validates each payload of an example, and expects what the example says. */
export async function runExample(rule: string, row: Example, Dto: Dto): Promise<Outcome[]> {
  const expected: Outcome[] = [
    ...(row.valid ?? []).map((sent) => ({ sent, result: plain(sent) })),
    ...(row.gives ?? []).map(([sent, result]) => ({ sent, result })),
    ...Object.entries({ [rule]: row.invalid ?? [], ...row.fails }).flatMap(([failed, payloads]) =>
      payloads.map((sent) => ({ sent, rules: [failed], message: expect.any(String) })),
    ),
  ];
  const outcomes: Outcome[] = [];
  for (const { sent } of expected) {
    const run = () => outcomeOf(Dto, sent, row.options);
    outcomes.push(await (Object.values(sent).some((value) => value instanceof File) ? inEmptyFolder(run) : run()));
  }
  expect(expected).not.toEqual([]);
  expect(outcomes).toEqual(expected);
  for (const [value, response] of row.responses ?? []) expect(serialize(Dto, value)).toStrictEqual(response);
  return outcomes;
}

async function outcomeOf(Dto: Dto, sent: Payload, options?: ValidateOptions): Promise<Outcome> {
  // A file stays moved or removed, so each run gets a copy.
  const fresh = Object.entries(sent).map(([key, one]) => [key, one instanceof File ? new File([one], one.name) : one]);
  const checked = await tryValidateClass(Dto, Object.fromEntries(fresh), options);
  if (checked.valid) return { sent, result: plain(checked.value) };
  return { sent, rules: checked.errors.map(({ rule }) => rule), message: checked.errors[0].message };
}

/** An example may move a file to a relative path. */
async function inEmptyFolder<Result>(run: () => Promise<Result>): Promise<Result> {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'example-'))];
  process.chdir(folder);
  try {
    return await run();
  } finally {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  }
}

/** An object's fields that have a value. Of a file that is its name, and where it was stored. */
function plain(value: object): Payload {
  const shorten = (path: string) => relative('.', path).replaceAll(sep, '/');
  const field = (one: unknown) => {
    if (one instanceof File) return { name: one.name };
    if (!(one instanceof Upload)) return one;
    const copies = one.copies.length > 0 ? one.copies.map(shorten) : undefined;
    return plain({ name: one.name, path: one.path && shorten(one.path), copies });
  };
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, one]) => (one === undefined ? [] : [[key, field(one)]])),
  );
}
