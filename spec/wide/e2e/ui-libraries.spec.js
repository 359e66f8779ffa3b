// The bar and the spinner beside the UI libraries that apps have.
const { useApps, whenBusy } = require('../../e2e/helpers/app');
const { BAR, css, threeFrom, rowsAt } = require('../../e2e/helpers/bars');
const { scroll } = require('../../e2e/helpers/layouts');
const { look } = require('../../e2e/helpers/pixels');

describe('the bar on the screen', () => {
  const start = useApps();
  const busy = whenBusy(start);

  Object.entries({
    uib: "get('$uibModal').open({ template: '<p style=\"height: 500px\"></p>', animation: false })",
    material:
      'get(\'$mdDialog\').show({ template: \'<md-dialog aria-label="A" style="width: 600px; height: 500px"></md-dialog>\' })',
    ionic: "get('$ionicPopup').show({ template: '<p style=\"height: 500px\"></p>' })",
  }).forEach(([library, open]) => {
    it(`lies beneath a dialog of ${library} in a panel, and over it on the window`, async () => {
      const user = await busy(
        `${BAR}<div style="height: 300px"></div><div style="position: relative; height: 200px">${BAR}</div>`,
        {
          libraries: [library],
          head: css('* { transition: none !important } .popup { animation: none !important }'),
        },
      );
      const before = await rowsAt(user);
      await user.apply(open).then(user.settle);
      expect([before, await rowsAt(user)]).toEqual([
        [...threeFrom(0), ...threeFrom(300)],
        threeFrom(0),
      ]);
    });
  });

  it("can be told from Ionic's blue header, and leaves no trace of that on a white page", async () => {
    const body = `<spinner-bar progress="0.5"></spinner-bar><div class="bar bar-positive" style="top: 0; left: 20%"></div>`;
    const picture = await look((await busy(body, { libraries: ['ionic'] })).page);
    expect([picture.at(400, 3)[0] - picture.at(900, 3)[0] > 60, picture.at(100, 3)]).toEqual([
      true,
      [255, 255, 255],
    ]);
  });

  it('is in sight in an md-content that was scrolled, and stays as that scrolls on', async () => {
    const user = await start(
      `<md-content id="list" style="top: 100px; height: 300px">${BAR}<div style="height: 2000px; width: 3000px"></div></md-content>`,
      { libraries: ['material'] },
    );
    await scroll(user, 'list', 0, 600);
    await user.apply('root.load()').then(user.settle);
    const seen = [await rowsAt(user)];
    for (const [x, y] of [
      [1500, 1700],
      [0, 0],
    ])
      seen.push(await scroll(user, 'list', x, y).then(() => rowsAt(user)));
    expect([seen, await user.run('[list.scrollWidth, list.scrollHeight]')]).toEqual([
      Array(3).fill(threeFrom(100)),
      [3000, 2000],
    ]);
  });
});

describe('the spinner on the screen', () => {
  const busy = whenBusy(useApps());

  it("has a ring that is two pixels thick at Bootstrap's font size", async () => {
    const user = await busy('<spinner></spinner>', { libraries: ['uib'] });
    expect(await user.run("document.querySelector('.hs-ring').clientLeft")).toBe(2);
  });
});
