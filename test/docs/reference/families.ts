/** A page under docs/reference/rules. */
export interface Family {
  page: string;
  title: string;
  /** The files and folders of lib/ whose decorators it lists. */
  places: string[];
  /** Which of those it takes. A decorator goes to the first family that takes it. */
  only?: RegExp;
  /** Its definitions that have no decorator, with what each means. */
  stringsOnly?: Record<string, string>;
  introduction: string;
}

const PRESENCE = ['rules/presence.ts', 'rules/key-presence.ts', 'rules/exclusions.ts'];

const CONDITIONS = `The rules that end in \`If\` or \`Unless\` take the name of another field and one value or a list of them. They also take a
function instead: \`RequiredIf((parent) => parent.total > 100)\`.`;

/** The families under each heading of the index. */
export const FAMILIES: Record<string, Family[]> = {
  'Whether a field is there': [
    {
      page: 'presence',
      title: 'Required and optional fields',
      places: PRESENCE,
      only: /^(?:[A-Z][a-z]+)(?<!Prohibits)$/,
      introduction: `A field is optional unless a rule says otherwise. It is _absent_ if its key was not sent, and _empty_ if it is null,
blank text or \`[]\`.`,
    },
    {
      page: 'required-if',
      title: 'Fields that are sometimes required',
      places: PRESENCE,
      only: /^(?:Required|Present)/,
      introduction: `The \`Required…\` rules ask for a value that is not empty. The \`Present…\` rules ask only for the key.\n\n${CONDITIONS}`,
    },
    {
      page: 'prohibited-if',
      title: 'Fields that are sometimes refused',
      places: PRESENCE,
      only: /^(?:Prohibit|Missing)/,
      introduction: `The \`Prohibited…\` rules let an empty value pass. The \`Missing…\` rules refuse the key, whatever its value.\n\n${CONDITIONS}`,
    },
    {
      page: 'exclude-if',
      title: 'Fields that are sometimes dropped',
      places: PRESENCE,
      introduction: `These rules never fail. When the condition holds, the field is left off the result and none of its other rules can fail.
Otherwise its other rules apply as usual.\n\n${CONDITIONS}`,
    },
  ],
  'Types and structure': [
    {
      page: 'types',
      title: 'Types',
      places: ['rules/kinds.ts'],
      introduction: `The examples send JSON, where \`'5'\` is not a number. Text from a query or a form is converted to the field's type first.`,
    },
    {
      page: 'structure',
      title: 'Nested objects, lists and unions',
      places: ['rules/structure.ts'],
      introduction: 'These say what is inside an object or a list. An error within one names the whole path.',
    },
    {
      page: 'lists',
      title: 'Items and keys',
      places: ['rules/lists.ts', 'rules/keys.ts'],
      introduction:
        'To check each item, use [`Each`](structure.md#each). To count the items, use a [size rule](size.md).',
    },
    {
      page: 'field',
      title: 'Defaults, names and other settings',
      places: ['rules/field.ts', 'notation'],
      introduction: `These change how a field is read, named or reported. \`ReadOnly\` and \`WriteOnly\` are for a class that also describes
[responses](../../guide/responses.md).`,
    },
  ],
  Values: [
    {
      page: 'size',
      title: 'Sizes and lengths',
      places: ['rules/size.ts'],
      introduction: `Bounds are inclusive. \`Min\`, \`Max\`, \`Between\` and \`Size\` measure by the field's type, so give it one, as the examples do.`,
    },
    {
      page: 'numbers',
      title: 'Numbers and digits',
      places: ['rules/numbers.ts', 'rules/digits.ts'],
      introduction: 'These take a number, or text that spells one. For a range, use a [size rule](size.md).',
    },
    {
      page: 'values',
      title: 'Allowed values and consent',
      places: ['rules/values.ts', 'rules/consent.ts'],
      stringsOnly: { enum: 'As `In`, with the values that `defineEnum(name, values)` gave that name.' },
      introduction: 'These compare a field with values that you give, or ask for a yes or a no.',
    },
    {
      page: 'other-fields',
      title: 'Comparing fields',
      places: ['rules/other-fields.ts', 'rules/comparisons.ts'],
      introduction:
        'These compare a field with another that the class declares. For dates, see also [`After`](dates.md#after).',
    },
    {
      page: 'dates',
      title: 'Dates and times',
      places: ['rules/dates.ts', 'rules/times.ts'],
      introduction:
        'To get a `Date`, use [`IsDate`](types.md#isdate). To keep the text that was sent, use `DateString`.',
    },
  ],
  Text: [
    {
      page: 'text',
      title: 'Characters and patterns',
      places: ['rules/characters.ts', 'rules/text.ts', 'rules/password.ts'],
      introduction: 'These check text and leave it as it is. To change it, use a [filter](text-filters.md).',
    },
    {
      page: 'substrings',
      title: 'Parts of a text',
      places: ['rules/substrings.ts'],
      introduction: 'Each takes one text or a list of them. Letter case counts unless you pass `{ ignoreCase: true }`.',
    },
    {
      page: 'network',
      title: 'Email and network addresses',
      places: ['rules/network.ts'],
      introduction: 'These check the form of an address. They do not check that it exists.',
    },
    {
      page: 'encodings',
      title: 'Identifiers and encodings',
      places: ['rules/encodings.ts'],
      introduction: 'These check the form of a text. They do not decode it.',
    },
    {
      page: 'codes',
      title: 'Phone, bank, product and country codes',
      places: ['rules/codes.ts', 'rules/satisfies.ts'],
      introduction: 'For a format that has no rule of its own, try [`Satisfies`](#satisfies).',
    },
  ],
  'Files, databases and your own code': [
    {
      page: 'files',
      title: 'Files',
      places: ['files/rules.ts', 'files/dimensions.ts', 'files/actions.ts'],
      introduction: `[Uploads](../../guide/uploads.md) shows how to receive a file. In the examples, \`<cv.pdf: a PDF>\` stands for an upload with
that name and that content. A result is an \`Upload\`, of which only the name and the paths are shown.`,
    },
    {
      page: 'database',
      title: 'Database',
      places: ['database'],
      introduction: `These rules are async, and need [a connection](../../guide/database.md). In the examples, the table \`users\` has one row, with the
email \`ann@example.com\`, and \`products\` has one row, with the id 7.`,
    },
    {
      page: 'own',
      title: 'Your own rules',
      places: ['rules/own.ts', 'rules/compose.ts'],
      introduction:
        'A function returns `true` to pass, and `false` or a message to fail. [The guide](../../guide/own-rules.md) has more.',
    },
  ],
  Filters: [
    {
      page: 'text-filters',
      title: 'Filters that tidy text',
      places: ['filters/text.ts'],
      introduction: 'A filter changes a value and never fails. These leave anything that is not text as it is.',
    },
    {
      page: 'conversions',
      title: 'Filters that convert',
      places: ['filters/conversion.ts', 'filters/lists.ts', 'filters/own.ts'],
      introduction:
        "A `To…` filter that cannot convert a value leaves it as it is. The value then fails, as it is not of the field's type.",
    },
    {
      page: 'encoding-filters',
      title: 'Filters that encode and decode',
      places: ['filters'],
      stringsOnly: Object.fromEntries(
        ['md5', 'sha1', 'sha256', 'sha512'].map((name) => [name, `As \`Hash('${name}')\`.`]),
      ),
      introduction: 'Those that encode run once the whole payload is valid, so the rules see what the client sent.',
    },
  ],
};
