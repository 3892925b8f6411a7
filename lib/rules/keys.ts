import { defineRule } from '../model/declarations/define';
import { ABOUT_KEYS, hasKey, keysIn, type Keys } from './support/keys';
import { withSeveral } from './support/shorthands';

/** Requires an object that was sent with all of these keys. Their values may be empty or null. */
export const RequiredArrayKeys = withSeveral(
  defineRule({
    ...ABOUT_KEYS,
    name: 'requiredArrayKeys',
    message: ':attribute must have all of these keys: :keys',
    test(keys: Keys) {
      const wanted = keysIn(this, keys);
      return (object) => wanted.every((key) => hasKey(object, key));
    },
    jsonSchema(keys) {
      return { required: keysIn(this, keys) };
    },
  }),
);

/** Requires an object that was sent with at least one of these keys. */
export const InArrayKeys = withSeveral(
  defineRule({
    ...ABOUT_KEYS,
    name: 'inArrayKeys',
    message: ':attribute must have at least one of these keys: :keys',
    test(keys: Keys) {
      const wanted = keysIn(this, keys);
      return (object) => wanted.some((key) => hasKey(object, key));
    },
    jsonSchema(keys) {
      return { anyOf: keysIn(this, keys).map((key) => ({ required: [key] })) };
    },
  }),
);
