// The types are written out, so that they compile without ESLint's, and fit those of each of its versions.
import { RULES } from '../eslint';

/** A rule of the plugin. */
interface LintRule {
  create(context: unknown): Record<string, () => void>;
}

/** A flat config. */
interface LintConfig {
  name: string;
  files: string[];
  plugins: { dtogate: { meta: typeof meta; rules: typeof rules } };
  rules: Record<string, 'error'>;
}

/** What ESLint knows the plugin by. The version is part of the key of its cache. */
export const meta: { name: string; version: string } = {
  name: 'dtogate',
  // eslint-disable-next-line no-restricted-syntax -- the manifest is no part of lib
  version: require('../../package.json').version,
};

/** The plugin's rules, by their names after `dtogate/`. */
export const rules = RULES as unknown as Record<
  'match-property-type' | 'match-parameter-type' | 'no-undecorated-property',
  LintRule
>;

/** `recommended` turns every rule on for TypeScript files. They need typescript-eslint's type information. */
export const configs: { recommended: LintConfig } = {
  recommended: {
    name: 'dtogate/recommended',
    files: ['**/*.ts', '**/*.tsx', '**/*.mts', '**/*.cts'],
    // ESLint refuses two objects under one name, so this is the very object that an import or a `require` gives.
    plugins: { dtogate: module.exports },
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`dtogate/${name}`, 'error'])),
  },
};

// A config that is compiled to CommonJS reads its default import from here.
Reflect.defineProperty(module.exports, 'default', { value: module.exports });
