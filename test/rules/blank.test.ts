import { EmptyToNull, Filled, In, IsString, Nullable, Required, RequiredWith, Url, validateClassSync } from 'dtogate';
import { classOf, classWith, failures } from '../support';

const INVISIBLE = [
  ...'\u200b\u3164\u200c\u200d\u200e\u2060\ufeff\u00ad\u034f\u115f\u180e\u2800\ufe0f\uffa0\u0085\0\x7f\u{e0020}',
  ' \u200b\t\u3164\u3000',
];

test.each(INVISIBLE.map((text) => [escape(text), text]))('%s is blank to every rule about presence', (_name, field) => {
  expect(failures(classWith(Required(), IsString()), { field })).toEqual(['field:required']);
  expect(failures(classWith(Required()), { field }, { coerce: true })).toEqual(['field:required']);
  expect(failures(classWith(Filled(), IsString()), { field })).toEqual(['field:filled']);
  expect(failures(classWith(Required(), In([field, 'a'])), { field })).toEqual(['field:required']);
  const anyUrl = Url({ requireScheme: false, requireTld: false });
  expect(failures(classWith(Required(), anyUrl), { field })).toEqual(['field:required']);
  expect(failures(classOf({ field: [IsString()], other: [RequiredWith('field')] }), { field })).toEqual([]);
  expect(validateClassSync(classWith(EmptyToNull(), Nullable(), IsString()), { field }).field).toBeNull();
});

test.each(['\u200ba', ' \u3164.', '👩\u200d💻', '\u2801', 'é', '\u3131'])(
  '%j shows something, and is kept whole',
  (field) => {
    expect(validateClassSync(classWith(Required(), IsString()), { field }).field).toBe(field);
  },
);
