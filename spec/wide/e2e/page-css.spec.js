// The page's own CSS wins, by what is on the screen. ../package/themes.spec.js has more themes.
const fs = require('node:fs');
const { useApps, whenBusy } = require('../../e2e/helpers/app');
const { BAR, css, threeFrom, rowsAt } = require('../../e2e/helpers/bars');
const { countLayouts, scroll } = require('../../e2e/helpers/layouts');
const { look } = require('../../e2e/helpers/pixels');

const RED = [255, 0, 0];
const wrapper = (content) => `<div style="position: relative; height: 3000px">${content}</div>`;
const HEADER =
  '<p style="position: fixed; inset: 0 0 auto; margin: 0; height: 50px; z-index: 1030; background: tan"></p>';

describe("under the page's CSS", () => {
  const start = useApps();
  const busy = whenBusy(start);

  describe('the ring', () => {
    const RING = '<div class="app"><spinner style="--hs-size: 48px; color: red"></spinner></div>';

    it('has one arc under a border of its own', async () => {
      const user = await busy(RING, {
        head: css('.hs-ring { border: 5px solid rgba(0, 0, 0, 0.1); border-top-color: red }'),
      });
      const { x, y } = await user.boxOf('.hs-ring');
      const arcsAt = async (ms) => {
        const picture = await look(user.page, ms);
        // An arc beneath the turning border would be a little darker than red.
        return [y + 2, y + 45].map((row) => picture.at(x + 24, row)[1] < 99);
      };
      expect([await arcsAt(0), await arcsAt(400)]).toEqual([
        [true, false],
        [false, true],
      ]);
    });

    it('keeps its size under a reset of box-sizing', async () => {
      const user = await busy(RING, { head: css('.app *::before { box-sizing: border-box }') });
      const rows = await rowsAt(user, 24, RED);
      // The outermost pixels are blended.
      expect(rows.at(-1) - rows[0]).toBeGreaterThanOrEqual(45);
    });
  });

  describe('a bar in a wrapper', () => {
    it('is seen over a navbar-fixed-top within it, and not over a dialog there', async () => {
      const user = await start(
        wrapper(`${BAR}<nav class="navbar navbar-inverse navbar-fixed-top"></nav>
          <div id="box" class="modal" style="background: white"></div>`),
        { libraries: ['bootstrap'] },
      );
      const seen = [];
      for (const display of ['none', 'block']) {
        await user.run(`box.style.display = '${display}'`);
        await user.apply('root.load()').then(user.settle);
        seen.push(await rowsAt(user));
        await user.answer().then(user.settle);
      }
      expect(seen).toEqual([threeFrom(0), []]);
    });

    Object.entries({
      'a narrow toast': 'top: 0; left: 600px; width: 200px; height: 50px',
      'a wide toast': 'inset: 20px 0 auto; height: 50px',
      'a wide sheet': 'inset: 0 0 auto; height: 500px',
    }).forEach(([what, place]) => {
      it(`lies beneath ${what} within it`, async () => {
        const fixed = `<p style="position: fixed; z-index: 80; margin: 0; background: tan; ${place}"></p>`;
        expect(
          await rowsAt(await busy(wrapper(BAR + fixed), { head: css('.hs-bar { top: 30px }') })),
        ).toEqual([]);
      });
    });

    it("is seen in AdminLTE's fixed layout", async () => {
      // Its first rule would fetch a font from the web.
      const sheet = ['AdminLTE', 'skins/skin-black']
        .map((name) => fs.readFileSync(require.resolve(`admin-lte/dist/css/${name}.css`), 'utf8'))
        .join('')
        .replace(/@import url\(.*\);/, '');
      const user = await busy(
        `<div class="wrapper">${BAR}<header class="main-header"><a class="logo">Harbour</a><nav class="navbar navbar-static-top"></nav></header>
          <aside class="main-sidebar"></aside><div class="content-wrapper" style="height: 3000px"></div></div>`,
        { libraries: ['bootstrap'], head: css(sheet), on: 'class="skin-black fixed"' },
      );
      expect([await rowsAt(user), await rowsAt(user, 20)]).toEqual([threeFrom(0), threeFrom(0)]);
    });

    Object.entries({
      'position: fixed': ['', 0],
      'position: fixed; top: 0': [HEADER, 0],
      'position: sticky; top: 0': ['', 0],
      'top: 50px': [HEADER, 50],
      'top: 60px': [HEADER, 60],
      'top: 10px': [HEADER, 50],
    }).forEach(([rule, [header, top]]) => {
      it(`with ${rule} is at ${top} ${header ? 'beside a fixed header' : 'alone'}, scrolled or not`, async () => {
        const user = await busy(header + wrapper(BAR), { head: css(`.hs-bar { ${rule} }`) });
        const first = await rowsAt(user);
        await scroll(user, 'window', 0, 150);
        expect([first, await rowsAt(user)]).toEqual([threeFrom(top), threeFrom(top)]);
      });
    });

    it('with position: relative scrolls away with the page', async () => {
      const user = await busy(wrapper(BAR), { head: css('.hs-bar { position: relative }') });
      await scroll(user, 'window', 0, 150);
      expect(await rowsAt(user)).toEqual([]);
    });

    it('is put back in sight when a transition has moved its panel', async () => {
      const user = await busy(
        `<div id="panel" style="position: relative; top: 0; height: 600px; transition: top 1ms">${BAR}</div>`,
        { head: css('') },
      );
      await user.run(
        "new Promise((done) => { panel.ontransitionend = () => done(); panel.style.top = '-100px'; })",
      );
      await user.wait(16);
      expect(await rowsAt(user)).toEqual(threeFrom(0));
    });
  });

  describe("the overlay's ring, on a host 1,200 px tall in a 400 px window,", () => {
    Object.entries({
      '': [200, 320],
      '.hs-overlay { align-items: flex-start }': [33, 320],
      '.hs-overlay { justify-content: flex-end }': [200, 607],
      '.hs-overlay { box-sizing: border-box; padding-top: 50px }': [225, 320],
      '.hs-overlay { box-sizing: border-box; padding-bottom: 500px }': [350, 320],
      '.hs-overlay > .hs-spinner { position: absolute; top: 50%; left: 50%; margin: 0; transform: translate(-50%, -50%) }':
        [200, 320],
    }).forEach(([rule, [y, x]]) => {
      it(`is in sight under ${rule || 'no rule'}, and stays there`, async () => {
        const user = await busy(
          '<div spinner-overlay style="height: 1200px; --hs-color: red"></div>',
          {
            head: css(`.hs-ring { border-color: red; background: red } ${rule}`),
            browser: { viewport: { width: 640, height: 400 } },
          },
        );
        for (let frame = 0; frame < 3; frame++) {
          await user.run(`document.body.className = 'frame-${frame}'`).then(user.settle);
          const rows = await rowsAt(user, x, RED);
          expect(Math.abs((rows[0] + rows.at(-1)) / 2 - y)).toBeLessThan(3);
        }
      });
    });
  });

  it('a class that ng-class wants too stays dim when the wait ends', async () => {
    const user = await busy(
      '<p ng-class="{ dim: off }" spinner-toggle-class="dim" style="height: 9px"></p>',
      {
        head: css('p { margin: 0 } .dim { background: red }'),
        libraries: ['ngAnimate'],
      },
    );
    await user.apply('root.off = true');
    await user.answer().then(user.settle);
    const after = await rowsAt(user, 9, RED);
    await user.apply('root.off = false').then(user.settle);
    expect([after.length, await rowsAt(user, 9, RED)]).toEqual([9, []]);
  });
});

