const axe = require('axe-core');
const { useApps } = require('../../e2e/helpers/app');
const { useBrowser } = require('../../e2e/helpers/browser');

const WITH_PANEL = {
  files: ['/dist/http-spinner.min.js', '/dist/http-spinner.panel.min.js'],
  modules: ['httpSpinner.panel'],
};

describe('the panel in a real browser', () => {
  const start = useApps();

  it('works by keyboard, and keeps its simulation, shown while folded, for the start-up after a reload', async () => {
    const code =
      "app.run(['$rootScope', '$http', (scope, $http) => void $http.get('/api/a').catch(({ status }) => (scope.vm.status = status))]);";
    const user = await start('', { ...WITH_PANEL, code });
    for (const key of ['Tab', 'Tab', 'End', 'Tab', 'Tab', 'ArrowRight']) await user.press(key);
    expect(await user.page.textContent('code')).toContain('delay: 210');
    for (const key of ['Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter']) await user.press(key);
    await user.page.reload();
    await user.wait();
    expect([
      await user.vm(),
      await user.sent(),
      await user.page.innerText('summary'),
      await user.page.isVisible('code'),
    ]).toEqual([{ status: -1 }, 0, 'Requests Simulating: offline', false]);
  });

  it('moves to the other side, stays there after a reload, and says what it simulates', async () => {
    const user = await start('', WITH_PANEL);
    await user.click('[data-part=move]');
    await user.page.reload();
    expect([
      (await user.page.locator('.hsp').boundingBox()).x,
      await user.page.locator('legend').first().innerText(),
    ]).toEqual([8, 'Simulate, for $http only']);
  });

  it('draws rows that can be told apart for an API on another origin', async () => {
    const user = await start('', WITH_PANEL);
    for (const name of ['orders', 'berths'])
      await user.apply(
        `get('$http').get('http://localhost:9/api/version-2/harbours/north-quay/${name}?page=1')`,
      );
    await user.wait();
    const names = user.page.locator('.hsp-timeline .hsp-name');
    const [one, other] = [await names.nth(1).screenshot(), await names.nth(2).screenshot()];
    expect(one.equals(other)).toBe(false);
  });

  Object.entries({ folds: 0, 'stays open if the person opened it': 2 }).forEach(
    ([what, clicks]) => {
      it(`${what} as a phone is turned upright`, async () => {
        const user = await start('', {
          ...WITH_PANEL,
          browser: { viewport: { width: 844, height: 390 } },
        });
        for (let click = 0; click < clicks; click++) await user.click('summary');
        const before = await user.page.isVisible('code');
        await user.run("addEventListener('resize', () => (window.turned = true))");
        await user.page.setViewportSize({ width: 390, height: 844 });
        await user.until('window.turned');
        expect({ before, after: await user.page.isVisible('code') }).toEqual({
          before: true,
          after: clicks > 0,
        });
      });
    },
  );

  it('copies the line of config', async () => {
    const user = await start('', {
      ...WITH_PANEL,
      browser: { permissions: ['clipboard-read', 'clipboard-write'] },
    });
    await user.click('button');
    expect(await user.run('navigator.clipboard.readText()')).toBe(
      'httpSpinnerProvider.defaults({ delay: 200, minDuration: 400 });',
    );
  });

  it('is usable under an overlay on body and beside a Bootstrap modal, and keeps its keys from the app', async () => {
    const user = await start('<div id="box" class="modal" tabindex="-1"></div>', {
      ...WITH_PANEL,
      libraries: ['bootstrap'],
      on: 'spinner-overlay ng-keydown="vm.heard = true"',
    });
    await user.apply("$('#box').modal(); root.load()");
    await user.wait();
    await user.page.getByLabel('Fail').selectOption('500');
    await user.click('[name=url]');
    await user.type('api');
    expect([
      await user.page.inputValue('[name=url]'),
      await user.vm(),
      await user.isCovered('#box'),
    ]).toEqual(['api', {}, true]);
  });

  it('leaves no hole in an overlay where it was, once it is folded', async () => {
    const user = await start(
      '<p id="under" style="position: absolute; right: 50px; bottom: 200px">Text</p>',
      { ...WITH_PANEL, on: 'spinner-overlay' },
    );
    await user.apply('root.load()');
    await user.wait();
    await user.click('summary');
    await user.until(() => user.isCovered('#under'));
    expect(await user.page.isVisible('code')).toBe(false);
  });

  it("looks the same under the app's CSS", async () => {
    const hostile =
      '<style>* { font: 30px/3 serif !important; color: red !important; margin: 9px !important; letter-spacing: 4px; position: static !important } html, body { margin: 0 !important } label, summary { display: none }</style>';
    const pictures = [];
    for (const head of ['', hostile])
      pictures.push(
        await (await start('', { ...WITH_PANEL, head })).page.locator('.hsp').screenshot(),
      );
    expect(pictures[0].equals(pictures[1])).toBe(true);
  });

  ['ionic', 'material'].forEach((library) => {
    it(`works by taps on an Android phone beside ${library}`, async () => {
      const user = await start('', {
        ...WITH_PANEL,
        libraries: [library],
        head: '<meta name="viewport" content="width=device-width">',
        browser: {
          viewport: { width: 400, height: 800 },
          hasTouch: true,
          isMobile: true,
          userAgent:
            'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/140.0 Mobile Safari/537.36',
        },
      });
      const tap = async (selector) =>
        user.page.touchscreen.tap(...(await user.middleOf(selector))).then(user.settle);
      await user.wait();
      await tap('summary');
      expect(await user.page.isVisible('code')).toBe(true);
      await user.page.getByLabel('Fail').selectOption('500');
      await tap('[name=url]');
      await user.type('api');
      await tap('[data-part=move]');
      expect(JSON.parse(await user.run("sessionStorage['httpSpinner.panel']"))).toEqual(
        jasmine.objectContaining({ url: 'api', side: 'left' }),
      );
    });
  });

  it('starts folded on a phone, and fits it when opened', async () => {
    const user = await start('', {
      ...WITH_PANEL,
      browser: { viewport: { width: 320, height: 500 } },
    });
    expect(await user.page.isVisible('code')).toBe(false);
    await user.click('summary');
    const { x, y } = await user.page.locator('.hsp').boundingBox();
    expect([await user.page.isVisible('code'), x >= 0, y >= 0]).toEqual([true, true, true]);
  });
});

describe('the panel under a strict Content-Security-Policy', () => {
  const open = useBrowser();

  ['light', 'dark'].forEach((colorScheme) => {
    it(`is styled, breaks no rule, and has no axe-core finding in ${colorScheme}`, async () => {
      const page = await open('pages/panel.html', { colorScheme, realClock: true });
      await page.getByLabel('Fail').selectOption('500');
      await page.evaluate(
        () =>
          void angular
            .element(document.body)
            .injector()
            .get('$http')
            .get('/api/a')
            .catch(() => {}),
      );
      await page.locator('.hsp-failed .hsp-span').waitFor();
      expect(page.errors).toEqual([]);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      expect([
        violations.map(({ id }) => id),
        (await page.locator('.hsp').boundingBox()).width,
      ]).toEqual([[], 362]);
    });
  });
});
