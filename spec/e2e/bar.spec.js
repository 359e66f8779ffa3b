// The bar, by what is on the screen.
const { useApps, whenBusy } = require('./helpers/app');
const { BAR, css, threeFrom, rowsAt } = require('./helpers/bars');
const { scroll } = require('./helpers/layouts');
const { look } = require('./helpers/pixels');

describe('the bar on the screen', () => {
  const start = useApps();
  const busy = whenBusy(start);

  Object.entries({
    '.hs-bar { top: 50px }': threeFrom(50),
    'spinner-bar { top: 50px; height: 2px }': [50, 51],
    '.hs-bar { bottom: 0 }': threeFrom(717),
    '.hs-bar { top: auto; bottom: 20px }': threeFrom(697),
  }).forEach(([rule, rows]) => {
    it(`goes where ${rule} says, on the window and for httpSpinner.auto`, async () => {
      const head = css(rule);
      const own = await busy(BAR, { head });
      const auto = await busy('', { head, modules: ['httpSpinner.auto'] });
      expect([await rowsAt(own), await rowsAt(auto, 20)]).toEqual([rows, rows]);
    });
  });

  it("starts at the page's left, and ends at its panel's edge with no scrollbar", async () => {
    const user = await busy(
      `<div id="panel" style="position: relative; width: 500px; height: 90px; overflow: auto">${BAR}</div>`,
      { head: css('.hs-bar { left: 200px }') },
    );
    const columns = (await look(user.page)).columnsOf(1);
    expect([columns[0], columns.at(-1), await user.run('panel.scrollWidth')]).toEqual([
      200, 499, 500,
    ]);
  });

  Object.entries({ auto: 40, visible: 37, 'clip visible': 37 }).forEach(([overflow, top]) => {
    it(`is in sight when it is lifted by 3 px in a container with overflow: ${overflow}`, async () => {
      const user = await busy(
        `<div style="position: relative; top: 40px; height: 90px; overflow: ${overflow}">${BAR}</div>`,
        { head: css('.hs-bar { top: -3px }') },
      );
      expect(await rowsAt(user)).toEqual(threeFrom(top));
    });
  });

  it('ends on the edge of a container that clips when the page slides it in', async () => {
    const user = await busy(
      `<div style="position: relative; top: 40px; height: 90px; overflow: auto">${BAR}</div>`,
      {
        head: css(
          '.hs-bar { animation: in 100s } @keyframes in { from { transform: translateY(-20px) } }',
        ),
      },
    );
    await user.run("document.querySelector('.hs-bar').getAnimations()[0].finish()");
    expect(await rowsAt(user)).toEqual(threeFrom(40));
  });

  it("lies over its panel's raised content and its overlay, and beneath a menu that drops over it", async () => {
    const user = await busy(
      `<p style="position: absolute; z-index: 1000; top: 0; left: 0; margin: 0; width: 100px; height: 90px; background: white"></p>
      <div spinner-overlay style="position: relative; top: 40px">${BAR}
        <div><p style="position: sticky; top: 0; z-index: 20; margin: 0; height: 90px; background: tan"></p></div></div>`,
      { head: css('') },
    );
    expect([await rowsAt(user), await rowsAt(user, 50)]).toEqual([threeFrom(40), []]);
  });

  Object.entries({
    'over a fixed header of any layer': ['', threeFrom(0)],
    'beneath it where --hs-z-index says so': ['--hs-z-index: 5', []],
  }).forEach(([where, [style, rows]]) => {
    it(`lies ${where}`, async () => {
      const header =
        '<p style="position: fixed; inset: 0 0 auto; margin: 0; height: 50px; z-index: 999999; background: tan"></p>';
      expect(await rowsAt(await busy(BAR + header, { on: `style="${style}"` }))).toEqual(rows);
    });
  });

  Object.entries({
    'over a native dialog that was open': ['', true, threeFrom(0)],
    'over a native dialog that opens later': ['', false, threeFrom(0)],
    'beneath a native dialog where --hs-z-index is set': ['--hs-z-index: 5', true, []],
  }).forEach(([where, [style, first, rows]]) => {
    it(`lies ${where}, and leaves the focus there`, async () => {
      const user = await start(`${BAR}<dialog id="box"><button id="ok">OK</button></dialog>`, {
        on: `style="${style}"`,
        head: css('::backdrop { background: #0008 }'),
      });
      if (first) await user.run('box.showModal()');
      await user.apply('root.load()').then(user.settle);
      await user.run('box.open || box.showModal()');
      expect([await rowsAt(user), await user.focused()]).toEqual([rows, 'ok']);
      await user.answer().then(user.settle);
      expect(await rowsAt(user)).toEqual([]);
    });
  });

  it('is in the safe area of a phone with a notch', async () => {
    const user = await busy(BAR, { head: '<meta name="viewport" content="viewport-fit=cover">' });
    const devtools = await user.page.context().newCDPSession(user.page);
    await devtools
      .send('Emulation.setSafeAreaInsetsOverride', { insets: { top: 44, left: 30, right: 20 } })
      .catch(() => pending('This browser cannot pretend to have a notch'));
    const picture = await look(user.page);
    const columns = picture.columnsOf(45);
    expect([picture.rowsOf(640), columns[0], columns.at(-1)]).toEqual([threeFrom(44), 30, 1259]);
  });

  Object.entries({
    'the top of the window': ['', 0],
    'a fixed header': [
      '<p style="position: fixed; inset: 0 0 auto; margin: 0; height: 50px; z-index: 9; background: tan"></p>',
      50,
    ],
  }).forEach(([what, [header, top]]) => {
    it(`stops at ${what} as its panel scrolls past, and goes with the last of the panel`, async () => {
      const user = await busy(
        `${header}<div style="height: 4000px; padding-top: 200px"><div style="position: relative; height: 1000px">${BAR}</div></div>`,
        { head: css('') },
      );
      const seen = [await rowsAt(user)];
      for (const y of [600, 1300])
        seen.push(await scroll(user, 'window', 0, y).then(() => rowsAt(user)));
      expect(seen).toEqual([threeFrom(200), threeFrom(top), []]);
    });
  });

  it('gives no figure while it only creeps, and one when a request has finished', async () => {
    const user = await busy('<spinner-bar></spinner-bar>');
    const figure = () => user.run("document.querySelector('spinner-bar').ariaValueNow");
    await user.apply('root.load()');
    const creeping = [(await look(user.page, 5000)).columnsOf(1).length > 500, await figure()];
    await user.answer();
    expect([creeping, await figure()]).toEqual([[true, null], '50']);
  });

  Object.entries({
    'an overlay': ['<div spinner-overlay style="height: 300px"></div>', ['overlay']],
    'a spinner in a hidden tab': ['<p hidden><spinner></spinner></p>', ['bar']],
    'an overlay of an idle group': ['<div spinner-overlay group="other"></div>', ['bar']],
    'another bar': [`<div style="position: relative; height: 200px">${BAR}</div>`, ['bar']],
  }).forEach(([other, [markup, owners]]) => {
    it(`beside ${other} leaves one slow label on the screen`, async () => {
      const user = await busy(BAR + markup);
      await user.wait(10000);
      expect(
        await user.run(() =>
          [...document.querySelectorAll('.hs-slow')]
            .filter((each) => each.offsetWidth)
            .map((each) => (each.closest('.hs-bar') ? 'bar' : 'overlay')),
        ),
      ).toEqual(owners);
    });
  });

  it('draws its slow label once the other indicator has gone', async () => {
    const user = await busy(`${BAR}<spinner show="!vm.done"></spinner>`);
    await user.wait(10000);
    await user.apply('root.vm.done = true').then(user.settle);
    expect(await user.page.isVisible('.hs-bar .hs-slow')).toBe(true);
  });

  it('keeps its slow label in the window when it is at the bottom, and brings a low panel no scrollbar', async () => {
    const bottom = await busy(BAR, { head: css('.hs-bar { bottom: 0 }') });
    const low = await busy(
      `<div id="panel" style="position: relative; height: 30px; overflow: auto">${BAR}</div>`,
    );
    await Promise.all([bottom, low].map((user) => user.wait(10000)));
    const { y, height } = await bottom.boxOf('.hs-slow');
    expect([y + height < 720, await low.run('panel.scrollHeight')]).toEqual([true, 30]);
  });
});
