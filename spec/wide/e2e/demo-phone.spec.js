const fs = require('node:fs');
const axe = require('axe-core');
const { useBrowser } = require('../../e2e/helpers/browser');
const { useDemo } = require('../../e2e/helpers/demo');
const { readPicture } = require('../../e2e/helpers/pixels');

const viewport = { width: 390, height: 844 };

describe('the demo on a phone', () => {
  const visit = useDemo();

  it('moves no button when an indicator or a result comes', async () => {
    const visitor = await visit({ viewport });
    // The button among the results is sticky, and moves with the scrolling.
    const buttons = visitor.page.locator(':is(.trials, .live) button');
    const places = () =>
      buttons.evaluateAll((all) =>
        all.map((each) => {
          const { x, y } = each.getBoundingClientRect();
          return `${Math.round(x)}, ${Math.round(y + scrollY)}`;
        }),
      );
    const atFirst = String(await places());
    const movedBy = new Set();
    for (const name of await buttons.allInnerTexts()) {
      await visitor.press(name);
      for (const wait of [() => visitor.wait(300), visitor.settle]) {
        await wait();
        if (String(await places()) !== atFirst) movedBy.add(name);
      }
    }
    expect([...movedBy]).toEqual([]);
  });

  ['light', 'dark'].forEach((colorScheme) => {
    it(`has no axe-core finding in ${colorScheme} while it asks for a sign-in`, async () => {
      const { page, press, settle } = await visit({ viewport, colorScheme });
      await page.click('main summary');
      await press("Get a proxy's error page");
      await press('Be asked to sign in');
      await settle();
      await page.clock.resume();
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      expect({
        isAsking: await page.isVisible('[sign-in]'),
        findings: violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`),
      }).toEqual({ isAsking: true, findings: [] });
    });
  });
});

describe('the manual on a phone', () => {
  const open = useBrowser();

  /** In the page: the lines of a listing, and the names in the text, that take more than one line. */
  function wrappedCode() {
    const lineCount = (element) => {
      const range = new Range();
      range.selectNodeContents(element);
      const rects = [...range.getClientRects()].filter(({ width }) => width);
      return new Set(rects.map(({ top }) => top)).size;
    };
    return [...document.querySelectorAll('code')]
      .filter((code) => code.closest('pre') || /^\S{1,30}$/.test(code.textContent))
      .filter((code) => lineCount(code) > code.textContent.split('\n').filter(Boolean).length)
      .map((code) => code.textContent);
  }

  const pages = fs.readdirSync('docs').filter((name) => name.endsWith('.md'));

  ['README.md', ...pages.map((name) => `docs/${name}`)].forEach((file) => {
    it(`wraps no listing or name of ${file}, and is no wider than the screen`, async () => {
      const page = await open(file, { viewport });
      expect({
        wrapped: await page.evaluate(wrappedCode),
        width: await page.evaluate('document.documentElement.scrollWidth'),
      }).toEqual({ wrapped: [], width: viewport.width });
    });
  });

  it('shades the edge at which a table is cut, and no other', async () => {
    const page = await open('docs/architecture.md', { viewport });
    const table = page.locator('table').first();
    async function shadedEdges() {
      const { at } = readPicture(await table.screenshot());
      const { width } = await table.boundingBox();
      const isShaded = (x) => at(x, 3)[0] < 220;
      return { left: isShaded(1), right: isShaded(width - 2) };
    }
    const atStart = await shadedEdges();
    await table.evaluate((element) => (element.scrollLeft = element.scrollWidth));
    expect({ atStart, atEnd: await shadedEdges() }).toEqual({
      atStart: { left: false, right: true },
      atEnd: { left: true, right: false },
    });
  });
});
