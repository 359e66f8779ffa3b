const { createApp } = require('../../helpers/app');

const directive = (name, definition) => [
  '$compileProvider',
  (p) => void p.directive(name, () => ({ ...definition })),
];
const isBusy = (button) => button.getAttribute('aria-disabled') === 'true';

describe("spinner-button beside an app's own directives", () => {
  /** Puts `ok && ` before the expression of ng-submit. */
  const guardingSubmit = () => [
    '$provide',
    (p) =>
      void p.decorator('ngSubmitDirective', [
        '$delegate',
        (all) => {
          const { compile } = all[0];
          all[0].compile = (element, attrs) => (
            (attrs.ngSubmit = `ok && ${attrs.ngSubmit.trim()}`),
            compile(element, attrs)
          );
          return all;
        },
      ]),
  ];

  ['before', 'modules'].forEach((place) => {
    const when = `loaded ${place === 'before' ? 'before' : 'after'} us`;

    ['', 'spinner-button'].forEach((attribute) => {
      it(`a decorator of ngSubmit, ${when}, works in a form with ${attribute ? 'a' : 'no'} busy button`, () => {
        const app = createApp({ [place]: [guardingSubmit()] });
        const save = jasmine.createSpy().and.callFake(() => app.$q.defer().promise);
        const button = app.compile(
          `<form ng-submit="save()"><button ${attribute}>Go</button></form>`,
          { save },
        ).firstChild;
        const calls = [false, true].map(
          (ok) => (app.set({ ok }), button.click(), save.calls.count()),
        );
        expect([calls, isBusy(button), app.errors]).toEqual([[0, 1], !!attribute, []]);
      });
    });

    it(`a second ngClick directive, ${when}, gets the attribute's text`, () => {
      const texts = [];
      const link = (scope, element, attrs) => void texts.push(attrs.ngClick);
      const app = createApp({ [place]: [directive('ngClick', { link })] });
      app.compile('<button spinner-button ng-click="save()">Go</button>');
      expect(texts).toEqual(['save()']);
    });
  });

  Object.entries({
    'a directive that listens to submit': [
      '<form own-handler="submit"><button spinner-button>Go</button></form>',
      true,
    ],
    'a directive that listens to click': [
      '<p><button own-handler="click" spinner-button>Go</button></p>',
      true,
    ],
    'a listener further up, with no digest': [
      '<p own-handler="click"><button spinner-button>Go</button></p>',
      false,
    ],
  }).forEach(([what, [html, digests]]) => {
    it(`follows the request of ${what}, and sends it once`, () => {
      function link(scope, element, attrs) {
        const send = () => void app.$http.get('/a?ms=900');
        element.on(attrs.ownHandler, () => (digests ? scope.$apply(send) : send()));
      }
      const app = createApp({ modules: [directive('ownHandler', { link })] });
      const button = app.compile(html).firstChild;
      button.click();
      app.tick(200);
      button.click();
      const spins = !!button.querySelector('.hs-ring');
      app.tick(700);
      expect([spins, app.wire.length, isBusy(button)]).toEqual([true, 1, false]);
    });
  });

  Object.entries({
    'the button': ['button', 'click', 5000],
    'its form': ['form', 'submit', 5000],
    'an element around its form': ['div', 'click', 100],
  }).forEach(([where, [selector, type, freeAt]]) =>
    Object.entries({
      'a flag': { ignoreLoadingBar: true },
      "an interceptor's flag": { track: true },
    }).forEach(([why, config]) => {
      it(`${freeAt > 100 ? 'takes' : 'leaves'} a request that ${why} ignores from a listener on ${where}`, () => {
        const flagging = () => ({
          request: (each) => (each.track ? { ...each, ignoreLoadingBar: true } : each),
        });
        const app = createApp({ lastInterceptors: [flagging] });
        const { parentNode } = app.compile(
          '<div><form ng-submit="save()"><button spinner-button>Go</button></form></div>',
          { save: () => void app.$http.post('/save?ms=100') },
        );
        const button = parentNode.querySelector('button');
        parentNode.querySelector(selector).addEventListener(type, () => {
          app.$http.post('/track?ms=5000&status=500', {}, config).then(null, () => {});
        });
        button.click();
        let time;
        app.tick(9000, () => (time ??= isBusy(button) ? undefined : app.now()));
        expect([time, button.classList.contains('hs-failed')]).toEqual([freeAt, freeAt > 100]);
      });
    }),
  );

  Object.entries({ Event, MouseEvent, CustomEvent }).forEach(([kind, Kind]) => {
    it(`takes each click that a spec makes as a new ${kind} after the work has ended`, () => {
      const app = createApp();
      const button = app.compile('<button spinner-button ng-click="save()">Go</button>', {
        save: () => app.$http.get('/a'),
      });
      [1, 2, 3].forEach(() => (button.dispatchEvent(new Kind('click')), app.tick(1000)));
      expect(app.wire.length).toBe(3);
    });
  });

  it("follows a press by triggerHandler, as an app's specs make it", () => {
    const app = createApp();
    const button = app.compile('<button spinner-button ng-click="save()">Go</button>', {
      save: () => app.$q.defer().promise,
    });
    angular.element(button).triggerHandler('click');
    expect(isBusy(button)).toBe(true);
  });

  it("refuses a second click when it is not on the page, as in an app's specs", () => {
    const app = createApp();
    const save = jasmine.createSpy().and.callFake(() => app.$q.defer().promise);
    const button = app.compile('<button spinner-button ng-click="save()">Go</button>', { save });
    app.stage.remove();
    button.click();
    button.click();
    expect(save.calls.count()).toBe(1);
  });

  it('follows a followed fetch that its press starts', async () => {
    const app = createApp({ providers: { httpSpinnerProvider: (p) => p.follow('fetch') } });
    let call;
    const button = app.compile('<button spinner-button ng-click="save()">Go</button>', {
      save: () => void (call = fetch('/echo/drop')),
    });
    button.click();
    const during = isBusy(button);
    await call.catch(() => {});
    app.tick(0);
    expect([during, isBusy(button)]).toEqual([true, false]);
  });

  Object.entries({
    'aria-disabled': '<button aria-disabled="{{!!saving}}" spinner-button="saving">Go</button>',
    'aria-busy': '<p aria-busy="{{!!saving}}" spinner-overlay show="saving">Text</p>',
  }).forEach(([name, html]) => {
    it(`leaves ${name} with the value that the app's binding gave it last`, () => {
      const app = createApp();
      const element = app.compile(html);
      const seen = [true, false].map(
        (saving) => (app.set({ saving }), app.tick(1000), element.getAttribute(name)),
      );
      expect(seen).toEqual(['true', 'false']);
    });
  });

  it('leaves aria-disabled on if the app has turned it on during the work', () => {
    const app = createApp();
    const button = app.compile(
      '<button aria-disabled="{{!!done}}" spinner-button="saving">Go</button>',
    );
    for (const values of [{ saving: true }, { saving: false, done: true }])
      (app.set(values), app.tick(1000));
    expect(isBusy(button)).toBe(true);
  });
});
