const { startServer } = require('../../../demo/server');
const { launchBrowser } = require('../../../scripts/find-browser');

jasmine.DEFAULT_TIMEOUT_INTERVAL = 60000;

/**
 * Gives a suite a browser and the demo's server. Returns `open`, which loads a page whose timers
 * stand still until `page.clock` runs them. An uncaught error in a page fails the spec.
 */
function useBrowser(folders = {}) {
  let browser, server;
  const pages = [];

  beforeAll(async () => {
    browser = await launchBrowser();
    server = await startServer(0, {
      '/pages/': 'spec/e2e/pages',
      '/modules/': 'node_modules',
      ...folders,
    });
  });
  afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));
  afterAll(async () => {
    await browser.close();
    server.close();
  });

  return async function open(path, { html, prepare, onError = fail, realClock, ...options } = {}) {
    const page = await browser.newPage(options);
    pages.push(page);
    page.setDefaultTimeout(20000);
    page.on('pageerror', onError);
    page.errors = [];
    page.on('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
    if (!realClock) {
      await page.clock.install({ time: 0 });
      await page.clock.pauseAt(60000);
    }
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
    <script src="/modules/angular/angular.js"></script>${head}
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

const styleOf = (page, selector, property, pseudo) =>
  page.$eval(selector, (element, args) => getComputedStyle(element, args[1])[args[0]], [
    property,
    pseudo,
  ]);

module.exports = { useBrowser, pageWith, set, styleOf };
