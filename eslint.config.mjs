// ESLint 10 reads only this file; it hands over the rules of .eslintrc.json.
import { FlatCompat } from '@eslint/eslintrc';
import js from '@eslint/js';

const compat = new FlatCompat({ baseDirectory: import.meta.dirname, recommendedConfig: js.configs.recommended });

export default [{ files: ['**/*.{ts,mts,cts}'] }, ...compat.extends('./.eslintrc.json')];
