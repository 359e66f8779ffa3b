const { useBrowser, pageWith } = require('./helpers/browser');

const SCRIPT = '<script src="/dist/http-spinner.min.js"></script>';
const ourStyles = (page) =>
  page.$$eval('style', (all) => all.filter((one) => one.textContent.includes('.hs-ring')).length);

describe('loading the script', () => {
  const open = useBrowser();

  it('twice is the same as once, and keeps what the app added to the module', async () => {
    const head = `${SCRIPT}<script>angular.module('httpSpinner').run(['$rootScope', function (s) { s.busy = true; }]);</script>`;
    const page = await open('test', {
      html: pageWith('<spinner show="busy"></spinner>', { head }),
    });
    await page.clock.runFor(200);
    expect([
      await page.locator('.hs-ring:visible').count(),
      await ourStyles(page),
      page.errors,
    ]).toEqual([1, 1, []]);
  });

  it('before AngularJS says what to do', async () => {
    const errors = [];
    await open('test', { html: SCRIPT, onError: (error) => errors.push(error.message) });
    expect(errors).toEqual([
      'httpSpinner: AngularJS is missing; load angular.js before http-spinner.js',
    ]);
  });

  Object.entries({
    'ng-csp': 0,
    'data-ng-csp': 0,
    'ng-csp="no-inline-style"': 0,
    'ng-csp="no-unsafe-eval"': 1,
  }).forEach(([attribute, count]) => {
    it(`under ${attribute} adds ${count ? 'its' : 'no'} styles`, async () => {
      const page = await open('test', {
        html: pageWith('').replace('<html', `<html ${attribute}`),
      });
      expect(await ourStyles(page)).toBe(count);
    });
  });
});
