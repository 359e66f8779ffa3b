// Many apps run their specs in jsdom, under Mocha or Jest. By default it has no animation frames.
const fs = require('node:fs');
const path = require('node:path');
const { JSDOM, VirtualConsole } = require('jsdom');
const { ROOT } = require('./helpers');

/** An app under ngMock, in a window of its own. */
function startApp(file, html, options) {
  const errors = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', (error) => errors.push(error));
  const { window } = new JSDOM(`<!doctype html><body>${html}`, {
    runScripts: 'outside-only',
    virtualConsole,
    ...options,
  });
  [
    'node_modules/angular/angular.js',
    'node_modules/angular-mocks/angular-mocks.js',
    `dist/${file}`,
  ].forEach((script) => window.eval(fs.readFileSync(path.join(ROOT, script), 'utf8')));
  const register = ['$httpProvider', (p) => void p.interceptors.push('httpSpinnerInterceptor')];
  const { get } = window.angular.injector(['ng', 'ngMock', 'httpSpinner', register], true);
  get('$compile')(window.document.body)(get('$rootScope'));
  return { window, get, errors };
}

const INDICATORS = {
  '<spinner-bar></spinner-bar>': '.hs-bar:not([hidden])',
  '<p style="position: relative"><spinner-bar></spinner-bar></p>': '.hs-bar:not([hidden])',
  '<spinner></spinner>': '.hs-spinner:not([hidden])',
  '<p spinner-toggle-class="dim"></p>': '.dim',
};

['http-spinner.js', 'http-spinner.slim.min.js'].forEach((file) =>
  [false, true].forEach((pretendToBeVisual) =>
    describe(`${file} in jsdom, ${pretendToBeVisual ? 'with' : 'without'} frames,`, () => {
      Object.entries(INDICATORS).forEach(([html, selector]) => {
        it(`shows and hides ${html}`, () => {
          const { window, get, errors } = startApp(file, html, { pretendToBeVisual });
          function shownAfter(ms) {
            for (let passed = 0; passed < ms; passed += 100) get('$timeout').flush(100);
            return !!window.document.querySelector(selector);
          }
          get('$httpBackend').expectGET('/orders').respond('');
          get('$http').get('/orders');
          const during = shownAfter(200);
          get('$httpBackend').flush();
          const after = shownAfter(1000);
          window.close();
          expect({ during, after, errors }).toEqual({ during: true, after: false, errors: [] });
        });
      });
    }),
  ),
);
