// Ways to read a definition's arguments from a rule string: values for its `parse`.

/** Each argument stays text. */
export const asTexts = (parts: readonly string[]): unknown[] => [...parts];

/** All the arguments are one list. */
export const asList = (parts: readonly string[]): unknown[] => (parts.length > 0 ? [[...parts]] : []);

/** There is one argument, which keeps its commas. */
export const asWhole = (parts: readonly string[], whole: string): unknown[] => (parts.length > 0 ? [whole] : []);

/** A field, and then a list of values. */
export const asFieldAndValues = (parts: readonly string[]): unknown[] =>
  parts.length > 1 ? [parts[0], parts.slice(1)] : [...parts];
