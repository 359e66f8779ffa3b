const { SPINNER, LATENCY, LOG } = require('../../helpers/app');
const { describeValue } = require('../../helpers/outcomes');
const { minor, inMain, SLIM } = require('../../helpers/versions');

/** Makes a request with the browser's own XHR against Karma's loopback server. */
async function playForReal(withUs, send) {
  const errors = [];
  const configure = ($provide, $httpProvider) => {
    $provide.value('$exceptionHandler', (error) => errors.push(describeValue(error)));
    $provide.value('$log', { warn() {}, info() {} });
    if (withUs) $httpProvider.interceptors.push(SPINNER, ...inMain([LATENCY, LOG]));
  };
  const { get } = angular.injector(
    ['ng', ...(withUs ? ['httpSpinner'] : []), ['$provide', '$httpProvider', configure]],
    true,
  );
  if (withUs && !SLIM) get('httpLatency').configure({ delay: 1, delayErrors: true });

  const promise = send(get('$http'), get);
  const loading = [withUs && get('httpSpinner').isLoading()];
  const outcome = await new Promise((resolve) =>
    promise.then(
      (value) => resolve({ value: describeValue(value) }),
      (reason) => resolve({ reason: describeValue(reason) }),
    ),
  );
  loading.push(withUs && get('httpSpinner').isLoading());
  get('$rootScope').$destroy();
  return { outcome, errors, loading };
}

async function expectSameForReal(send) {
  const bare = await playForReal(false, send);
  const ours = await playForReal(true, send);
  expect(ours).toEqual({ ...bare, loading: [true, false] });
  return ours.outcome;
}

describe('over a real XHR', () => {
  ['get', 'delete', 'post', 'put', 'patch'].forEach((method) => {
    // 1.2 has the shortcut only in its later patch releases.
    const hasShortcut = method !== 'patch' || minor > 2 || angular.version.dot > 16;
    (hasShortcut ? it : xit)(`sends ${method} unchanged`, async () => {
      const config = () => ({
        headers: { 'X-Mine': '1' },
        spinnerGroup: ['default', 'a'],
        latency: 2,
      });
      const body = ['get', 'delete'].includes(method) ? [] : [{ n: 1 }];
      const { value } = await expectSameForReal(($http) =>
        $http[method]('/echo/request', ...body, config()),
      );
      expect(value.data.method).toBe(method.toUpperCase());
      expect(value.data.headers['x-mine']).toBe('1');
      expect(value.data.body).toBe(body.length ? '{"n":1}' : '');
    });
  });

  it('sends head unchanged', async () => {
    const { value } = await expectSameForReal(($http) =>
      $http.head('/echo/request').then((response) => response.headers('x-method')),
    );
    expect(value).toBe('HEAD');
  });

  it('loads JSONP', async () => {
    const { value } = await expectSameForReal(($http) =>
      $http.jsonp(minor < 6 ? '/echo/jsonp?callback=JSON_CALLBACK' : '/echo/jsonp'),
    );
    expect(value.data).toEqual({ padded: true });
  });

  it('sends a multipart body with a binary file', async () => {
    const { value } = await expectSameForReal(($http) => {
      const form = new FormData();
      form.append('file', new Blob([new Uint8Array([0, 128, 255])]), 'a.bin');
      return $http
        .post('/echo/request', form, {
          transformRequest: angular.identity,
          headers: { 'Content-Type': undefined },
        })
        .then(({ data }) =>
          data.body.replaceAll(data.headers['content-type'].split('boundary=')[1], ''),
        );
    });
    expect(value).toContain('\r\n\r\n\x00\x80\xff\r\n');
  });

  it('receives an arraybuffer in ISO-8859-1', async () => {
    const { value } = await expectSameForReal(($http) =>
      $http.get('/echo/latin1', {
        responseType: 'arraybuffer',
        transformResponse: (bytes) => new TextDecoder('iso-8859-1').decode(bytes),
      }),
    );
    expect(value.data).toBe('Grüße à tous');
  });

  it('sends the XSRF header', async () => {
    document.cookie = 'XSRF-TOKEN=secret; path=/';
    const { value } = await expectSameForReal(($http) => $http.get('/echo/request'));
    document.cookie = 'XSRF-TOKEN=; path=/; max-age=0';
    expect(value.data.headers['x-xsrf-token']).toBe('secret');
  });

  it('ends when the browser throws on a header name', async () => {
    const { reason } = await expectSameForReal(($http) =>
      $http.get('/echo/request', { headers: { 'a b': '1' } }),
    );
    expect(reason).toMatch(/^SyntaxError/);
  });

  it('ends when the browser throws on a method', async () => {
    const { reason } = await expectSameForReal(($http) =>
      $http({ method: 'TRACE', url: '/echo/request' }),
    );
    expect(reason).toMatch(/^SecurityError/);
  });

  it('ends when the connection is cut in the middle of the body', async () => {
    const { reason, value } = await expectSameForReal(($http) => $http.get('/echo/cut'));
    expect((reason || value).url).toBe('/echo/cut');
  });

  it('ends on a timeout', async () => {
    const { reason } = await expectSameForReal(($http) =>
      $http.get('/echo/silent', { timeout: 20 }),
    );
    expect(reason.status).toBeLessThan(1);
  });

  it('ends on an abort', async () => {
    const { reason } = await expectSameForReal(($http, get) => {
      const cancel = get('$q').defer();
      setTimeout(cancel.resolve.bind(cancel), 20);
      return $http.get('/echo/silent', { timeout: cancel.promise });
    });
    expect(reason.status).toBeLessThan(1);
  });
});
