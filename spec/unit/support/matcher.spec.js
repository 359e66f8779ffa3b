const { createApp } = require('../helpers/app');

function matches(matcher, url, config) {
  const app = createApp({
    providers: { httpSpinnerProvider: (provider) => provider.ignore(matcher) },
  });
  app.send(url, config);
  return !app.spinner.isLoading();
}

describe('a matcher', () => {
  it('as a string is a literal part of the URL', () => {
    expect([matches('a.b', '/a.b/c'), matches('a.b', '/axb')]).toEqual([true, false]);
  });

  it('as a global RegExp gives the same answer every time', () => {
    const pattern = /poll/g;
    expect([1, 2, 3].map(() => matches(pattern, '/poll'))).toEqual([true, true, true]);
  });

  it('as fields needs them all', () => {
    const fields = { method: 'post', url: /^\/a/, header: 'x-quiet' };
    const config = { method: 'POST', headers: { 'X-Quiet': '1' } };
    expect(matches(fields, '/a', config)).toBe(true);
    expect(matches(fields, '/b', config)).toBe(false);
    expect(matches(fields, '/a', { ...config, method: 'PUT' })).toBe(false);
    expect(matches(fields, '/a', { ...config, headers: {} })).toBe(false);
  });

  it('counts a header function by what it returns', () => {
    const withValue = (value) =>
      matches({ header: 'X-A' }, '/a', { headers: { 'X-A': () => value } });
    expect([withValue('1'), withValue(null)]).toEqual([true, false]);
  });

  it('as a list needs any one', () => {
    const list = ['/a', [(config) => config.quiet]];
    expect([
      matches(list, '/a'),
      matches(list, '/b', { quiet: true }),
      matches(list, '/b'),
    ]).toEqual([true, true, false]);
  });
});
