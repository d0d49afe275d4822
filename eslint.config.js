import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { oneWayImports } from './scripts/import-rule.js';

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'site']),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  { files: ['**/{jest,equality}.program.cjs'], languageOptions: { globals: globals.jest } },
  {
    files: ['docs/playground/**', 'scripts/site/{menu-keys,search-box}.js', 'test/browser/**'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['lib/**'],
    plugins: { halfopen: { rules: { 'one-way-imports': oneWayImports } } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'halfopen/one-way-imports': 'error',
    },
  },
  {
    files: ['lib/**'],
    ignores: ['lib/node/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^[^.]', message: 'Only lib/node may import from outside lib.' }] },
      ],
    },
  },
);
