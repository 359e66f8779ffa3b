// The wider suite sweeps the variants of real UI kits.
const { useApps } = require('./helpers/app');
const { look } = require('./helpers/pixels');

const SIZE = '#go { width: 120px; height: 40px; border: 1px solid navy }';
const OUTLINE =
  '#go { color: navy; background: white } #go:hover { color: white; background: navy }';
const BUTTONS = {
  button: '<button id="go" spinner-button ng-click="save()">Save</button>',
  input: '<input id="go" type="button" value="Save" spinner-button ng-click="save()">',
};

describe("a busy button's ring", () => {
  const start = useApps();

  Object.entries(BUTTONS).forEach(([tag, markup]) => {
    async function pressed(css, attributes = '') {
      const user = await start(markup.replace('id=', `${attributes} id=`), {
        head: `<style>${SIZE} ${css}</style>`,
      });
      await user.click('#go').then(user.settle);
      // The browser reports the button's size in its next frame, and that has the ring laid out again.
      await look(user.page).then(user.settle);
      return user;
    }
    async function contrast(user) {
      await user.wait(16);
      return (await look(user.page)).contrastAt(...(await user.middleOf('#go')));
    }

    it(`is seen on an outline ${tag} as the mouse leaves it and comes back, though the page colours every span`, async () => {
      const user = await pressed(`${OUTLINE} span { color: white }`);
      await user.page.mouse.move(600, 400);
      const left = await contrast(user);
      await user.page.mouse.move(...(await user.middleOf('#go')));
      expect(left).withContext('left').toBeGreaterThan(7);
      expect(await contrast(user))
        .withContext('hovered')
        .toBeGreaterThan(7);
    });

    it(`is seen on an outline ${tag} that is disabled beneath the mouse`, async () => {
      const user = await pressed(
        `${OUTLINE} #go:disabled { color: navy; background: white }`,
        'ng-disabled="off"',
      );
      await user.apply('root.off = true');
      expect(await contrast(user)).toBeGreaterThan(7);
    });

    it(`keeps its colour on a ${tag} whose text turns clear in mid-wait`, async () => {
      const user = await pressed(
        '#go { color: white; background: gray } #go.clear { color: transparent }',
      );
      await user.run("go.classList.add('clear')");
      expect(await contrast(user)).toBeGreaterThan(3);
    });

    it(`is seen on a ${tag} whose text is clear once the mouse has left it`, async () => {
      const user = await pressed(
        '#go { color: transparent; background: navy } #go:hover { color: white }',
      );
      await user.page.mouse.move(600, 400);
      expect(await contrast(user)).toBeGreaterThan(7);
    });

    ['transparent', 'oklch(0.5 0.2 20 / 0)', 'color-mix(in srgb, red 0%, transparent)'].forEach(
      (clear) => {
        it(`is seen on a ${tag} whose text is ${clear}`, async () => {
          expect(
            await contrast(await pressed(`#go { color: ${clear}; background: white }`)),
          ).toBeGreaterThan(3);
        });
      },
    );
  });
});
