const { createApp } = require('../../helpers/app');
const { inMain, itInMain } = require('../../helpers/versions');

describe('spinnerMessage', () => {
  let app;
  beforeEach(() => (app = createApp()));
  const spoken = () => document.querySelector('.hs-live').textContent;

  Object.entries({
    'a spinner': '<spinner></spinner>',
    ...inMain({ 'an overlay': '<p spinner-overlay></p>' }),
  }).forEach(([kind, html]) => {
    it(`is shown as text and spoken by ${kind} while its request counts, and the newest wins`, () => {
      const element = app.compile(html);
      app.send('/a?ms=3000');
      app.send('/b?ms=2000', { spinnerMessage: '<b>Saving {{1}}</b>' });
      app.at(500, () => app.send('/c?ms=500', { spinnerMessage: 'Printing' }));
      const seen = [200, 300, 500, 1000, 1000].map(
        (ms) => (app.tick(ms), [element.textContent, spoken()]),
      );
      expect(seen).toEqual([
        Array(2).fill('<b>Saving {{1}}</b>'),
        ['Printing', 'Printing'],
        Array(2).fill('<b>Saving {{1}}</b>'),
        ['', 'Loading'],
        ['', ''],
      ]);
    });
  });

  it('stays while the indicator lingers, and is not there for the next wait', () => {
    const element = app.compile('<spinner></spinner>');
    app.send('/a?ms=300', { spinnerMessage: 'Saving' });
    app.at(1000, () => app.send('/a?ms=900'));
    expect(
      [599, 700].map((ms) => (app.tick(ms), [element.textContent, element.ariaLabel])),
    ).toEqual([
      ['Saving', 'Saving'],
      ['', 'Loading'],
    ]);
  });

  it("gives way to an indicator's own spinner-message, and reaches no other group", () => {
    const page = app.compile(
      '<p><spinner spinner-message="Own {{n}}"></spinner><spinner group="b"></spinner></p>',
      { n: 1 },
    );
    app.spinner.begin('b');
    app.send('/a?ms=900', { spinnerMessage: 'Saving' });
    app.tick(200);
    expect([...page.children].map((each) => each.textContent)).toEqual(['Own 1', '']);
  });

  it('is spoken but not shown by a bar, and spoken even if another indicator was up first', () => {
    const page = app.compile('<p><spinner show="true"></spinner><spinner-bar></spinner-bar></p>');
    app.tick(300);
    app.send('/a?ms=900', { spinnerMessage: 'Saving' });
    app.tick(200);
    expect([page.textContent, spoken()]).toEqual(['', 'Saving']);
  });

  ['return', 'void'].forEach((way) => {
    itInMain(`is shown by the button that made the request, and by no other, with ${way}`, () => {
      const save = () =>
        [app.$http.get('/a?ms=900', { spinnerMessage: 'Saving' })][way === 'void' ? 1 : 0];
      const page = app.compile(
        '<p><button spinner-button ng-click="save()"></button><button spinner-button="true"></button></p>',
        { save },
      );
      page.firstChild.click();
      app.tick(200);
      expect([...page.children].map((each) => each.textContent)).toEqual(['Saving', '']);
    });
  });

  it('may be set by a later interceptor', () => {
    app = createApp({
      lastInterceptors: [() => ({ request: (config) => ({ ...config, spinnerMessage: 'Late' }) })],
    });
    const element = app.compile('<spinner></spinner>');
    app.send('/a?ms=900');
    app.tick(200);
    expect(element.textContent).toBe('Late');
  });

  it('warns if it is no string', () => {
    app.send('/a', { spinnerMessage: 7 });
    expect(app.warnings()).toEqual([
      jasmine.stringContaining('spinnerMessage must be a string, got 7'),
    ]);
  });

  it('adds no digest and no watcher', () => {
    const [plain, flagged] = [{}, { spinnerMessage: 'Saving' }].map((flags) => {
      app = createApp();
      app.compile('<spinner></spinner>');
      app.send('/a?ms=900', flags);
      app.tick(2000);
      return [app.digests, app.scope.$$watchers?.length];
    });
    expect(flagged).toEqual(plain);
  });

  it('is taken off by an interceptor that empties it', () => {
    const quiet = () => ({ request: (config) => ({ ...config, spinnerMessage: '' }) });
    app = createApp({ lastInterceptors: [quiet] });
    const element = app.compile('<spinner></spinner>');
    app.send('/a?ms=900', { spinnerMessage: 'Saving' });
    app.tick(200);
    expect([element.textContent, element.ariaLabel]).toEqual(['', 'Loading']);
  });
});
