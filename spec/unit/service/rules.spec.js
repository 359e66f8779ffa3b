const { createApp, SPINNER } = require('../helpers/app');

describe('a matcher', () => {
  it('that throws is not reported for a request that is flagged out', () => {
    const app = createApp({
      providers: { httpSpinnerProvider: (p) => p.ignore(() => JSON.parse('{')) },
    });
    app.send('/a', { ignoreLoadingBar: true });
    expect(app.errors).toEqual([]);
  });

  it('has its verdict at our place take effect while a later interceptor holds the request', () => {
    const prefixing = () => ({ request: (config) => ({ ...config, url: `/poll${config.url}` }) });
    const holding = (app) => ({ request: () => app.$q.defer().promise });
    const app = createApp({
      interceptors: [prefixing, SPINNER, holding],
      providers: { httpSpinnerProvider: (p) => p.ignore('/poll') },
    });
    app.send('/a');
    expect(app.spinner.isLoading()).toBe(false);
  });
});
