const { useBrowser } = require('./helpers/browser');
const { readExamples } = require('./helpers/examples');

describe("the demo's first screen", () => {
  const open = useBrowser();
  const INDICATORS = {
    bar: '.hs-bar',
    spinner: 'spinner .hs-ring',
    overlay: '.hs-overlay .hs-ring',
    button: 'button .hs-ring',
  };
  let page;
  let showcase;

  async function openAtRest(options) {
    page = await open('', options);
    showcase = page.frameLocator('header iframe');
    await page.getByText('4 orders loaded').waitFor();
    await page.clock.runFor(1000);
  }

  [
    { width: 1280, height: 800 },
    { width: 375, height: 667 },
  ].forEach((viewport) => {
    it(`has the README's two lines, three links and four moving indicators at ${viewport.width} px`, async () => {
      await openAtRest({ viewport });
      const inSight = [];
      for (const [name, selector] of Object.entries(INDICATORS)) {
        const box = await showcase.locator(selector).boundingBox();
        if (box && box.y + box.height <= viewport.height) inSight.push(name);
      }
      const progress = () => showcase.locator('.hs-bar').getAttribute('aria-valuenow');
      const before = await progress();
      await page.clock.runFor(600);
      expect({
        code: await page.textContent('header pre'),
        inSight,
        links: await page.$$eval('a', (all) =>
          all
            .filter((a) => a.getBoundingClientRect().bottom < innerHeight)
            .map((a) => a.getAttribute('href')),
        ),
        barAdvanced: Number(await progress()) > Number(before),
        turningRings: await showcase
          .locator('.hs-ring')
          .evaluateAll(
            (rings) => rings.filter((ring) => ring.getAnimations({ subtree: true }).length).length,
          ),
      }).toEqual({
        code: readExamples()['A loading bar in two lines'].html.trim(),
        inSight: Object.keys(INDICATORS),
        links: jasmine.arrayContaining([
          'README.md',
          'README.md#manual',
          'dist/http-spinner.min.js',
        ]),
        barAdvanced: true,
        turningRings: 3,
      });
    });
  });

  it('keeps its indicators up, and never calls them slow', async () => {
    await openAtRest();
    await page.clock.runFor(11000);
    expect({
      rings: await showcase.locator('.hs-ring:visible').count(),
      slowLabels: await showcase.locator('.hs-slow').count(),
    }).toEqual({ rings: 3, slowLabels: 0 });
  });

  it('is silent to a screen reader, which hears a real request', async () => {
    await openAtRest();
    const devtools = await page.context().newCDPSession(page);

    /** The text of every live region that the browser gives a screen reader, in any frame. */
    async function spoken() {
      const { frameTree } = await devtools.send('Page.getFrameTree');
      const texts = [];
      for (const { frame } of [frameTree, ...frameTree.childFrames]) {
        const { nodes } = await devtools.send('Accessibility.getFullAXTree', { frameId: frame.id });
        const regions = nodes.filter(({ role }) => role?.value === 'status');
        const isInRegion = ({ parentId }) => regions.some(({ nodeId }) => nodeId === parentId);
        texts.push(...nodes.filter(isInRegion).map(({ name }) => name.value));
      }
      return texts;
    }

    const atRest = await spoken();
    await page.route('**/api/orders', () => {});
    await page.getByRole('button', { name: 'Load the orders slowly' }).click();
    await page.clock.runFor(200);
    expect({ atRest, duringRequest: await spoken() }).toEqual({
      atRest: [],
      duringRequest: ['Loading'],
    });
  });
});
