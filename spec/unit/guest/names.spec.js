const { createApp, isShown } = require('../helpers/app');
const { itInMain } = require('../helpers/versions');

const ownDirective = (name, definition) => [
  '$compileProvider',
  (provider) => void provider.directive(name, () => ({ ...definition })),
];
const ownService = (name, value) => ['$provide', ($provide) => void $provide.value(name, value)];

describe('a name that the app owns', () => {
  ['before', 'modules'].forEach((place) => {
    describe(`in a module loaded ${place === 'before' ? 'before' : 'after'} ours`, () => {
      it('keeps <spinner> as it was, with one warning, and <http-spinner> is ours', () => {
        const own = ownDirective('spinner', { restrict: 'E', template: '<i>own</i>' });
        const app = createApp({ [place]: [own] });
        const page = app.compile(
          '<p><spinner></spinner><spinner></spinner><http-spinner></http-spinner></p>',
        );
        const [theirs, , ours] = page.children;
        app.send('/a?ms=900');
        expect(app.changes(ours)).toEqual([200, 900]);
        expect([theirs.outerHTML, isShown(theirs)]).toEqual([
          '<spinner><i>own</i></spinner>',
          true,
        ]);
        expect(app.warnings()).toEqual([jasmine.stringContaining('<http-spinner>')]);
        expect(app.get('spinnerDirective').length).toBe(1);
      });

      ['Bar', 'Overlay', 'Reveal'].forEach((kind) => {
        const written = `spinner-${kind.toLowerCase()}`;
        (written === 'spinner-overlay' ? itInMain : it)(
          `keeps ${written} as it was, and http-${written} is ours`,
          () => {
            const app = createApp({ [place]: [ownDirective(`spinner${kind}`, { restrict: 'A' })] });
            const page = app.compile(`<div><p ${written}>a</p><p http-${written}>a</p></div>`);
            app.spinner.begin();
            app.tick(200);
            expect(page.firstChild.outerHTML).toBe(`<p ${written}="">a</p>`);
            expect(page.lastChild.outerHTML).toContain('hs-');
            expect(app.warnings()).toEqual([jasmine.stringContaining(`write http-${written}`)]);
          },
        );
      });

      ['', 'Bar', 'Overlay', 'Reveal', 'Button'].forEach((kind) => {
        const written = `http-spinner${kind && '-'}${kind.toLowerCase()}`;
        it(`keeps ${written} as it was, with one warning`, () => {
          const own = ownDirective(`httpSpinner${kind}`, { restrict: 'EA', template: 'own' });
          const app = createApp({ [place]: [own] });
          const html = kind ? `<p ${written}></p>` : `<${written}></${written}>`;
          const element = app.compile(html);
          const before = element.outerHTML;
          app.spinner.begin();
          app.tick(200);
          expect([
            element.outerHTML,
            element.innerHTML,
            isShown(element),
            app.warnings().length,
          ]).toEqual([before, 'own', true, 1]);
        });
      });

      [
        'httpSpinner',
        'delayLinger',
        'httpLatency',
        'httpLog',
        'httpLogInterceptor',
        'httpLatencyInterceptor',
      ].forEach((name) => {
        it(`keeps the service ${name}, and indicators still work`, () => {
          const app = createApp({ [place]: [ownService(name, 'own')] });
          app.send('/a?ms=900');
          expect([app.get(name), app.changes(app.compile('<spinner></spinner>'))]).toEqual([
            'own',
            [200, 900],
          ]);
        });
      });

      it('keeps an interceptor called httpSpinnerInterceptor, which httpSpinner.auto does not run twice', () => {
        const request = jasmine.createSpy().and.callFake((config) => config);
        const options = { before: [], modules: ['httpSpinner.auto'] };
        options[place].push(ownService('httpSpinnerInterceptor', { request }));
        const app = createApp(options);
        app.send('/a');
        expect([request.calls.count(), app.events]).toEqual([1, ['started']]);
      });
    });
  });

  it('keeps its <spinner-bar> styles off the bar of httpSpinner.auto', () => {
    const app = createApp({ modules: ['httpSpinner.auto', ownDirective('spinnerBar', {})] });
    app.send('/a?ms=900');
    expect(document.querySelector('spinner-bar')).toBeNull();
    expect(app.changes(document.querySelector('.hs-bar'))).toEqual([200, 1100]);
  });
});

describe('a spinner attribute', () => {
  ['<save-button spinner="vm.working">Save</save-button>', '<input data-spinner="up">'].forEach(
    (html) => {
      it(`with a value is left alone: ${html}`, () => {
        const element = createApp().compile(html);
        expect([element.outerHTML, isShown(element)]).toEqual([html, true]);
      });
    },
  );

  ['spinner="spinner"', 'data-spinner="data-spinner"', 'x-spinner="x-spinner"'].forEach((bare) => {
    it(`is ours as ${bare}`, () => {
      const app = createApp();
      expect(app.changes(app.compile(`<p ${bare} show="true"></p>`))).toEqual([200]);
    });
  });

  it('is no bad duration as data-spinner-reveal="data-spinner-reveal"', () => {
    const app = createApp();
    const { style } = app.compile('<p data-spinner-reveal="data-spinner-reveal"></p>');
    expect([style.animationDelay, app.warnings()]).toEqual(['200ms', []]);
  });
});

describe('an attribute with the spinner- prefix', () => {
  it("wins over the host's own of that name", () => {
    const app = createApp();
    const element = app.compile(
      `<p spinner delay="slow" label="Theirs" type="dots" group="theirs"
         spinner-delay="{{ms}}" spinner-label="Ours" spinner-type="ring" spinner-group=""></p>`,
      { ms: 50 },
    );
    app.send('/a?ms=900');
    expect(app.changes(element)).toEqual([50, 900]);
    expect([element.ariaLabel, element.firstChild.className, app.warnings()]).toEqual([
      'Ours',
      'hs-ring',
      [],
    ]);
  });

  it('works for show and progress', () => {
    const app = createApp();
    const bar = app.compile(
      '<spinner-bar show="false" spinner-show="true" progress="0.1" spinner-progress="0.6"></spinner-bar>',
    );
    expect([app.changes(bar), bar.getAttribute('aria-valuenow')]).toEqual([[200], '60']);
  });
});
