const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

const page = { ...globals.builtin, ...globals.browser, angular: 'readonly' };

module.exports = defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Our objects are bags of closures, which need no `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: ['*.js', '{scripts,bench}/*.js', 'demo/*.js', 'spec/{e2e,package,servers}/**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
  {
    files: ['spec/**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { ...page, ...globals.jasmine } },
  },
  { files: ['spec/**/*.ts'], extends: [typescript.configs.recommended] },
  { files: ['bench/page/*.js'], languageOptions: { sourceType: 'script', globals: page } },
  {
    files: ['demo/public/**/*.js'],
    languageOptions: { ecmaVersion: 5, sourceType: 'script', globals: page },
  },
);
