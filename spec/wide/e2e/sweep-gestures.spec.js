// Every gesture whose first half can start a request, under each blocker. One that began before the
// block finishes once, and one that begins under it does nothing.
const { useApps } = require('../../e2e/helpers/app');
const { BLOCKERS, startUnder } = require('../../e2e/helpers/blockers');
const { POINTERS } = require('../../e2e/helpers/gestures');

/** Each event that may start the check, and the element that listens for it. */
const STARTERS = {
  blur: 'field',
  change: 'field',
  focusin: 'area',
  pointerdown: 'area',
  mousedown: 'area',
  mouseup: 'area',
  touchstart: 'area',
  touchend: 'area',
};

const TARGETS = {
  'a submit button': '<button id="go">Save</button>',
  'a link': `<a id="go" href="" ng-click="send('act')">Save</a>`,
  'a check box': `<input id="go" type="checkbox" ng-model="vm.paid" ng-change="send('act')">`,
  'a label': `<label id="go" for="paid">Paid</label> <input id="paid" type="checkbox" ng-model="vm.paid" ng-change="send('act')">`,
};

describe('a gesture that starts a check', () => {
  const start = useApps();

  Object.entries(BLOCKERS).forEach(([name, blocker]) =>
    describe(`under ${name}`, () => {
      async function filledIn(starter, target = TARGETS['a submit button'], browser) {
        const user = await startUnder(start, blocker, {
          body: `<form ng-submit="send('act')"><input id="field"> <span id="area">${target}</span></form>`,
          browser,
        });
        await user.click('#field');
        await user.type('B7');
        await user.run(
          `${STARTERS[starter]}.addEventListener('${starter}', () => root.$apply("send('check')"), { once: true })`,
        );
        return user;
      }

      async function expectPosted(user, posted) {
        await user.settle();
        expect({
          posted: await user.run('posted'),
          text: await user.page.inputValue('#field'),
        }).toEqual({ posted, text: 'B7' });
      }

      function itFinishesOnce(pointer, starter, ms, target = 'a submit button') {
        it(`on ${starter} finishes once, for a press of ${ms} ms by ${pointer} on ${target}`, async () => {
          const user = await filledIn(
            starter,
            TARGETS[target],
            pointer === 'finger' ? { hasTouch: true } : undefined,
          );
          await POINTERS[pointer](user, '#go', ms);
          await user.settle();
          await POINTERS[pointer](user, '#go', ms);
          await expectPosted(user, ['check', 'act']);
        });
      }

      Object.keys(STARTERS).forEach((starter) =>
        [80, 450].forEach((ms) => {
          if (!starter.startsWith('touch')) itFinishesOnce('mouse', starter, ms);
          itFinishesOnce('finger', starter, ms);
        }),
      );

      Object.keys(TARGETS)
        .slice(1)
        .forEach((target) =>
          Object.keys(POINTERS).forEach((pointer) => itFinishesOnce(pointer, 'blur', 450, target)),
        );

      Object.entries({
        Ionic: ['', ['ionic']],
        'a handler that prevents the mouse events': [
          'ontouchend="event.preventDefault(); this.click()"',
        ],
      }).forEach(([maker, [handler, libraries]]) => {
        it(`by a tap whose click is made by ${maker} leaves no press for the next tap`, async () => {
          const user = await startUnder(start, blocker, {
            body: `<button id="go" ${handler} ng-click="send('act')">Save</button>`,
            libraries,
            browser: { hasTouch: true },
          });
          for (let tap = 0; tap < 2; tap++)
            await POINTERS.finger(user, '#go', 80).then(() => user.wait(300));
          expect(await user.run('posted')).toEqual(['act']);
        });
      });

      it('on blur finishes once for a double click', async () => {
        const user = await filledIn('blur');
        await POINTERS.mouse(user, '#go', 80);
        await POINTERS.mouse(user, '#go', 80, { clickCount: 2 });
        await expectPosted(user, ['check', 'act']);
      });

      it('on blur finishes once for a press that outlasts the check and meets a second', async () => {
        const user = await filledIn('blur');
        await user.page.mouse.move(...(await user.middleOf('#go')));
        await user.page.mouse.down();
        await user.answer().then(user.settle);
        await user.apply("send('poll')").then(user.settle);
        await user.page.mouse.up();
        await expectPosted(user, ['check', 'poll', 'act']);
      });

      it('on change finishes once for Enter', async () => {
        const user = await filledIn('change');
        await user.press('Enter').then(user.settle);
        await user.press('Enter');
        await expectPosted(user, ['check', 'act']);
      });

      it('by Tab leaves no press for the mouse or for Space', async () => {
        const user = await filledIn('blur');
        await user.press('Tab').then(user.settle);
        await user.press('Space');
        await POINTERS.mouse(user, '#go', 80);
        await expectPosted(user, ['check']);
      });

      it('and is dragged off its button leaves no press for a key or for the next click', async () => {
        const user = await filledIn('blur');
        await user.page.mouse.move(...(await user.middleOf('#go')));
        await user.page.mouse.down().then(user.settle);
        await user.page.mouse.move(600, 400);
        await user.page.mouse.up();
        await user.press('Enter');
        await user.click('#go');
        await expectPosted(user, ['check']);
      });

      it('and opens a select, which swallows the release, leaves no press for the next click', async () => {
        const user = await filledIn(
          'blur',
          `<select id="pick"><option>a<option>b</select> ${TARGETS['a submit button']}`,
        );
        await user.click('#pick').then(user.settle);
        await user.press('Escape');
        await user.click('#go');
        await expectPosted(user, ['check']);
      });
    }),
  );

  it("keeps its click where the overlay's own template comes to lie over the button", async () => {
    const user = await start(`<p><input id="field" ng-blur="load()"></p>
      <p spinner-overlay spinner-template="wait" style="text-align: center"><button id="go" ng-click="save()">Save</button></p>
      <script type="text/ng-template" id="wait">Checking the berth</script>`);
    await user.click('#field');
    await POINTERS.mouse(user, '#go', 450);
    expect(await user.sent()).toBe(2);
  });

  it('is still stopped by another overlay that it began under', async () => {
    const user =
      await start(`<div spinner-overlay show="vm.outer"><div spinner-overlay spinner-block="now">
      <button id="go" ng-mousedown="load()" ng-click="save()">Save</button></div></div>`);
    await user.apply('root.vm.outer = true');
    await POINTERS.mouse(user, '#go', 450);
    expect(await user.sent()).toBe(1);
  });
});
