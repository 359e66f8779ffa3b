const { createApp, SPINNER } = require('../../helpers/app');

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

module.exports = { following, listed, countedThroughBackend, URL_PATH, FLAGGED };
