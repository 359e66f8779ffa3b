const { LATENCY } = require('../../helpers/app');
const { describeValue } = require('../../helpers/outcomes');

async function describeOutcome(outcome) {
  if (!outcome.config) return describeValue(outcome);
  const { url, data, ...rest } = describeValue(outcome);
  const binary = data instanceof Blob || data instanceof ArrayBuffer;
  return {
    ...rest,
    url: !!url,
    data: binary ? [data.constructor.name, data.type, await new Blob([data]).text()] : data,
    retry: outcome.headers('retry-after'),
  };
}

/** What each interceptor, each transform and the caller see of one request over a real XHR. */
async function play(url, config, simulate) {
  const seen = [];
  const neighbour = (name) => [
    '$q',
    ($q) => ({
      requestError: (reason) => (seen.push(`${name} requestError`), $q.reject(reason)),
      response: (response) => (seen.push(`${name} response`, response), response),
      responseError: (rejection) => (
        seen.push(`${name} responseError`, rejection),
        $q.reject(rejection)
      ),
    }),
  ];
  const configure = ($provide, $httpProvider) => {
    $provide.value('$exceptionHandler', (error) => seen.push('reported', error));
    $provide.value('$log', { warn() {} });
    $httpProvider.interceptors.push(
      neighbour('first'),
      ...(simulate ? [LATENCY] : []),
      neighbour('last'),
    );
    $httpProvider.defaults.transformResponse.push((data) => (seen.push('transform'), data));
  };
  const { get } = angular.injector(
    ['ng', ...(simulate ? ['httpSpinner'] : []), ['$provide', '$httpProvider', configure]],
    true,
  );
  simulate?.(get('httpLatency'));

  const $http = get('$http');
  await new Promise((resolve) =>
    $http({ url, ...config(get) }).then(fail, (rejection) =>
      resolve(seen.push('caller', rejection)),
    ),
  );
  get('$rootScope').$destroy();
  return [await Promise.all(seen.map(describeOutcome)), $http.pendingRequests.length];
}

const reply = (answer) => [
  `/echo/reply?reply=${encodeURIComponent(JSON.stringify(answer))}`,
  answer,
];
const ERROR = { status: 422, data: { field: 'näme' }, headers: { 'Retry-After': '5' } };

describe('a simulated failure is seen as the real one', () => {
  Object.entries({
    'for a bare status': [reply({ status: 500, headers: { 'Content-Type': 'text/plain' } })],
    'for a JSON body and headers': [reply(ERROR)],
    'for a text body': [
      reply({ status: 503, data: '<h1>Down</h1>', headers: { 'Content-Type': 'text/html' } }),
    ],
    'for JSON that does not parse': [
      reply({ status: 500, data: '{"a":}', headers: { 'Content-Type': 'application/json' } }),
    ],
    'for a POST': [reply(ERROR), () => ({ method: 'POST', data: { a: 1 } })],
    'for a HEAD': [reply(ERROR), () => ({ method: 'HEAD' })],
    'for responseType json': [reply(ERROR), () => ({ responseType: 'json' })],
    'for responseType blob': [reply(ERROR), () => ({ responseType: 'blob' })],
    'for responseType arraybuffer': [reply(ERROR), () => ({ responseType: 'arraybuffer' })],
    'for JSONP': [reply({ status: 500 }), () => ({ method: 'JSONP' })],
    'for a lost connection': [['/echo/drop', 'network']],
    'for a lost connection with a responseType': [
      ['/echo/drop', 'network'],
      () => ({ responseType: 'blob' }),
    ],
    'for a hang that ends by a timeout in ms': [['/echo/silent', 'hang'], () => ({ timeout: 20 })],
    'for a hang that ends by a $timeout': [
      ['/echo/silent', 'hang'],
      (get) => ({ timeout: get('$timeout')(() => {}, 20) }),
    ],
    'for a hang that is cancelled': [
      ['/echo/silent', 'hang'],
      (get) => ({ timeout: get('$timeout')(() => {}, 20).then(() => {}) }),
    ],
  }).forEach(([kind, [[url, how], config = () => ({})]]) => {
    it(kind, async () => {
      const real = await play(url, config);
      // This address would answer 200, if the request got there.
      expect(await play('/echo/request', config, (latency) => latency.fail('/echo', how))).toEqual(
        real,
      );
    });
  });

  it('for offline', async () => {
    const real = await play('/echo/drop', () => ({}));
    expect(
      await play(
        '/echo/request',
        () => ({}),
        (latency) => latency.configure({ offline: true }),
      ),
    ).toEqual(real);
  });
});
