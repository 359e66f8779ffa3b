const { rebuild } = require('../helpers/configs');

/** The request that a config or response belongs to, if it still says. */
const idOf = (value) => Number(/^\/(\d)/.exec((value?.config || value)?.url)?.[1]);

/** Calls the hooks of each interceptor of ours that the app has, as a mock library does. */
function callByHand(app, config, { copy, answers }) {
  app.ourInterceptors?.forEach((name) => {
    const { request, response } = app.get(name);
    const shown = copy ? { ...config } : config;
    request(shown);
    if (answers) response({ status: 200, config: answers === 'a copy' ? { ...shown } : shown });
  });
}

/** Makes a generated description into an interceptor. */
function createNeighbour({ ms, only, byHand, ...hooks }) {
  return (app) => {
    const { $q, $timeout } = app;
    const resent = new Set();
    const resendOnce = (value, resend, otherwise) => {
      if (!value?.config || resent.has(value.config.url)) return otherwise(value);
      resent.add(value.config.url);
      return resend(value.config);
    };
    const actions = {
      pass: (value) => value,
      delay: (value) => $timeout(() => value, ms),
      delayReject: (value) => $timeout(() => $q.reject(value), ms),
      throw() {
        throw new Error('neighbour');
      },
      reject: () => $q.reject('no'),
      rejectBody: (value) => $q.reject(value?.data),
      recover: () => undefined,
      recoverConfig: () => ({
        method: 'GET',
        url: '/other',
        headers: {},
        paramSerializer: () => '',
      }),
      unwrap: (value) => value?.data,
      copy: (value) => ({ ...value }),
      ignore: (config) => ({ ...config, ignoreLoadingBar: true }),
      rebuild,
      byHand: (config) => (callByHand(app, config, byHand), config),
      retry: (value, pass) => resendOnce(value, app.$http, pass),
      park: (value, pass) =>
        resendOnce(value, (config) => $timeout(() => app.$http(config), 5000), pass),
    };

    return Object.fromEntries(
      Object.entries(hooks)
        .filter(([, action]) => action)
        .map(([hook, action]) => {
          const pass = hook.endsWith('Error') ? $q.reject : actions.pass;
          return [
            hook,
            (value) =>
              only === undefined || only === idOf(value)
                ? actions[action](value, pass)
                : pass(value),
          ];
        }),
    );
  };
}

module.exports = { createNeighbour, callByHand };
