const { createApp, microtasks, SPINNER } = require('../../helpers/app');

const following = (source, options) =>
  createApp({
    ...options,
    providers: {
      httpSpinnerProvider: (p) =>
        p.follow(source).ignore('quiet').group('saves', { method: 'PUT' }),
    },
  });
const listed = (app, group) =>
  app.spinner.pending(group).map(({ method, url }) => `${method} ${url}`);
const URL_PATH = '/echo/request';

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
    it(`counts a call with ${kind} until its promise settles, and changes nothing`, async () => {
      const app = following('fetch');
      const promise = fetch(...args());
      expect(listed(app)).toEqual([line]);
      const response = await promise;
      expect(listed(app)).toEqual([]);
      expect((await response.json()).body).toBe(line.startsWith('POST') ? 'a' : '');
    });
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

    it('stops with the app', async () => {
      const app = following('jquery');
      app.destroy();
      await settled(jQuery.get(URL_PATH));
      await microtasks();
      expect(app.events).toEqual([]);
    });
  });
});
