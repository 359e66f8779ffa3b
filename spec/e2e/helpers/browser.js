const { startServer } = require('../../../demo/server');
const { MODULES, script } = require('./libraries');
const { takeTab, closeBrowser } = require('./tabs');

jasmine.DEFAULT_TIMEOUT_INTERVAL = 60000;

/**
 * Gives a suite the demo's server. Returns `open`, which loads a page whose timers
 * stand still until `page.clock` runs them. An uncaught error in a page fails the spec.
 */
function useBrowser(folders = {}) {
  let server;
  const tabs = [];

  beforeAll(async () => {
    server = await startServer(0, {
      '/pages/': 'spec/e2e/pages',
      ...MODULES,
      ...folders,
    });
  });
  afterEach(() => Promise.all(tabs.splice(0).map((tab) => tab.giveBack())));
  afterAll(() => Promise.all([server.close(), closeBrowser()]));

  return async function open(path, { html, prepare, onError = fail, ...options } = {}) {
    const tab = await takeTab(options);
    const { page } = tab;
    tabs.push(tab);
    page.on('pageerror', onError);
    page.errors = [];
    page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
    if (html)
      await page.route(server.url + path, (route) =>
        route.fulfill({ contentType: 'text/html', body: html }),
      );
    await prepare?.(page);
    await page.goto(server.url + path);
    return page;
  };
}

/** A page with AngularJS, the minified file and the given body. */
function pageWith(
  body,
  {
    bodyAttributes = '',
    head = '',
    modules = ['httpSpinner'],
    files = ['/dist/http-spinner.min.js'],
    code = '',
  } = {},
) {
  return `<!doctype html><html lang="en" ng-app="app" ng-strict-di><title>Test</title>
    <link rel="icon" href="data:,">
    ${script('angular/angular.js')}${head}
    ${files.map((file) => `<script src="${file}"></script>`).join('')}
    <script>angular.module('app', ${JSON.stringify(modules)});${code}</script>
    <body ${bodyAttributes}>${body}</body></html>`;
}

/** Sets values on the root scope, then runs the page's clock. */
async function set(page, values, ms = 600) {
  await page.evaluate((given) => {
    const scope = angular.element(document.documentElement).injector().get('$rootScope');
    scope.$apply(() => Object.assign(scope, given));
  }, values);
  await page.clock.runFor(ms);
}

/** Playwright would take many seconds to intercept the demo's upload of 32 MB. */
const shrinkUploads = (page) =>
  page.evaluate("void (window.Blob = class extends Blob { constructor() { super(['x']); } })");

const styleOf = (page, selector, property, pseudo) =>
  page.$eval(selector, (element, args) => getComputedStyle(element, args[1])[args[0]], [
    property,
    pseudo,
  ]);

module.exports = { useBrowser, pageWith, set, shrinkUploads, styleOf };
