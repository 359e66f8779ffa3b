const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

const page = { ...globals.builtin, ...globals.browser, angular: 'readonly' };

/** Each folder of `src`, lowest first, with the folders that it may import from. */
const CORE = ['support', 'gate', 'http', 'pending'];
const DROP_IN = [...CORE, 'page', 'blocking', 'drop-in'];
const IMPORTS = {
  support: [],
  gate: ['support'],
  http: ['support'],
  pending: ['support'],
  page: ['support'],
  blocking: [...CORE, 'page'],
  spinner: CORE,
  latency: CORE,
  log: CORE,
  indicators: [...CORE, 'page', 'blocking', 'spinner'],
  follow: [...CORE, 'spinner'],
  button: [...CORE, 'page', 'spinner', 'indicators'],
  panel: [...CORE, 'page', 'spinner', 'latency', 'log'],
  'drop-in': [...CORE, 'page', 'blocking'],
  'loading-bar': DROP_IN,
  'block-ui': DROP_IN,
  busy: DROP_IN,
};

const oneWayImports = Object.entries(IMPORTS).map(([folder, lower]) => {
  const regex = `^\\.\\./(?!(${[...lower, 'public'].join('|')})(/|$))`;
  const message = `src/${folder} may import only from: ${lower.join(', ') || 'itself'}.`;
  return {
    files: [`src/${folder}/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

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
  oneWayImports,
  {
    files: [
      '*.js',
      '{scripts,bench}/*.js',
      'demo/*.js',
      'spec/{e2e,engines,package,servers}/**/*.js',
    ],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
  {
    files: ['spec/**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { ...page, ...globals.jasmine } },
  },
  { files: ['spec/**/*.mjs'], languageOptions: { globals: page } },
  { files: ['spec/**/*.ts'], extends: [typescript.configs.recommended] },
  { files: ['bench/page/*.js'], languageOptions: { sourceType: 'script', globals: page } },
  {
    files: ['demo/public/**/*.js'],
    languageOptions: { ecmaVersion: 5, sourceType: 'script', globals: page },
  },
);
