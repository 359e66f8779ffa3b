const { useApps } = require('./helpers/app');

describe('httpSpinnerProvider.follow in a real browser', () => {
  const start = useApps();
  const following = (source) =>
    `app.config(['httpSpinnerProvider', (p) => void p.follow('${source}')]);`;

  it('leaves a failed fetch that nobody handles to be reported, once, and a handled one not at all', async () => {
    const errors = [];
    const user = await start('', {
      code: following('fetch'),
      browser: { onError: (error) => errors.push(error.message) },
    });
    await user.page.route('**/lost', (route) => route.abort());
    await user.run("fetch('/lost').catch(() => {}).then(() => void fetch('/lost'))");
    await user.until(() => errors.length);
    await user.wait();
    expect([errors, await user.run("get('httpSpinner').isLoading()")]).toEqual([
      ['Failed to fetch'],
      false,
    ]);
  });

  it('warns that the page has no jQuery', async () => {
    const user = await start('', {
      code: `console.warn = (text) => (window.warned = text); ${following('jquery')}`,
    });
    expect(await user.run('window.warned')).toContain('follow("jquery") finds nothing');
  });
});
