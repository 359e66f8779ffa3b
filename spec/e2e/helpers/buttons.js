const axe = require('axe-core');

const inForm = (button) =>
  `<form ng-submit="save()"><input id="field" aria-label="Name"> ${button}</form>`;

/** Declares the specs that every kind of button must pass. Its markup has the id `go`. */
function describeButton(start, kind, { markup, libraries }) {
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

  it(`grows to fit its spinner-message, and never shrinks for it, on a ${kind}`, async () => {
    const user = await start(
      markup.replace('spinner-button', 'spinner-button spinner-message="{{text}}"'),
      { libraries },
    );
    const boxOf = (selector) => user.page.locator(selector).boundingBox();
    const idle = await boxOf('#go');
    await user.apply("root.text = 'Saving the whole order'");
    await user.click('#go');
    await user.wait(300);
    const [grown, text, ring] = [
      await boxOf('#go'),
      await boxOf('.hs-message'),
      await boxOf('.hs-ring'),
    ];
    await user.apply("root.text = 'Done'");
    await user.wait(50);
    expect([
      ring.x > grown.x - 4,
      text.x + text.width <= grown.x + grown.width + 1,
      grown.height,
      await boxOf('#go'),
    ]).toEqual([true, true, idle.height, grown]);
    await user.answer();
    await user.wait(500);
    expect(await boxOf('#go')).toEqual(idle);
  });
}

module.exports = { describeButton, inForm };
