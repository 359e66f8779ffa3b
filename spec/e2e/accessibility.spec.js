const axe = require('axe-core');
const { useBrowser, shrinkUploads, styleOf } = require('./helpers/browser');
const { seekAnimations } = require('./helpers/pixels');

describe('a page with every indicator up, in its slow stage', () => {
  const open = useBrowser();

  async function openBusy(options) {
    const page = await open('pages/everything.html', options);
    await page.evaluate(
      () => void angular.element(document.body).injector().get('httpSpinner').begin(),
    );
    await page.clock.runFor(10000);
    expect(await page.locator('.hs-slow:visible').count()).toBe(5);
    return page;
  }

  async function findings(page) {
    // Drawing the animations would take most of the time.
    await page.evaluate(seekAnimations, 1000);
    await page.clock.resume();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
  }

  const animated = (page) =>
    page.evaluate(() =>
      [
        ...new Set(
          document
            .getAnimations()
            .flatMap(({ effect }) => effect.getKeyframes().flatMap(Object.keys)),
        ),
      ]
        .filter((key) => !['offset', 'computedOffset', 'easing', 'composite'].includes(key))
        .sort(),
    );

  it('breaks no strict Content-Security-Policy, and is styled by the CSS file', async () => {
    const listen = () => {
      window.violations = [];
      document.addEventListener('securitypolicyviolation', (event) =>
        window.violations.push(event.violatedDirective),
      );
    };
    const page = await openBusy({ prepare: (each) => each.addInitScript(listen) });
    expect([
      await page.evaluate(() => window.violations),
      page.errors,
      await page.locator('style').count(),
    ]).toEqual([[], [], 0]);
    expect(await styleOf(page, '#ring > span', 'animationName')).toBe('hs-spin');
    expect(await page.locator('spinner-bar').count()).toBe(1);
  });

  it('has no axe-core finding', async () => {
    expect(await findings(await openBusy())).toEqual([]);
  });

  it('animates only transform and opacity', async () => {
    expect(await animated(await openBusy())).toEqual(['opacity', 'transform']);
  });

  it('moves nothing under reduced motion', async () => {
    const page = await openBusy({ reducedMotion: 'reduce' });
    expect(await animated(page)).not.toContain('transform');
    expect(await styleOf(page, '.hs-dots', 'animationName', '::before')).toBe('none');
  });

  it("draws in the user's text colour under forced colours, the ring keeping its gap", async () => {
    const page = await openBusy({ forcedColors: 'active', colorScheme: 'dark' });
    const text = await styleOf(page, 'h1', 'color');
    expect(await styleOf(page, '.hs-fill', 'backgroundColor')).toBe(text);
    expect(await styleOf(page, '.hs-ring', 'borderTopColor')).toBe(text);
    expect(await styleOf(page, '.hs-ring', 'borderRightColor')).toBe('rgba(0, 0, 0, 0)');
    expect(await styleOf(page, '.hs-dots', 'backgroundImage')).toContain(text);
  });

  ['light', 'dark'].forEach((colorScheme) => {
    it(`has no axe-core finding in the ${colorScheme} demo either`, async () => {
      const page = await open('', { colorScheme });
      await shrinkUploads(page);
      await page.route('**/api/**', () => {});
      await page.$$eval(
        '#desk button, .gallery button, #comparison li:first-child button',
        (buttons) =>
          buttons
            .filter((button) => !/Cancel it|Stop waiting/.test(button.textContent))
            .forEach((button) => button.click()),
      );
      await page.clock.runFor(1000);
      expect(await findings(page)).toEqual([]);
    });
  });

  it('has no axe-core finding in a page of the manual, on a phone', async () => {
    const page = await open('docs/performance.md', { viewport: { width: 375, height: 667 } });
    expect(await findings(page)).toEqual([]);
  });
});
