// The spinner, by what is on the screen.
const { useApps, whenBusy } = require('./helpers/app');
const { look, seekAnimations } = require('./helpers/pixels');

const BLACK = [0, 0, 0];

describe('the spinner on the screen', () => {
  const start = useApps();
  const busy = whenBusy(start);

  Object.entries({
    'the ring': '<spinner></spinner>',
    'the dots': '<spinner type="dots"></spinner>',
    "a button's ring":
      '<a spinner-button="true" style="display: block; width: 48px; height: 48px"></a>',
  }).forEach(([what, markup]) => {
    it(`${what} brings its parent no scrollbar, in any frame`, async () => {
      const user = await busy(
        `<div id="box" style="display: inline-block; overflow: auto; font-size: 0; --hs-size: 48px">${markup}</div>`,
      );
      const overflows = [];
      for (const ms of [0, 100, 300]) {
        await user.page.evaluate(seekAnimations, ms);
        overflows.push(
          await user.run(
            '[box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]',
          ),
        );
      }
      expect(overflows).toEqual(Array(3).fill([0, 0]));
    });
  });

  Object.entries({
    'our look': ['', 7, 400],
    "the page's border and pace": [
      '.hs-ring { border-width: 12px; animation-duration: 4s }',
      12,
      2000,
    ],
  }).forEach(([what, [rule, width, halfTurn]]) => {
    it(`turns its gap, in ${what}`, async () => {
      const user = await busy('<spinner style="--hs-size: 50px"></spinner>', {
        head: `<style>${rule}</style>`,
      });
      const { x, y } = await user.boxOf('.hs-ring');
      const inkAt = async (ms) =>
        (await look(user.page, ms)).columnsOf(y + 25, BLACK).map((column) => column - x);
      const [first, later] = [await inkAt(0), await inkAt(halfTurn)];
      // The outermost pixel may be blended.
      expect([first.at(-1), 49 - later[0]]).toEqual([width - 1, width - 1]);
      expect([first[0] <= 1, later.at(-1) >= 48]).toEqual([true, true]);
    });
  });

  ['ring', 'dots'].forEach((type) => {
    it(`keeps the shape of its ${type} as a flex row with a long message`, async () => {
      const user =
        await busy(`<spinner type="${type}" style="display: flex; width: 150px; font-size: 32px"
        spinner-message="A message that is far too long for one line"></spinner>`);
      const { width, height } = await user.boxOf(`.hs-${type}`);
      expect([width, height]).toEqual([type === 'ring' ? 32 : 48, 32]);
    });
  });

  it('fades slowly and moves nothing under reduced motion, and so do the dots and the bar', async () => {
    const user = await busy(
      '<spinner-bar></spinner-bar><p style="font-size: 50px"><spinner></spinner> <spinner type="dots"></spinner></p>',
      { browser: { reducedMotion: 'reduce' } },
    );
    const [ring, dots] = [await user.boxOf('.hs-ring'), await user.boxOf('.hs-dots')];
    const points = [
      [ring.x + 3, ring.y + 25],
      [dots.x + 37, dots.y + 25],
      [20, 1],
    ];
    const [early, late] = [await look(user.page, 0), await look(user.page, 1400)];
    const inkOf = (picture, y) => picture.columnsOf(y, [255, 255, 255]).length;
    expect(points.map((point) => late.at(...point)[0] - early.at(...point)[0] > 80)).toEqual([
      true,
      true,
      true,
    ]);
    expect([1, ring.y + 25].map((y) => Math.abs(inkOf(late, y) - inkOf(early, y)) < 6)).toEqual([
      true,
      true,
    ]);
  });

  Object.entries({
    'a row': ['<tr spinner spinner-message="Adding"><td colspan="3">Wait</td></tr>', 'row'],
    'a table body': ['<tbody spinner><tr><td colspan="3">Wait</td></tr></tbody>', 'rowgroup'],
    'a cell': ['<tr><td colspan="3" spinner></td></tr>', 'cell'],
  }).forEach(([what, [markup, role]]) => {
    it(`as ${what} adds no column when the wait turns slow, and keeps its role`, async () => {
      const user = await busy(
        `<table style="width: 900px; border-spacing: 0"><tr><th>A<th>B<th id="last">C</tr>${markup}</table>`,
      );
      await user.wait(10000);
      const { x, width } = await user.boxOf('#last');
      expect([
        Math.round(x + width),
        await user.page.isVisible('td > .hs-slow'),
        await user.page.getByRole(role).and(user.page.locator('[spinner]')).count(),
      ]).toEqual([908, true, 1]);
    });
  });

  it('as a list item is still one, and has its ring for a named progressbar', async () => {
    const { page } = await busy('<ul><li>One</li><li spinner></li></ul>');
    expect([
      await page.getByRole('listitem').count(),
      await page.getByRole('progressbar', { name: 'Loading' }).count(),
    ]).toEqual([2, 1]);
  });

  Object.entries({
    'never shows': [true, false],
    'shows for work that goes on': [false, true],
  }).forEach(([what, [answered, shows]]) => {
    it(`${what} after a view has frozen the page while its request was out`, async () => {
      const code = `app.config(['$routeProvider', (p) => void p.when('/orders', { template: 'Orders', controller: ['$scope', function (scope) { scope.load(); }] })]);`;
      const user = await start('<spinner></spinner><div ng-view></div>', {
        libraries: ['ngRoute'],
        code,
      });
      const isUp = () => user.run("!document.querySelector('spinner').hidden");
      await user.apply("get('$location').path('/orders')");
      // The timer is heard first, 1.3 s late, and the answer is queued behind it.
      await user.page.clock.fastForward(1500);
      const seen = [await isUp()];
      if (answered) await user.answer();
      seen.push(await user.wait(100).then(isUp));
      expect(seen).toEqual([false, shows]);
    });
  });

  it("does not show early for another's timer, under Playwright's fixed time", async () => {
    const user = await start(
      '<spinner show="one" delay="1s"></spinner><spinner id="two" show="two" delay="1s"></spinner>',
    );
    await user.page.clock.setFixedTime(90000);
    await user.apply('root.one = true');
    await user.wait(700);
    await user.apply('root.two = true');
    await user.wait(599);
    expect(
      await user.run("[...document.querySelectorAll('spinner')].map((each) => each.hidden)"),
    ).toEqual([false, true]);
  });
});
