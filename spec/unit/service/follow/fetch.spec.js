const { microtasks } = require('../../helpers/app');
const { following, listed, countedThroughBackend, URL_PATH, FLAGGED } = require('./following');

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
    expect({
      restored: window.fetch === original,
      events: apps.flatMap(({ events }) => events),
    }).toEqual({ restored: true, events: [] });
  });

  it("leaves another library's patch that lies around its own", async () => {
    const original = window.fetch;
    const app = following('fetch');
    const ours = window.fetch;
    const theirs = (window.fetch = (...args) => ours(...args));
    app.destroy();
    const { status } = await fetch(URL_PATH);
    const kept = window.fetch === theirs;
    window.fetch = original;
    expect({ kept, status, events: app.events }).toEqual({ kept: true, status: 200, events: [] });
  });
});