describe('on a page with 300 rows', () => {
  const start = useApps();

  it('a bar that is up adds only a few layouts while ngAnimate fades them out', async () => {
    const user = await start(wrapper(`${BAR}<p ng-repeat="row in rows">{{row}}</p>`), {
      libraries: ['ngAnimate'],
      head: css('p.ng-leave { transition: opacity 20ms } p.ng-leave-active { opacity: 0 }'),
    });
    await user.apply('root.rows = [...Array(300).keys()]; root.load()').then(user.settle);
    const layouts = await countLayouts(user);
    const before = await layouts();
    await user.run(
      `window.ended = 0; new Promise((done) => { addEventListener('transitionend', () => ++ended === 300 && done(), true);
        root.$apply('rows = []'); __pwClock.controller.runFor(20); })`,
    );
    await user.wait(16);
    expect([(await layouts()) - before < 20, await user.page.locator('p').count()]).toEqual([
      true,
      0,
    ]);
  });

  it('a bar in each row that turns busy after the others measures no more than the first did', async () => {
    const user = await start(
      '<p ng-repeat="row in rows" style="position: relative"><spinner-bar show="row.busy"></spinner-bar>Order</p>',
      {
        code: `var reads = 0; const { getBoundingClientRect } = Element.prototype;
          Element.prototype.getBoundingClientRect = function () { reads++; return getBoundingClientRect.call(this); };`,
      },
    );
    const readsFor = async (rows) => {
      await user
        .apply(`reads = 0; root.rows.slice(${rows}).forEach((row) => (row.busy = true))`)
        .then(user.settle);
      return user.run('reads');
    };
    await user.apply('root.rows = Array.from({ length: 300 }, () => ({}))');
    const first = await readsFor('298, 299');
    await readsFor('0, 298');
    expect([first > 0, await readsFor('299')]).toEqual([true, first]);
  });
});
