const path = require('node:path');
const js = require('@eslint/js');
const { defineConfig } = require('eslint/config');
const globals = require('globals');
const typescript = require('typescript-eslint');

const page = { ...globals.builtin, ...globals.browser, angular: 'readonly' };

/**
 * The folders of `src`, lowest first, each with the folders that it may import from. A name stands
 * for the files directly in that folder, so that sibling folders stay apart.
 */
const CORE = ['support', 'core', 'core/http', 'core/pending'];
const PAGE = [...CORE, 'page', 'page/blocking'];
const INDICATOR = [...PAGE, 'service', 'indicators/shared'];
const INDICATORS = ['spinner', 'bar', 'overlay', 'button', 'reveal', 'toggle-class'].map(
  (x) => `indicators/${x}`,
);
const DROP_INS = ['loading-bar', 'block-ui', 'busy'].map((name) => `drop-ins/${name}`);
const IMPORTS = {
  support: [],
  core: ['support'],
  'core/http': ['support'],
  'core/pending': ['support'],
  page: ['support'],
  'page/blocking': [...CORE, 'page'],
  service: CORE,
  'service/follow': [...CORE, 'service'],
  'indicators/shared': [...PAGE, 'service'],
  ...Object.fromEntries(INDICATORS.map((folder) => [folder, INDICATOR])),
  'devtools/simulator': CORE,
  'devtools/log': CORE,
  'devtools/panel': [...CORE, 'page', 'service', 'devtools/simulator', 'devtools/log'],
  'drop-ins/shared': PAGE,
  ...Object.fromEntries(DROP_INS.map((folder) => [folder, [...PAGE, 'drop-ins/shared']])),
};

const oneWayImports = Object.entries(IMPORTS).map(([folder, lower]) => {
  const pathTo = (to) => path.posix.relative(folder, to).replace(/^(?!\.\.)/, './');
  const folders = ['.', ...lower.map(pathTo)].map((each) => `${each}/[^/]+`);
  const allowed = [...folders, pathTo('public')].join('|').replaceAll('.', '\\.');
  const regex = `^(?!(${allowed})$)\\.`;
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
  {
    // An empty interface is how a declaration adds our flags to one of the browser's or jQuery's.
    // Old compilers have no `unknown`.
    files: ['src/public.d.ts'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
  oneWayImports,
  {
    files: ['src/loader-wrapper.js'],
    languageOptions: {
      ecmaVersion: 5,
      sourceType: 'script',
      // The build fills in the last two.
      globals: {
        ...globals.browser,
        ...globals.commonjs,
        ...globals.amd,
        MODULE_NAME: 'readonly',
        BUNDLE: 'readonly',
      },
    },
  },
  {
    files: ['*.js', '{scripts,bench}/*.js', 'demo/*.js', 'spec/{e2e,servers,wide}/**/*.js'],
    // These run in a browser.
    ignores: ['spec/wide/unit/**', 'spec/wide/phantom/{*.spec,app}.js'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
  {
    files: ['spec/**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { ...page, ...globals.jasmine } },
  },
  {
    files: ['spec/wide/phantom/*.spec.js', 'spec/wide/phantom/app.js'],
    languageOptions: {
      ecmaVersion: 5,
      sourceType: 'script',
      globals: { module: 'readonly', inject: 'readonly' },
    },
  },
  { files: ['spec/**/*.mjs'], languageOptions: { globals: page } },
  { files: ['spec/**/*.ts'], extends: [typescript.configs.recommended] },
  { files: ['bench/page/*.js'], languageOptions: { sourceType: 'script', globals: page } },
  {
    files: ['demo/public/**/*.js'],
    languageOptions: { ecmaVersion: 5, sourceType: 'script', globals: page },
  },
);
