const { createAppWith, itMatchesPeer, wait, flush } = require('../shared/peers');
const { busy } = require('../shared/setups');

const { after, give } = busy;
const withOptions = (options, ms = 500) => give((app) => ({ promise: after(app, ms), ...options }));
const cache = (name, html) => (app) => void app.get('$templateCache').put(name, html);
const page = (html) => (app) => void app.compile(html, { value: after(app, 500) });

describe('busy.js', () => {
  describe('does as angular-busy:', () => {
    itMatchesPeer(busy.setup, {
      'a promise is busy at once, until it is fulfilled': [
        give((app) => after(app, 500)),
        wait(499),
        wait(1),
      ],
      'a rejection ends it, and counts as handled': [
        give((app) => after(app, 500, 'reject')),
        wait(500),
      ],
      'a list is busy until all have settled, and falsy items are skipped': [
        give((app) => [after(app, 100), null, 0, after(app, 500)]),
        wait(100),
        wait(400),
      ],
      'another item in a list throws': [give(() => [{}])],
      'a deferred works through its promise': [
        give((app) => ({ resolve() {}, promise: after(app, 500) })),
        wait(500),
      ],
      'a $resource result is followed': {
        modules: ['ngResource'],
        steps: [give((app) => app.get('$resource')('/a').get()), wait(100)],
      },
      'an object with $then is followed': [
        give((app) => {
          const promise = after(app, 500);
          return { $then: promise.then.bind(promise) };
        }),
        wait(500),
      ],
      'true and a number are idle, and a string throws': [true, 7, '', 'name'].map((value) =>
        give(() => value),
      ),
      'a settled promise is skipped': [
        withOptions({}),
        wait(500),
        (app) => app.set({ value: { ...app.scope.value, minDuration: 300 } }),
      ],
      'no promise ends it at once': [withOptions({}), give(() => null)],
      'a second $q promise does not replace one that is pending': [
        withOptions({}),
        withOptions({}, 900),
        wait(500),
        wait(400),
      ],
      'a longer list replaces it': [
        withOptions({}),
        give((app) => [after(app, 50), after(app, 100)]),
        wait(100),
      ],
      'the message is live, and text': [
        withOptions({ message: 'A' }),
        (app) => app.set({ value: { ...app.scope.value, message: '<b>{{1}}</b>' } }),
      ],
      'backdrop can be turned off, and on again': [
        withOptions({ backdrop: false }),
        withOptions({ backdrop: undefined }),
      ],
      'delay, also as a string': [withOptions({ delay: '200ms' }), wait(199), wait(1), wait(300)],
      minDuration: [withOptions({ minDuration: 900 }), wait(899), wait(1)],
      'minDuration counts from the end of the delay': [
        withOptions({ delay: 200, minDuration: 900 }),
        wait(200),
        wait(899),
        wait(1),
      ],
      'minDuration is dropped if the work ends within the delay': [
        withOptions({ delay: 600, minDuration: 900 }),
        wait(600),
        wait(100),
      ],
      'a template has $message, $cgBusyIsActive() and the scope': [
        cache('t', '<p>{{$message}} {{$cgBusyIsActive()}} {{value.delay}}</p>'),
        withOptions({ templateUrl: 't', delay: 100, wrapperClass: 'own' }),
        wait(100),
        wait(400),
      ],
      'a template is fetched, and a falsy URL is the default': [
        withOptions({ templateUrl: '/t?body=<p></p>' }),
        wait(100),
        withOptions({ templateUrl: '' }),
      ],
      'a template that fails throws': [withOptions({ templateUrl: '/t?status=404' }), wait(100)],
      'cgBusyDefaults is merged at link': [
        (app) => void Object.assign(app.get('cgBusyDefaults'), { message: 'Own', delay: 100 }),
        page('<p cg-busy="value"></p>'),
        wait(100),
      ],
      'cgBusyDefaults can be registered anew': {
        providers: {
          $provide: (p) => p.value('cgBusyDefaults', { wrapperClass: 'own', backdrop: false }),
        },
        steps: [withOptions({})],
      },
      'a host keeps an inline position other than static': [
        page(
          '<p cg-busy="value" style="position: fixed"></p><p cg-busy="value" style="position: static"></p>',
        ),
      ],
      '$timeout.flush() drives it to the end': [
        withOptions({ delay: 600, minDuration: 900 }, 100),
        wait(100),
        flush,
        flush,
      ],
    });
  });

  describe('differs:', () => {
    it('it speaks the default in place of a message that is undefined', () => {
      const modules = [['$provide', (p) => void p.value('cgBusyDefaults', {})]];
      const app = createAppWith(false, 'cgBusy', { modules });
      app.compile('<p cg-busy="{ promise: p, message: m }"></p>', { p: app.$q.defer().promise });
      expect(
        [...document.querySelectorAll('.hs-live')].map((region) => region.textContent),
      ).toContain('Please Wait...');
    });

    let app, host;
    beforeEach(() => {
      app = createAppWith(false, 'cgBusy', { modules: ['ngResource'] });
      host = app.compile('<div cg-busy="value"></div>');
    });

    it('nothing is written on a $resource', () => {
      const [followed, other] = [1, 2].map(() => app.get('$resource')('/a').get());
      app.set({ value: followed });
      app.tick(100);
      expect(Object.keys(followed)).toEqual(Object.keys(other));
    });

    it('its timers draw the template and speak, with no digest of the page', () => {
      app.set({ value: { promise: app.$q.defer().promise, delay: 100, message: 'Saving' } });
      app.tick(0);
      const passes = jasmine.createSpy();
      app.$rootScope.$watch(passes);
      app.tick(100);
      expect([
        host.lastChild.classList.contains('ng-hide'),
        passes.calls.count(),
        document.querySelector('[aria-live=polite]').textContent,
      ]).toEqual([false, 0, 'Saving']);
    });
  });
});
