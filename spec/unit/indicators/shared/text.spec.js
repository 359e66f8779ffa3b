const { createApp } = require('../../helpers/app');
const { inMain, itInMain } = require('../../helpers/versions');

const TEXTS = {
  'an expression': 'Saving {{$root.run()}}',
  'braces that AngularJS cannot parse': 'Saving {{ a b }}',
};

/** Each has its markup, the modules that it needs, and what else makes it draw the text. */
const DRAWERS = {
  '<spinner>': ['<spinner></spinner>'],
  '<spinner-bar>': ['<spinner-bar></spinner-bar>'],
  ...inMain({
    'spinner-overlay': ['<p spinner-overlay>Text</p>'],
    'spinner-button': ['<button spinner-button ng-click="$root.work()">Go</button>'],
    'the panel': ['<p></p>', ['httpSpinner.panel']],
  }),
  'httpSpinner.auto': ['<p></p>', ['httpSpinner.auto']],
  'block-ui.js': [
    '<p block-ui="main"></p>',
    ['blockUI'],
    (app, text) => app.get('blockUI').message(text),
  ],
  'busy.js': ['<p cg-busy="$root.busy"></p>', ['cgBusy']],
};

const WORDS = '.hs-message, .hs-slow, .block-ui-message, .cg-busy-default-text';

describe('when the app compiles its page again', () => {
  Object.entries(DRAWERS).forEach(([drawer, [html, modules = [], draw]]) =>
    Object.entries(TEXTS).forEach(([what, text]) => {
      it(`${what} in a text that ${drawer} has drawn stays text`, () => {
        const app = createApp({ modules });
        const { $rootScope } = app;
        $rootScope.run = jasmine.createSpy('run');
        $rootScope.work = () => void app.$http.get(`/${text}?ms=60000`, { spinnerMessage: text });
        $rootScope.busy = { promise: app.$q.defer().promise, message: text };
        app.spinner.configure({ label: text, slowLabel: text });
        const element = app.compile(html);
        if (element.matches('button')) element.click();
        else $rootScope.$apply($rootScope.work);
        $rootScope.$apply(() => draw?.(app, text));
        app.tick(11000);

        const ours = [
          ...document.querySelectorAll('.hs-live, .hs-landmark, http-spinner-panel'),
          app.stage,
        ];
        const texts = () =>
          ours.flatMap((part) => [...part.querySelectorAll(WORDS)]).map((each) => each.textContent);
        const before = texts();
        ours.forEach((each) => app.get('$compile')(each)(app.scope));
        $rootScope.$apply();
        app.tick(11000);
        expect({ runs: $rootScope.run.calls.count(), errors: app.errors }).toEqual({
          runs: 0,
          errors: [],
        });
        // The panel draws in a shadow root, which the compiler does not enter.
        if (drawer !== 'the panel') {
          expect(before).toContain(text);
          // A drop-in's directive draws a second cover when it is linked again.
          expect(texts()).toEqual(drawer.endsWith('.js') ? [text, text] : before);
        }
        expect(ours.map((each) => each.outerHTML).join()).toContain(
          drawer === 'the panel' ? 'ng-non-bindable' : text,
        );
      });
    }),
  );

  itInMain('an indicator gets no twin', () => {
    const app = createApp();
    const page = app.compile(
      '<div spinner-overlay><spinner></spinner><spinner-bar></spinner-bar></div>',
    );
    app.get('$compile')(page)(app.scope);
    app.send('/a?ms=900', { spinnerMessage: 'Saving' });
    app.tick(200);
    expect(
      ['.hs-overlay', 'spinner > .hs-message', '.hs-fill'].map(
        (each) => page.querySelectorAll(each).length,
      ),
    ).toEqual([1, 1, 1]);
  });

  it('an indicator that was removed works again when it is put back and compiled on the same scope', () => {
    const app = createApp();
    const spinner = app.compile('<spinner></spinner>');
    angular.element(spinner).remove();
    app.get('$compile')(app.stage.appendChild(spinner))(app.scope);
    app.send('/a?ms=900');
    expect(app.changes(spinner)).toEqual([200, 900]);
  });

  it("a spinner's own content is compiled as before once such a text has gone", () => {
    const app = createApp();
    const spinner = app.compile('<spinner>Wait</spinner>');
    app.send('/a?ms=900', { spinnerMessage: TEXTS['an expression'] });
    app.tick(2000);
    spinner.append('{{1 + 1}}');
    app.get('$compile')(spinner)(app.scope);
    app.$rootScope.$apply();
    expect(spinner.textContent).toBe('Wait2');
  });
});
