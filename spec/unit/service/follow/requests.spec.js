const { createApp, microtasks, SPINNER } = require('../../helpers/app');

const following = (source, options) =>
  createApp({
    ...options,
    providers: {
      httpSpinnerProvider: (p) =>
        p
          .follow(source)
          .ignore('quiet')
          .ignore({ header: 'X-Background' })
          .group('saves', { method: 'PUT' }),
    },
  });
const listed = (app, group) =>
  app.spinner.pending(group).map(({ method, url }) => `${method} ${url}`);
const URL_PATH = '/echo/request';
const FLAGGED = [{ nointercept: true }, { ignoreLoadingBar: true }, { spinnerGroup: 'own' }];

/** An app whose $httpBackend makes its requests by other means. */
async function countedThroughBackend(source, send) {
  const backend = (method, url, body, answer) => void send(url).then(() => answer(200, '', ''));
  const app = following(source, {
    interceptors: [SPINNER],
    modules: [['$provide', (p) => void p.value('$httpBackend', backend)]],
  });
  const answered = new Promise((resolve) =>
    app.$rootScope.$apply(() => void app.$http.get(URL_PATH).then(resolve)),
  );
  const counted = listed(app);
  await answered;
  return counted;
}

describe("follow('fetch')", () => {
  const absolute = new URL(URL_PATH, location.href).href;

  Object.entries({
    'a string': [() => [URL_PATH], `GET ${URL_PATH}`],
    'a URL': [() => [new URL(absolute), { method: 'post', body: 'a' }], `POST ${absolute}`],
    'a Request': [() => [new Request(absolute, { method: 'POST', body: 'a' })], `POST ${absolute}`],
  }).forEach(([kind, [args, line]]) => {
    it(`counts a call with ${kind} until its body is read, and changes nothing`, async () => {
      const app = following('fetch');
      const promise = fetch(...args());
      expect(listed(app)).toEqual([line]);
      const response = await promise;
      expect((await response.json()).body).toBe(line.startsWith('POST') ? 'a' : '');
      await microtasks();
      expect([listed(app), Object.getOwnPropertyNames(response)]).toEqual([[], []]);
    });
  });

  Object.entries({
    'is read as text': [(response) => response.text(), true],
    'is read as a blob from a clone': [(response) => response.clone().blob(), true],
    'is never read': [() => {}, false],
    'is streamed': [(response) => response.body.getReader().read(), false],
  }).forEach(([what, [read, counts]]) => {
    it(`${counts ? 'goes on' : 'ends at the headers'} when a slow body ${what}`, async () => {
      const app = following('fetch');
      const controller = new AbortController();
      const reading = read(await fetch('/echo/unfinished', { signal: controller.signal }))?.catch(
        () => {},
      );
      await microtasks();
      app.tick(0);
      const during = app.spinner.isLoading();
      controller.abort();
      await reading;
      await microtasks();
      app.tick(0);
      expect([during, app.events]).toEqual([counts, ['started', 'complete']]);
    });
  });

  it('takes twelve calls in a row, each read with json(), for one wait', async () => {
    const app = following('fetch');
    for (let call = 0; call < 12; call++) await (await fetch(URL_PATH)).json();
    await microtasks();
    app.tick(0);
    expect(app.events).toEqual(['started', 'complete']);
  });

  it('applies header matchers and the request flags', async () => {
    const app = following('fetch');
    const headers = { 'x-background': '1' };
    const calls = [
      ...[
        { headers },
        { headers: Object.entries(headers) },
        { headers: new Headers(headers) },
        ...FLAGGED,
      ].map((init) => fetch(URL_PATH, init)),
      fetch(new Request(absolute, { headers })),
    ];
    expect([listed(app), listed(app, 'own')]).toEqual([[], [`GET ${URL_PATH}`]]);
    await Promise.all(calls);
  });

  it('ends a call that is aborted, with the same reason for the caller', async () => {
    const app = following('fetch');
    const controller = new AbortController();
    const promise = fetch('/echo/silent', { signal: controller.signal });
    controller.abort();
    await expectAsync(promise).toBeRejectedWith(jasmine.objectContaining({ name: 'AbortError' }));
    expect(app.events).toEqual(['started', 'complete']);
  });

  it('ends a call that fails, or that has bad arguments', async () => {
    const app = following('fetch');
    await expectAsync(fetch('/echo/drop')).toBeRejectedWithError(TypeError);
    await expectAsync(fetch(URL_PATH, { method: 'GET', body: 'a' })).toBeRejectedWithError(
      TypeError,
    );
    await expectAsync(fetch()).toBeRejectedWithError(TypeError);
    expect(listed(app)).toEqual([]);
  });

  it('applies ignore() and group()', async () => {
    const app = following('fetch');
    const calls = [fetch(`${URL_PATH}?quiet`), fetch(URL_PATH, { method: 'PUT' })];
    expect([listed(app), listed(app, 'saves')]).toEqual([[], [`PUT ${URL_PATH}`]]);
    await Promise.all(calls);
  });

  it('does not count a $http call twice', async () => {
    expect(await countedThroughBackend('fetch', (url) => fetch(url))).toEqual([`GET ${URL_PATH}`]);
  });

  it('takes its patch away with the app, in whichever order two apps go', async () => {
    const original = window.fetch;
    following('fetch').destroy();
    expect(window.fetch).toBe(original);
    const apps = [following('fetch'), following('fetch')];
    apps.forEach((app) => app.destroy());
    await fetch(URL_PATH);
    window.fetch = original;
    expect(apps.map(({ events }) => events)).toEqual([[], []]);
  });
});

Object.entries({ 1.12: require('jquery-1'), 3: require('jquery') }).forEach(([version, jQuery]) => {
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
});
