import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const isMessage = (node) =>
  `:matches([${node}.name=/^(message|fault)$/], [${node}.property.name=/^(message|textContent)$/], [${node}.callee.name=/^(messageOf|firstLineOf)$/])`;

/** Messages are for people. What a program needs to know of one travels beside it, as a code, a fix or a detail. */
const MATCHED_MESSAGES = [
  `CallExpression[callee.property.name=/^(test|exec)$/]${isMessage('arguments.0')}`,
  `CallExpression[callee.property.name=/^(match|matchAll|search)$/]${isMessage('callee.object')}`,
  `CallExpression[arguments.0.regex]${isMessage('callee.object')}`,
].map((selector) => ({
  selector,
  message: 'Do not match a message with a regular expression. Pass the fact as data.',
}));

export default defineConfig(
  { ignores: ['dist', 'results', 'test/fixtures'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
    rules: { eqeqeq: 'error', '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['{packages,plugins,scripts}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-import-type-side-effects': 'error',
      'no-restricted-syntax': ['error', ...MATCHED_MESSAGES],
    },
  },
);
