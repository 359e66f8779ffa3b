const axe = require('axe-core');
const { useApps } = require('./helpers/app');

const inForm = (button) =>
  `<form ng-submit="save()"><input id="field" aria-label="Name"> ${button}</form>`;
const BUTTONS = {
  button: { markup: '<button id="go" spinner-button ng-click="save()"><b>+</b> Save</button>' },
  link: {
    markup: '<a id="go" href="" class="btn btn-default" spinner-button ng-click="save()">Save</a>',
    libraries: ['bootstrap'],
  },
  'submit button': {
    markup: inForm(
      '<button id="go" class="btn btn-success" style="background: #176117" spinner-button>Save</button>',
    ),
    libraries: ['bootstrap'],
  },
  'input[type=submit]': {
    markup: inForm(
      '<input id="go" type="submit" class="btn btn-primary" value="Save" spinner-button>',
    ),
    libraries: ['bootstrap'],
  },
  'md-button': {
    markup:
      '<md-button id="go" class="md-raised md-primary" spinner-button ng-click="save()">Save</md-button>',
    libraries: ['material'],
  },
  'element that ngAria makes a button': {
    markup: '<span id="go" spinner-button ng-click="save()">Save the order</span>',
    libraries: ['material'],
  },
};

describe('spinner-button with real input', () => {
  const start = useApps();

  Object.entries(BUTTONS).forEach(([kind, { markup, libraries }]) => {
    describe(`on a ${kind}`, () => {
      let user;
      beforeEach(
        async () =>
          (user = await start(`<main><h1>Order</h1>${markup}<p id="below">Below</p></main>`, {
            libraries,
          })),
      );
      const boxes = () =>
        Promise.all(['#go', '#below'].map((id) => user.page.locator(id).boundingBox()));

      it('sends once for a double click and more keys, keeps its size and the focus, and comes back after a failure', async () => {
        const before = await boxes();
        await user.click('#go', { clickCount: 2 });
        await user.press('Enter');
        await user.wait();
        await user.press('Space');
        await user.click('#go');
        const [ring, middle] = [await user.middleOf('.hs-ring'), await user.middleOf('#go')];
        expect([
          await user.sent(),
          await boxes(),
          await user.focused(),
          ring.map((at, axis) => Math.abs(at - middle[axis]) < 1.5),
        ]).toEqual([1, before, 'go', [true, true]]);
        await user.answer({}, 500);
        await user.wait(400);
        await user.press('Enter');
        expect(await user.sent()).toBe(2);
      });

      it('sends once for a held Enter, even when the work is quick', async () => {
        await user.page.focus('#go');
        await user.page.keyboard.down('Enter');
        await user.page.keyboard.down('Enter');
        await user.answer();
        await user.wait(30);
        await user.page.keyboard.down('Enter');
        await user.page.keyboard.up('Enter');
        expect(await user.sent()).toBe(1);
      });

      it('is clean under axe-core while it spins, and keeps its name', async () => {
        await user.click('#go');
        await user.wait();
        await user.page.clock.resume();
        await user.run(axe.source);
        const { violations } = await user.run('axe.run()');
        const role = kind === 'link' ? 'link' : 'button';
        expect([
          violations.map(({ id }) => id),
          await user.page.getByRole(role, { name: /Save/, disabled: true }).count(),
        ]).toEqual([[], 1]);
      });
    });
  });

  it('sends once for a double click whose first request is over before the second click', async () => {
    const user = await start(BUTTONS.button.markup);
    await user.click('#go');
    await user.answer();
    await user.wait(50);
    await user.page.mouse.down({ clickCount: 2 });
    await user.page.mouse.up({ clickCount: 2 });
    const once = await user.sent();
    await user.click('#go');
    expect([once, await user.sent()]).toEqual([1, 2]);
  });

  it('stops Enter in its form, though another button comes first, and lets typing go on', async () => {
    const user = await start(
      inForm(
        '<button id="first" spinner-button>Draft</button> <button id="go" spinner-button>Send</button>',
      ),
    );
    await user.click('#go');
    await user.click('#field');
    await user.type('ab\n');
    await user.wait();
    expect([
      await user.sent(),
      await user.page.inputValue('#field'),
      await user.page.locator('#first .hs-ring').count(),
      await user.page.locator('#go .hs-ring').count(),
    ]).toEqual([1, 'ab', 0, 1]);
  });

  it('spins for Enter in its form', async () => {
    const user = await start(BUTTONS['submit button'].markup);
    await user.click('#field');
    await user.type('\n\n');
    await user.wait();
    expect([
      await user.sent(),
      await user.page.isVisible('#go .hs-ring'),
      await user.focused(),
    ]).toEqual([1, true, 'field']);
  });

  Object.entries({ throws: 'fail()', 'starts nothing': 'vm.other = 1' }).forEach(
    ([what, statement]) => {
      it(`takes the next click at once after a handler that ${what}`, async () => {
        const user = await start(
          `<button id="go" spinner-button ng-click="vm.n = vm.n + 1; ${statement}">Go</button>`,
        );
        await user.run("void (root.fail = () => JSON.parse('{'))");
        await user.click('#go', { clickCount: 2 });
        expect([(await user.vm()).n, await user.page.getAttribute('#go', 'aria-disabled')]).toEqual(
          [2, null],
        );
      });
    },
  );
});
