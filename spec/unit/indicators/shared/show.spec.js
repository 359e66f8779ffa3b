const { createApp } = require('../../helpers/app');
const { itFrom } = require('../../helpers/versions');

describe('show', () => {
  let app;
  beforeEach(() => (app = createApp()));

  it('follows the promise of a deferred, alone or in a list, and so does track()', () => {
    const deferred = app.$q.defer();
    const page = app.compile('<p><spinner show="d"></spinner><spinner show="[d]"></spinner></p>', {
      d: deferred,
    });
    expect(app.spinner.track(deferred)).toBe(deferred);
    app.at(900, () => deferred.resolve());
    expect(app.changes(page.firstChild)).toEqual([200, 900]);
    expect([page.lastChild.hidden, app.events]).toEqual([true, ['started', 'complete']]);
  });

  it('left empty never shows', () => {
    app.send('/a?ms=900');
    expect(app.changes(app.compile('<spinner show=""></spinner>'))).toEqual([]);
  });

  itFrom(3)('with :: keeps its first defined value and drops its watcher, as ng-show does', () => {
    const element = app.compile('<spinner show="::x"></spinner>');
    app.at(100, () => app.set({ x: true }));
    app.at(900, () => app.set({ x: false }));
    expect([app.changes(element), app.scope.$$watchers.length]).toEqual([[300], 0]);
  });

  itFrom(3)('with :: waits for every item of a list, and still follows their promises', () => {
    const after = (ms) => app.$timeout(() => {}, ms);
    const element = app.compile('<spinner show="::[a, b]"></spinner>', { a: after(300) });
    app.set({ b: after(900) });
    app.set({ b: null });
    expect([app.changes(element), app.scope.$$watchers.length]).toEqual([[200, 900], 0]);
  });
});
