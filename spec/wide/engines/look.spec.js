// The main cases of spec/e2e/bar.spec.js and spinner.spec.js, by what is on the screen.
const { seekAnimations } = require('../../e2e/helpers/pixels');
const { inEachEngine } = require('./pages');

const BAR = '<spinner-bar progress="1"></spinner-bar>';
const threeFrom = (top) => [top, top + 1, top + 2];

inEachEngine('on the screen', ({ start, run, apply, until, glance, look }) => {
  async function busy(body, rules = '', options) {
    await start(body, { head: `<style>body { margin: 0 } ${rules}</style>`, ...options });
    await apply('root.load()');
    await until("!!document.querySelector('.hs-bar:not([hidden]), .hs-spinner:not([hidden])')");
  }

  /** A screenshot may be of a frame from before the last change, so this looks until they agree. */
  async function expectRows(wanted) {
    const middle = await run('innerWidth / 2');
    let rows;
    for (let shots = 0; shots < 50 && String(rows) !== String(wanted); shots++)
      rows = (await look()).rowsOf(middle);
    expect(rows).toEqual(wanted);
  }

  it("the bar goes where the page's top or bottom says", async () => {
    await busy(BAR, 'spinner-bar { top: 50px }');
    await expectRows(threeFrom(50));
    await busy(
      `<div style="position: relative; height: 100px">${BAR}</div>`,
      '.hs-bar { bottom: 0 }',
    );
    await expectRows(threeFrom(97));
  });

  it("a panel's bar lies beneath a $uibModal, and the window's over it", async () => {
    await busy(`${BAR}<div style="position: relative; top: 100px; height: 90px">${BAR}</div>`, '', {
      libraries: ['uib'],
    });
    await expectRows([...threeFrom(0), ...threeFrom(100)]);
    await apply(
      `get('$uibModal').open({ template: '<p style="height: 300px"></p>', animation: false })`,
    );
    await until("!!document.querySelector('.modal-content p')");
    await expectRows(threeFrom(0));
  });

  it("the window's bar lies over a native dialog", async () => {
    await busy(
      `${BAR}<dialog id="box"><button>OK</button></dialog>`,
      '::backdrop { background: #0008 }',
    );
    await run('box.showModal()');
    await until("!!document.querySelector(':popover-open')");
    await expectRows(threeFrom(0));
  });

  it('the bar stays in sight in a panel that scrolls', async () => {
    await busy(
      `<div id="list" style="position: relative; top: 40px; height: 200px; overflow: auto">${BAR}<p style="height: 2000px"></p></div>`,
    );
    await run(
      "addEventListener('scroll', () => (window.scrolled = true), true); list.scrollTop = 600",
    );
    await until('window.scrolled');
    await expectRows(threeFrom(40));
  });

  it('a bar that the page has fixed stays at the top as its wrapper scrolls', async () => {
    await busy(
      `<div style="position: relative; height: 3000px">${BAR}</div>`,
      '.hs-bar { position: fixed }',
    );
    await run("addEventListener('scroll', () => (window.scrolled = true)); scrollTo(0, 150)");
    await until('window.scrolled');
    await expectRows(threeFrom(0));
  });

  /** Where the ring has this colour, down its middle, when the page has stopped it at an angle. */
  async function inkOfRing(rules, turn, colour) {
    await busy(
      '<div class="app"><spinner style="display: flex; --hs-size: 48px"></spinner></div>',
      `${rules} .hs-ring::before { animation: none; transform: rotate(${turn}turn) }`,
    );
    let rows = [];
    for (let shots = 0; shots < 50 && !rows.length; shots++)
      rows = (await glance()).rowsOf(24, colour);
    return rows;
  }

  it('the ring has one arc under a border of its own', async () => {
    const rule = '.hs-ring { border: 5px solid rgba(0, 0, 0, 0.1); border-top-color: red }';
    const rows = await inkOfRing(rule, 0.5, [255, 0, 0]);
    const [, greenAtTop] = (await glance()).at(24, 2);
    expect([rows[0] >= 42, greenAtTop > 200]).toEqual([true, true]);
  });

  it('the ring keeps its size under a reset of box-sizing', async () => {
    const rows = await inkOfRing('.app *::before { box-sizing: border-box }', 0, [0, 0, 0]);
    expect(rows.at(-1) - rows[0]).toBeGreaterThanOrEqual(45);
  });

  it('the ring turns its gap, and brings no scrollbar', async () => {
    await busy(
      '<div id="box" style="float: left; overflow: auto; --hs-size: 50px"><spinner style="display: flex"></spinner></div>',
    );
    // WebKit may go on drawing a paused animation where it was, so this watches the running one.
    const gaps = new Set();
    for (let shots = 0; shots < 150 && gaps.size < 2; shots++) {
      const ink = (await glance()).columnsOf(25, [0, 0, 0]);
      const [left, right] = [ink.some((x) => x < 10), ink.some((x) => x > 40)];
      if (left !== right) gaps.add(left ? 'right' : 'left');
    }
    await run(`(${seekAnimations})(100)`);
    expect([
      [...gaps].sort(),
      await run('[box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]'),
    ]).toEqual([
      ['left', 'right'],
      [0, 0],
    ]);
  });

  it('the ring is round in a flex row, and a row gets no further column', async () => {
    await busy(`<spinner style="display: flex; width: 100px; font-size: 32px" spinner-message="A long message"></spinner>
      <table style="width: 600px; border-spacing: 0"><tr><td>A<td id="last">B<tr spinner spinner-message="Adding"><td colspan="2">Wait</table>`);
    expect(
      await run(
        "[document.querySelector('.hs-ring').offsetWidth, Math.round(last.getBoundingClientRect().right)]",
      ),
    ).toEqual([32, 600]);
  });
});
