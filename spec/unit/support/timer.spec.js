const { createApp } = require('../helpers/app');

describe("an indicator's timers", () => {
  const withTimeout = (method, value) =>
    createApp({ modules: [['$provide', (p) => void p[method]('$timeout', value)]] });

  function playWait(app) {
    const element = app.compile('<spinner></spinner>');
    app.send('/a?ms=300');
    return app.changes(element);
  }

  (/^1\.6\.[0-4]$/.test(angular.version.full) ? xit : it)(
    "go through the app's $timeout, and ask for no digest",
    () => {
      const calls = [];
      const recording = ($timeout) =>
        Object.assign((...args) => (calls.push(args.slice(1)), $timeout(...args)), $timeout);
      expect(playWait(withTimeout('decorator', ['$delegate', recording]))).toEqual([200, 600]);
      expect(calls).toEqual([
        [200, false],
        [400, false],
        [0, false],
      ]);
    },
  );

  Object.entries({ 'a bare spy': {}, 'a spy with cancel': { cancel() {} } }).forEach(
    ([kind, members]) => {
      it(`run on time when a spec has stubbed $timeout with ${kind}, which sees no call`, () => {
        const stub = Object.assign(jasmine.createSpy('$timeout'), members);
        const app = withTimeout('value', stub);
        expect([playWait(app), stub.calls.count()]).toEqual([[200, 600], 0]);
      });
    },
  );
});
