const { createApp, microtasks } = require('../../helpers/app');
const { following, listed, countedThroughBackend, URL_PATH, FLAGGED } = require('./following');

/** Declares the specs of one version of jQuery. The wider suite has an older one. */
function describeJquery(version, jQuery) {
  describe(`follow('jquery') with jQuery ${version}`, () => {
    const own = window.jQuery;
    beforeEach(() => (window.jQuery = jQuery));
    afterEach(() => (window.jQuery = own));
    const settled = (xhr) => new Promise((resolve) => xhr.always(() => resolve()));

    it('counts a request until it succeeds, fails or is aborted', async () => {
      const app = following('jquery');
      const calls = [jQuery.post(URL_PATH), jQuery.get('/echo/drop'), jQuery.get('/echo/silent')];
      expect(listed(app)).toEqual([`POST ${URL_PATH}`, 'GET /echo/drop', 'GET /echo/silent']);
      calls[2].abort();
      await Promise.all(calls.map(settled));
      expect([calls.map(({ status }) => status), app.events]).toEqual([
        [200, 0, 0],
        ['started', 'complete'],
      ]);
    });

    it("ends a request whose caller's callback throws", () => {
      const app = following('jquery');
      const xhr = jQuery.ajax('/echo/silent', { error: () => JSON.parse('{') });
      expect(() => xhr.abort()).toThrowError(SyntaxError);
      expect(app.events).toEqual(['started', 'complete']);
    });

    it('applies ignore() and group(), and leaves out what is not global or never sent', async () => {
      const app = following('jquery');
      const calls = [{ url: `${URL_PATH}?quiet` }, { type: 'PUT' }, { global: false }].map(
        (options) => jQuery.ajax({ url: URL_PATH, ...options }),
      );
      jQuery.ajax(URL_PATH, { beforeSend: () => false });
      expect([listed(app), listed(app, 'saves')]).toEqual([[], [`PUT ${URL_PATH}`]]);
      await Promise.all(calls.map(settled));
    });

    it('does not count a $http call twice', async () => {
      expect(await countedThroughBackend('jquery', (url) => settled(jQuery.get(url)))).toEqual([
        `GET ${URL_PATH}`,
      ]);
    });

    it('applies header matchers and the request flags', async () => {
      const app = following('jquery');
      const calls = [
        { headers: { 'X-Background': '1' } },
        { beforeSend: (xhr) => void xhr.setRequestHeader('X-Background', '1') },
        ...FLAGGED,
      ].map((options) => jQuery.ajax(URL_PATH, options));
      expect([listed(app), listed(app, 'own')]).toEqual([[], [`GET ${URL_PATH}`]]);
      await Promise.all(calls.map(settled));
      expect(calls[1].responseJSON.headers['x-background']).toBe('1');
    });

    Object.entries({ aborts: (_, xhr) => xhr.abort(), throws: () => JSON.parse('{') }).forEach(
      ([what, handler]) =>
        ['before', 'after'].forEach((when) => {
          it(`leaves nothing pending when an ajaxSend handler, added ${when} the app starts, ${what}`, () => {
            if (when === 'before') jQuery(document).on('ajaxSend', handler);
            const app = following('jquery');
            if (when === 'after') jQuery(document).on('ajaxSend', handler);
            try {
              jQuery.get(URL_PATH);
            } catch {
              // The handler's own error.
            }
            jQuery(document).off('ajaxSend', handler);
            expect(listed(app)).toEqual([]);
          });
        }),
    );

    it('ends a request whose dataFilter throws', () => {
      const app = following('jquery');
      const dataFilter = () => JSON.parse('{');
      jQuery.ajaxTransport('instant', () => ({
        send: (_, done) => (window.answer = done),
        abort() {},
      }));
      jQuery.ajax(URL_PATH, { dataType: 'instant', dataFilter });
      expect(() => window.answer(200, 'OK', { instant: 'a' })).toThrowError(SyntaxError);
      delete window.answer;
      expect(app.events).toEqual(['started', 'complete']);
    });

    describe('when a binding throws, and $exceptionHandler posts errors by jQuery,', () => {
      async function play(source, prepare) {
        const posts = [];
        const report = () => void posts.push(settled(jQuery.post(URL_PATH)));
        const app = createApp({
          modules: [['$provide', (p) => void p.value('$exceptionHandler', report)]],
          providers: { httpSpinnerProvider: (p) => source && p.follow(source) },
        });
        prepare?.(app);
        const element = app.compile('<p ng-show="false">{{fail()}}</p>', {
          fail: () => JSON.parse('{'),
        });
        for (let done = 0; done < Math.min(posts.length, 30); done++)
          await posts[done].then(() => app.tick(0));
        return {
          posts: posts.length,
          hidden: element.classList.contains('ng-hide'),
          pending: listed(app),
        };
      }

      it('there are as many posts as without us, and the page is drawn', async () => {
        expect(await play('jquery')).toEqual(await play());
      });

      it('the posts come to an end, even in an app that listens for loading-complete', async () => {
        const { posts, pending } = await play('jquery', (app) =>
          app.$rootScope.$on('loading-complete', () => {}),
        );
        expect([posts < 30, pending]).toEqual([true, []]);
      });
    });

    it("draws what the app's listener changes at the end of a request that a watcher made", async () => {
      const app = following('jquery');
      let xhr;
      app.$rootScope.$on('loading-complete', () => (app.scope.text = 'done'));
      const element = app.compile('<p>{{text}}</p>');
      app.scope.$watch('n', () => (xhr = jQuery.get(URL_PATH)));
      app.set({});
      await settled(xhr);
      app.tick(0);
      expect(element.textContent).toBe('done');
    });

    it('stops with the app', async () => {
      const app = following('jquery');
      app.destroy();
      await settled(jQuery.get(URL_PATH));
      await microtasks();
      expect(app.events).toEqual([]);
    });
  });
}

module.exports = { describeJquery };
