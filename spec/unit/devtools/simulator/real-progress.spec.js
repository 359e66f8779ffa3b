const { isAtLeast } = require('../../helpers/versions');

/** What a handler can read from the last events of a real request's two bodies. */
async function readableEvents(url, simulation) {
  const $injector = angular.injector([
    'ng',
    'httpSpinner',
    [
      '$httpProvider',
      'httpLatencyProvider',
      ({ interceptors }, latency) => {
        if (simulation) interceptors.push('httpLatencyInterceptor');
        latency.defaults(simulation || {});
      },
    ],
  ]);
  spyOn($injector.get('$log'), 'warn');
  const heard = { up: [], down: [] };
  const hear = (list) => (event) =>
    list.push({
      kind: [event instanceof ProgressEvent, event.type],
      targets: ['target', 'currentTarget', 'srcElement'].map(
        (name) => event[name]?.constructor.name,
      ),
      lengthComputable: event.lengthComputable,
      total: event.total,
      loaded: event.loaded,
      text: event.target.responseText?.length,
    });
  const form = new FormData();
  form.append('file', new Blob(['x'.repeat(9000)]));
  await $injector.get('$http').post(url, form, {
    headers: { 'Content-Type': undefined },
    uploadEventHandlers: { progress: hear(heard.up) },
    eventHandlers: { progress: hear(heard.down) },
  });
  $injector.get('$rootScope').$destroy();
  // A browser may not count the bytes of a form's random boundary alike twice.
  const up = heard.up.at(-1);
  return {
    up: { ...up, total: up.total > 9050, loaded: up.loaded === up.total },
    down: heard.down.at(-1),
  };
}

describe('a progress event under a simulated bandwidth', () => {
  Object.entries({ plain: '/echo/text', gzipped: '/echo/text?gzip' }).forEach(([kind, url]) => {
    (isAtLeast(5, 5) ? it : xit)(`tells what a real one does, for a ${kind} answer`, async () => {
      const real = await readableEvents(url);
      expect(await readableEvents(url, { delay: false, bandwidth: 8000 })).toEqual(real);
      expect(real.down.text).toBe(60000);
    });
  });
});
