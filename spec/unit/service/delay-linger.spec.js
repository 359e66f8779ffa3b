const { createApp } = require('../helpers/app');

describe('delayLinger', () => {
  let app, delayLinger, calls;
  const note = (name) => () => calls.push(`${name} at ${app.now()}`);

  beforeEach(() => {
    app = createApp({ providers: { httpSpinnerProvider: (p) => p.defaults({ delay: 100 }) } });
    delayLinger = app.get('delayLinger');
    calls = [];
  });

  it('runs neither callback for quick work, and leaves no timer', () => {
    delayLinger.start('a', note('show'));
    app.tick(99);
    delayLinger.finish('a', note('hide'));
    app.tick(0);
    expect(app.timers()).toBe(0);
    app.tick(5000);
    expect(calls).toEqual([]);
  });

  it('runs the first show and the last hide of calls that overlap', () => {
    delayLinger.start('a', note('show 1'));
    delayLinger.start('a', note('show 2'));
    app.at(150, () => delayLinger.finish('a', note('hide 1')));
    app.at(900, () => delayLinger.finish('a', note('hide 2')));
    app.tick(5000);
    expect(calls).toEqual(['show 1 at 100', 'hide 2 at 900']);
  });

  it('takes a start while it lingers for the same wait', () => {
    delayLinger.start('a', note('show 1'));
    app.at(150, () => delayLinger.finish('a', note('hide 1')));
    app.at(200, () => delayLinger.start('a', note('show 2')));
    app.at(250, () => delayLinger.finish('a', note('hide 2')));
    app.tick(5000);
    expect(calls).toEqual(['show 1 at 100', 'hide 2 at 500']);
  });

  it('keeps names apart', () => {
    delayLinger.start('__proto__', note('show'));
    delayLinger.start('b', note('never'));
    delayLinger.finish('b', note('never'));
    app.tick(5000);
    expect(calls).toEqual(['show at 100']);
  });

  it('draws what the callbacks change', () => {
    const element = app.compile('<p>{{state}}</p>');
    delayLinger.start('a', () => (app.scope.state = 'up'));
    app.tick(100);
    expect(element.textContent).toBe('up');
    delayLinger.finish('a', () => (app.scope.state = 'down'));
    app.tick(400);
    expect(element.textContent).toBe('down');
  });

  it('reports a show that throws, and still hides', () => {
    delayLinger.start('a', () => {
      throw new Error('no widget');
    });
    app.at(900, () => delayLinger.finish('a', note('hide')));
    app.tick(5000);
    expect([app.errors, calls]).toEqual([['Error: no widget'], ['hide at 900']]);
  });

  it('warns about a finish without a start, and keeps its count', () => {
    delayLinger.finish('a', note('hide'));
    delayLinger.start('a', note('show'));
    app.tick(5000);
    expect(app.warnings()).toEqual(['httpSpinner: delayLinger.finish("a") has no matching start']);
    expect(calls).toEqual(['show at 100']);
  });
});
