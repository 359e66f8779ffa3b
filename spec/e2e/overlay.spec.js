const { useBrowser, pageWith, set } = require('./helpers/browser');

const FORM = `<input id="before" ng-keydown="outside = outside + 1" ng-init="outside = 0; hits = 0">
  <div ng-click="hits = hits + 1">
    <form spinner-overlay show="busy" ng-submit="hits = hits + 1" style="height: 200px">
      <input id="field" ng-blur="blurs = blurs + 1" ng-focus="focuses = focuses + 1">
      <button id="save">Save</button> <a id="link" href="#moved">Link</a>
    </form>
  </div>
  <input id="after"><output>{{hits}} {{outside}} {{blurs || 0}}</output>`;

Object.entries({
  'with inert': undefined,
  'without inert': (page) => page.addInitScript(() => delete HTMLElement.prototype.inert),
}).forEach(([variant, prepare]) => {
  describe(`spinner-overlay in a real browser, ${variant}`, () => {
    const open = useBrowser();
    let page;
    const focused = () =>
      page.evaluate(() => document.activeElement.id || document.activeElement.className);
    const counts = async () => (await page.textContent('output')).split(' ').map(Number);

    async function clickAt(selector) {
      const { x, y } = await page.locator(selector).boundingBox();
      await page.mouse.click(x + 5, y + 5);
    }

    beforeEach(async () => {
      page = await open('test', { html: pageWith(FORM), prepare });
      await page.focus('#field');
    });

    it('blocks clicks, typing and Enter, then gives the focus back', async () => {
      await page.keyboard.type('ab');
      await page.keyboard.press('ArrowLeft');
      await set(page, { busy: true });
      await page.keyboard.type('no');
      await page.keyboard.press('Enter');
      await clickAt('#save');
      await clickAt('#link');
      expect([await counts(), page.url().includes('moved')]).toEqual([[0, 0, 1], false]);
      await set(page, { busy: false });
      await page.keyboard.type('-');
      expect([await page.inputValue('#field'), page.errors]).toEqual(['a-b', []]);
      await page.keyboard.press('Enter');
      expect((await counts())[0]).toBeGreaterThan(0);
    });

    it('lets Tab pass it by in both directions', async () => {
      await set(page, { busy: true });
      const stops = [];
      for (const key of ['Tab', 'Shift+Tab', 'Tab']) {
        await page.keyboard.press(key);
        stops.push(await focused());
      }
      expect(stops).toEqual(['after', 'before', 'after']);
    });

    it('leaves the rest of the page working, and the focus where the user moved it', async () => {
      await set(page, { busy: true });
      await page.click('#before');
      await page.keyboard.type('ok');
      await set(page, { busy: false });
      expect([await page.inputValue('#before'), (await counts())[1], await focused()]).toEqual([
        'ok',
        2,
        'before',
      ]);
    });

    it('never touches the focus of a type-ahead whose requests are quick', async () => {
      for (const letter of 'abc') {
        await set(page, { busy: true }, 150);
        await page.keyboard.type(letter);
        await set(page, { busy: false }, 50);
      }
      expect([await page.inputValue('#field'), (await counts())[2]]).toEqual(['abc', 0]);
    });

    it('covers the window from body, and leaves the live region and downloads working', async () => {
      const html = pageWith('<p style="height: 3000px"></p><input id="field">', {
        bodyAttributes: 'spinner-overlay show="busy"',
      });
      page = await open('test', { html, prepare });
      await page.focus('#field');
      await set(page, { busy: true });
      await page.keyboard.type('no');
      expect(await page.locator('.hs-overlay').boundingBox()).toEqual({
        x: 0,
        y: 0,
        ...page.viewportSize(),
      });
      expect(
        await page.$eval('.hs-live', (live) => [live.textContent, !!live.closest('[inert]')]),
      ).toEqual(['Loading', false]);

      const download = page.waitForEvent('download');
      await page.evaluate(() => {
        const link = Object.assign(document.createElement('a'), {
          href: 'data:,x',
          download: 'report.txt',
        });
        document.body.appendChild(link).click();
      });
      expect((await download).suggestedFilename()).toBe('report.txt');
      await set(page, { busy: false });
      expect([await focused(), await page.inputValue('#field')]).toEqual(['field', '']);
    });

    it('blocks a button that is itself the host', async () => {
      const html = pageWith(
        '<button id="go" spinner-overlay show="busy" ng-click="n = 1">Go</button><output>{{n || 0}}</output>',
      );
      page = await open('test', { html, prepare });
      await set(page, { busy: true });
      await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
      await page.keyboard.press('Space');
      await clickAt('#go');
      expect(await counts()).toEqual([0]);
    });
  });
});
