const { rebuild } = require('./configs');

const SLOW = '/fault?ms=1000';
const BROKEN_JSON = `body=${encodeURIComponent('{"a":}')}`;
const SHOWN = [200, 1000];
const NEVER = [];

const isFault = (config) => config.url.startsWith('/fault');
const passes = ({ $q }) => ({
  request: (config) => config,
  response: (response) => response,
  responseError: (rejection) => $q.reject(rejection),
});

/** Each has what happens, and the times at which a default spinner must come and go. */
const faults = {
  'status 500': { play: (app) => app.send(`${SLOW}&status=500`), changes: SHOWN },
  'a connection cut in the middle of the body': {
    play: (app) => app.send(`${SLOW}&cut`),
    changes: SHOWN,
  },
  'a timeout in ms': { play: (app) => app.send(SLOW, { timeout: 700 }), changes: [200, 700] },
  'a cancel through a timeout promise': {
    play: (app) => app.send(SLOW, { timeout: app.$timeout(() => {}, 700) }),
    changes: [200, 700],
  },
  'JSON that does not parse': { play: (app) => app.send(`${SLOW}&${BROKEN_JSON}`), changes: SHOWN },
  'a POST body that refers to itself': {
    play(app) {
      const data = {};
      data.self = data;
      return app.send(SLOW, { method: 'POST', data });
    },
    changes: NEVER,
  },
  'a transformResponse that throws': {
    play: (app) =>
      app.send(SLOW, {
        transformResponse() {
          throw new Error('cannot transform');
        },
      }),
    changes: SHOWN,
  },
  'a request hook that rejects with a string': {
    neighbour: ({ $q }) => ({
      request: (config) => (isFault(config) ? $q.reject('offline') : config),
    }),
    changes: NEVER,
  },
  'a request hook that returns nothing': {
    neighbour: () => ({ request: (config) => (isFault(config) ? undefined : config) }),
    changes: NEVER,
  },
  'a response hook that returns response.data': {
    neighbour: () => ({ response: (response) => response.data }),
    changes: SHOWN,
  },
  'a responseError hook that returns nothing': {
    neighbour: () => ({ responseError() {} }),
    play: (app) => app.send(`${SLOW}&status=500`),
    changes: SHOWN,
  },
  'a responseError hook that rejects with the body': {
    neighbour: ({ $q }) => ({ responseError: (rejection) => $q.reject(rejection.data) }),
    play: (app) => app.send(`${SLOW}&status=500`),
    changes: SHOWN,
  },
  'a request hook that returns a new config with only the standard fields': {
    neighbour: () => ({
      request: rebuild,
    }),
    changes: SHOWN,
  },
  'a request hook that deep-copies the config': {
    neighbour: () => ({ request: (config) => angular.copy(config) }),
    changes: SHOWN,
  },
  'a hook that retries a 503 with the same config object': {
    neighbour: (app) => ({ responseError: ({ config }) => app.$http(config) }),
    play: (app) => app.send(`${SLOW}&status=503&times=1`),
    changes: [200, 2000],
  },
  'a response hook that sets the ignore flag on response.config and sends it again': {
    neighbour: (app) => ({
      response(response) {
        if (!isFault(response.config) || response.config.ignoreLoadingBar) return response;
        response.config.ignoreLoadingBar = true;
        return app.$http(response.config);
      },
    }),
    changes: [200, 2000],
  },
  'a quick request that fails to parse beside a slow one': {
    play: (app) => [app.send(SLOW), app.send(`/fault?ms=300&${BROKEN_JSON}`)],
    changes: SHOWN,
  },
  "twenty-one 60 ms requests, each from the last one's callback": {
    play(app) {
      const next = (left) => app.$http.get('/fault?ms=60').then(() => left && next(left - 1));
      return app.record(next(20));
    },
    changes: [200, 1260],
  },
  'a request hook that waits for a token': {
    neighbour: ({ $timeout }) => ({
      request: (config) => (isFault(config) ? $timeout(() => config, 500) : config),
    }),
    changes: [200, 1500],
  },
  'a response hook that takes its time': {
    neighbour: ({ $timeout }) => ({
      response: (response) => (isFault(response.config) ? $timeout(() => response, 500) : response),
    }),
    changes: [200, 1500],
  },
  'a request hook that rejects, and an answer from a slow offline store': {
    neighbour: ({ $q, $timeout }) => ({
      request: (config) => (isFault(config) ? $q.reject('offline') : config),
      responseError: () => $timeout(() => 'stored', 1000),
    }),
    changes: SHOWN,
  },
  'a 401 made up by a request hook and parked for good': {
    neighbour: ({ $q }) => ({
      request: (config) => (isFault(config) ? $q.reject({ status: 401, config }) : config),
      responseError: () => $q.defer().promise,
    }),
    changes: NEVER,
  },
  'a parse error parked behind a dialog': {
    neighbour: ({ $q }) => ({ responseError: () => $q.defer().promise }),
    play: (app) => app.send(`${SLOW}&${BROKEN_JSON}`),
    changes: SHOWN,
  },
};

module.exports = { faults, passes, SLOW, SHOWN };
