const { createAppWith, itMatchesPeer, wait, send, flush } = require('../shared/peers');
const { block } = require('../shared/setups');

const { call, callOutsideDigest, done, instanceOf } = block;
const main = (...args) => call('main', ...args);
const SLOW = [send('/a?ms=900'), wait(249), wait(1), wait(650)];
const change = (values) => (app) => void Object.assign(app.get('blockUIConfig'), values);
const page = (html) => (app) => void app.compile(html);
const raise = (app) => app.$rootScope.$apply(() => app.get('$exceptionHandler')('oops'));

/** As the Back button would. Returns whether the change was prevented. */
const goBack = (app) => app.$rootScope.$broadcast('$locationChangeStart').defaultPrevented;
const viewLoaded = (app) => void app.$rootScope.$broadcast('$viewContentLoaded');

describe('block-ui.js', () => {
  describe('does as angular-block-ui:', () => {
    itMatchesPeer(block.setup, {
      'a slow request is a shield at once, and visible after the delay': SLOW,
      'its defaults are the same': [
        (app) => ({ ...app.get('blockUIConfig') }),
        () => document.body.getAttribute('block-ui'),
      ],
      'autoInjectBodyBlock off leaves body alone': {
        configure: { autoInjectBodyBlock: false },
        steps: [() => document.body.hasAttribute('block-ui')],
      },
      'starts are counted, and a spare stop does nothing': [
        main('start'),
        main('start'),
        wait(250),
        main('stop'),
        main('stop'),
        main('stop'),
        main('start'),
      ],
      "a spare stop releases a request's block": [
        send('/a?ms=900'),
        wait(300),
        main('stop'),
        main('start'),
        wait(600),
      ],
      'a countdown of start(text) is ended by reset': [
        main('start', '3'),
        wait(300),
        main('start', '2'),
        main('start'),
        main('reset'),
        main('start'),
      ],
      'message() changes the text live': [
        main('start'),
        wait(250),
        main('message', '<b>{{1}}</b>'),
        callOutsideDigest('main', 'message', 'Later'),
        wait(10),
      ],
      'an object is merged into the state, and stays': [
        main('start', { message: 'A', step: 1 }),
        main('stop'),
        main('start'),
      ],
      'a reserved property throws': [
        ...['id', 'blockCount', 'blocking'].map((name) =>
          callOutsideDigest('main', 'start', { [name]: 1 }),
        ),
        main('start', { blocking: false }),
      ],
      'done() runs once, at the last stop': [
        done('main'),
        main('start'),
        main('start'),
        main('stop'),
        main('stop'),
        main('stop'),
      ],
      'done() runs when a request ends': [done('main'), ...SLOW],
      'reset() runs the callbacks only if asked, and always drops them': [
        done('main'),
        main('reset'),
        main('stop'),
        done('main'),
        main('reset', true),
      ],
      'state() is the same live object': [
        (app) => instanceOf(app, 'main').state() === app.get('blockUI').state(),
      ],
      'a start outside a digest is drawn by the delay': [
        callOutsideDigest('main', 'start', 'Wait'),
        wait(250),
        callOutsideDigest('main', 'stop'),
        wait(250),
      ],
      'a start outside a digest is drawn on the next tick where the focus is': [
        (app) => app.stage.querySelector('input').focus(),
        callOutsideDigest('panel', 'start'),
      ],
      'a delay of 0 is synchronous': [
        change({ delay: 0 }),
        callOutsideDigest('main', 'start'),
        main('stop'),
        ...SLOW,
      ],
      'message and delay are read at each start': [
        change({ message: 'Hold on', delay: 50 }),
        ...SLOW,
      ],
      'autoBlock off, at run time': [
        change({ autoBlock: false }),
        ...SLOW,
        change({ autoBlock: true }),
        ...SLOW,
      ],
      'requestFilter skips by false alone, and may give a message or options': [
        (app) =>
          change({ requestFilter: (config) => (app.heard.push(config.url), config.answer) })(app),
        ...[false, 0, null, 'Saving', { message: 'A', step: 2 }, true].flatMap((answer) => [
          send('/a?ms=300', { answer }),
          wait(300),
        ]),
      ],
      'a cached template is skipped, and ignoreLoadingBar is not': [
        (app) => void app.get('$templateCache').put('/t', 'T'),
        send('/t'),
        wait(100),
        send('/a', { ignoreLoadingBar: true }),
      ],
      'a pattern takes a request from main': [
        send('/PANEL/a?ms=900'),
        wait(250),
        call('row', 'pattern', /a/),
        send('/panel/a'),
        wait(650),
        callOutsideDigest('row', 'pattern'),
      ],
      'a bad pattern throws': [page('<p block-ui="a" block-ui-pattern="a"></p>')],
      'locate() finds a list with start and stop': [
        ...['start', 'stop'].map(
          (method) => (app) =>
            app.$rootScope.$apply(() =>
              app.get('blockUI').instances.locate({ url: '/panel' })[method]('Found'),
            ),
        ),
        (app) =>
          app
            .get('blockUI')
            .instances.locate({ url: '/other' })
            .map((each) => each.state().id),
      ],
      'an instance can be had before its element, and hosts may share one': [
        call('late', 'start'),
        page('<p block-ui="late"></p><p block-ui="late" class="block-ui"></p>'),
        wait(250),
      ],
      'a numeric id throws': [(app) => instanceOf(app, '7')],
      'a host with no id is named after its scope': {
        observe: () => 0,
        steps: [
          (app) => (
            app.compile('<p block-ui></p>'),
            app.get('blockUI').instances.at(-1).state().id === `_${app.scope.$$childHead.$id}`
          ),
        ],
      },
      'a host has its instance in its data': [
        (app) =>
          angular.element(app.stage.querySelector('p')).data('block-ui') ===
          app.get('blockUI').instances.row,
      ],
      'an instance is reset and forgotten with its last reference': [
        call('row', 'start'),
        call('row', 'addRef'),
        (app) => app.set({ gone: true }),
        call('row', 'release'),
      ],
      'instances.reset() resets all': [
        main('start'),
        call('row', 'start'),
        (app) => app.$rootScope.$apply(() => app.get('blockUI').instances.reset()),
      ],
      'an exception resets all, unless resetOnException is off': [
        main('start'),
        call('row', 'start'),
        done('main'),
        raise,
        change({ resetOnException: false }),
        main('start'),
        raise,
      ],
      "requests go through an app's wrappers of start and stop": [
        (app) => {
          const service = app.get('blockUI');
          ['start', 'stop'].forEach((name) => {
            const original = service[name];
            service[name] = (...args) => (app.heard.push(name), original(...args));
          });
        },
        ...SLOW,
      ],
      "the last response's callback finds it over, and can start anew": [
        done('main'),
        (app) =>
          void app.$http.get('/a?ms=300').then(() => {
            const blocking = app.get('blockUI').isBlocking();
            app.get('blockUI').start('Next');
            app.heard.push(blocking);
          }),
        wait(300),
        wait(250),
      ],
      'template has the state in its scope': {
        configure: { template: '<b>{{state.message}} {{state.blocking}} {{state.blockCount}}</b>' },
        steps: [(app) => app.get('blockUIConfig').templateUrl, ...SLOW],
      },
      'templateUrl and cssClass': {
        configure: { templateUrl: '/t?body=<b></b>', cssClass: 'own' },
        steps: [wait(100), ...SLOW],
      },
      'blockBrowserNavigation stops Back but not the app': {
        configure: { blockBrowserNavigation: true },
        steps: [
          (app) => void app.get('$location'),
          main('start'),
          goBack,
          viewLoaded,
          goBack,
          (app) => void app.get('$location').path('/a'),
          goBack,
          (app) => void app.$rootScope.$broadcast('$locationChangeSuccess'),
          goBack,
          main('stop'),
          goBack,
        ],
      },
      '$timeout.flush() drives it to the end': [
        send('/a?ms=900'),
        flush,
        flush,
        main('start'),
        flush,
        flush,
      ],
    });
  });

  describe('differs:', () => {
    let app, service, host;
    beforeEach(() => {
      app = createAppWith(false, 'blockUI');
      service = app.get('blockUI');
      host = app.compile('<div block-ui="main"></div>');
    });
    const visibleAfter = (ms) => (app.tick(ms), host.classList.contains('block-ui-visible'));

    it('requests that follow one another are one wait, with one done()', () => {
      const callback = jasmine.createSpy();
      service.done(callback);
      const next = (left) => app.$http.get('/a?ms=100').then(() => left && next(left - 1));
      next(4);
      expect([250, 200, 50].map((ms) => [visibleAfter(ms), callback.calls.count()])).toEqual([
        [true, 0],
        [true, 0],
        [false, 1],
      ]);
    });

    it('an exception resets what start() began, and not a request', () => {
      service.start();
      app.send('/a?ms=900');
      raise(app);
      expect([service.state().blockCount, visibleAfter(899), visibleAfter(1)]).toEqual([
        1,
        true,
        false,
      ]);
    });

    it('a requestFilter that throws is reported once, and loses no request', () => {
      app.get('blockUIConfig').requestFilter = (config) => config.params.quiet;
      const results = [app.send('/a'), app.send('/b')];
      app.tick(100);
      expect([results.map(({ value }) => value.status), app.errors.length]).toEqual([
        [200, 200],
        1,
      ]);
    });

    it('blockUIConfigProvider, of angular-block-ui 0.0, sets each option', () => {
      const options = {
        message: 'Wait',
        delay: 5,
        autoBlock: false,
        requestFilter() {},
        resetOnException: false,
        autoInjectBodyBlock: false,
        template: '<b></b>',
        templateUrl: '/own.html',
      };
      const shared = angular.injector(['ng', 'ngMock', 'blockUI']).get('blockUIConfig');
      const defaults = { ...shared, template: undefined };
      let seen;
      // As the app starts, `template` takes the place of `templateUrl`. So they are read before that.
      function configure(provider) {
        Object.entries(options).forEach(([name, value]) => provider[name](value));
        seen = { ...shared };
      }
      angular.injector(['ng', 'ngMock', 'blockUI', ['blockUIConfigProvider', configure]]);
      Object.assign(shared, defaults);
      delete shared.template;
      expect(seen).toEqual(jasmine.objectContaining(options));
    });

    it('turning autoBlock off during a request does not leave the block up', () => {
      app.send('/a?ms=900');
      app.get('blockUIConfig').autoBlock = false;
      expect(visibleAfter(900)).toBe(false);
    });

    it('it speaks the message once, politely', () => {
      service.start('Saving');
      app.tick(250);
      expect(
        [...document.querySelectorAll('[aria-live]')].map((region) => [
          region.ariaLive,
          region.textContent,
        ]),
      ).toEqual([['polite', 'Saving']]);
    });

    ['ui.isBlocking()', 'state.blocking'].forEach((binding) => {
      it(`it digests for a binding of ${binding}`, () => {
        const element = app.compile(`<p>{{${binding}}}</p>`, {
          ui: service,
          state: service.state(),
        });
        app.send('/a?ms=900');
        expect([249, 1].map((ms) => (app.tick(ms), element.textContent))).toEqual([
          'false',
          'true',
        ]);
      });
    });
  });
});
