/** The type of what a schema with these fields gives. */
export type InferSchema<Fields, _Options = object> = Fields extends unknown ? Record<string, unknown> : never;

/** The type of what `validateValue` gives for these rules. */
export type InferValue<Rules> = Rules extends unknown ? unknown : never;
