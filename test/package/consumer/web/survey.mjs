// What dtogate makes of rule names, files and a language. It runs in a browser and on Node, which must agree.
import { defineSchema, tryValidateClass, tryValidateValue, validateClass } from 'dtogate';
import 'dtogate/locales/de';
import { toJsonSchema } from 'dtogate/openapi';

const VALUES = ['x', '12', 'ada@example.com', '2024-02-29', '::1', '4111111111111111', 5, true, ['a']];

const outcomeOf = (run) =>
  Promise.resolve()
    .then(run)
    .catch(({ name, message }) => `${name}: ${message}`);

async function byKey(keys, give) {
  const outcomes = {};
  for (const key of keys) outcomes[key] = await outcomeOf(() => give(key));
  return JSON.parse(JSON.stringify(outcomes, (_key, value) => (typeof value === 'bigint' ? `${value}n` : value)));
}

export async function survey(ruleStrings, files) {
  const Any = defineSchema({ file: 'file' });
  const check = (rules, name) => tryValidateClass(defineSchema({ file: rules }), { file: files[name] });
  return {
    rules: await byKey(ruleStrings, (rules) => Promise.all(VALUES.map((value) => tryValidateValue(value, rules)))),
    files: await byKey(Object.keys(files), async (name) => {
      const { file } = await validateClass(Any, { file: files[name] });
      const sums = [await file.buffer(), new Uint8Array(await new Response(file.stream()).arrayBuffer())];
      return {
        ...file.toJSON(),
        extension: file.extension,
        sums: sums.map((bytes) => bytes.reduce((sum, byte) => sum + byte, 0)),
        wide: await check('image:allowSvg|dimensions:minWidth=100|fileSize:1mb', name),
      };
    }),
    german: (await tryValidateValue('', 'required', { locale: 'de' })).errors[0].message,
    schema: toJsonSchema(defineSchema({ email: 'required|email', day: 'dateFormat:YYYY-MM-DD', n: 'integer|min:1' })),
    needsNode: await byKey(['hash:sha256', 'md5', 'file|moveTo:moved', 'file|copyTo:copied'], async (rules) => {
      const value = rules.startsWith('file') ? new File(['a'], 'a.txt') : 'a';
      return (await tryValidateValue(value, rules)).valid;
    }),
  };
}
