const { fn } = require('jest-mock');
const { createApp } = require('../../helpers/app');

describe("follow('fetch') where fetch is a mock of Jest's", () => {
  const real = window.fetch;
  let app;
  beforeEach(() => {
    window.fetch = fn();
    app = createApp({ providers: { httpSpinnerProvider: (p) => p.follow('fetch') } });
  });
  afterEach(() => (window.fetch = real));

  it('returns what the mock returns, if that is no promise, and counts nothing', () => {
    const answer = { ok: true };
    const first = fetch('/a');
    fetch.mockReturnValue(answer);
    expect([first, fetch('/a') === answer, app.events]).toEqual([undefined, true, []]);
  });

  it('keeps mock.calls true after mockClear', () => {
    fetch.mockResolvedValue({});
    fetch('/before');
    fetch.mockClear();
    fetch('/after');
    expect([fetch.mock.calls, app.events]).toEqual([[['/after']], ['started']]);
  });
});
