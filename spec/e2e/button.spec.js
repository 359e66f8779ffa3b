const axe = require('axe-core');
const { useApps } = require('./helpers/app');
const { styleOf } = require('./helpers/browser');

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

  Object.entries({
    'a second submit button': ['<button id="other">Save and close</button>', 1],
    'a submit button outside the form': [
      '</form><input id="other" type="submit" form="order"><form>',
      1,
    ],
    'a button that submits nothing': [
      '<button id="other" type="button" ng-click="load()">Preview</button>',
      2,
    ],
  }).forEach(([kind, [other, sent]]) => {
    it(`while it sends its form, ${kind} ${sent > 1 ? 'works' : 'does nothing'}`, async () => {
      const user = await start(
        inForm(`<button id="go" spinner-button>Save</button> ${other}`).replace(
          '<form',
          '<form id="order"',
        ),
      );
      await user.click('#go');
      await user.click('#other');
      await user.page.focus('#other');
      if (sent === 1) await user.press('Space');
      expect(await user.sent()).toBe(sent);
    });
  });

  it('lets Enter submit the form while it is a busy type="button"', async () => {
    const user = await start(
      inForm(
        '<button id="go" type="button" spinner-button ng-click="load()">Preview</button> <button>Save</button>',
      ),
    );
    await user.click('#go');
    await user.click('#field');
    await user.press('Enter');
    expect(await user.sent()).toBe(2);
  });

  it('with hide-delay takes no Enter while its modal fades out after a quick save', async () => {
    const user = await start('', {
      libraries: ['uib', 'ngAnimate'],
      head: '<style>.modal.fade { transition-duration: 9s }</style>',
    });
    await user.apply(`root.send = () => get('$http').post('/api/a').then(modal.close);
      window.modal = get('$uibModal').open({ template: '<form ng-submit="$root.send()"><input id="field"><button spinner-button hide-delay="500">Save</button></form>' })`);
    await user.wait();
    await user.page.focus('#field');
    await user.press('Enter');
    await user.answer();
    await user.wait(100);
    await user.press('Enter');
    expect([await user.focused(), await user.sent()]).toEqual(['field', 1]);
  });

  it("leaves an async handler's error to be reported, once", async () => {
    const errors = [];
    const user = await start(BUTTONS.button.markup, {
      browser: { onError: ({ message }) => errors.push(message) },
    });
    await user.run("void (root.save = async () => { await 0; throw new Error('No berth'); })");
    await user.click('#go');
    await user.until(() => errors.length);
    await user.wait();
    expect([errors, await user.page.getAttribute('#go', 'aria-disabled')]).toEqual([
      ['No berth'],
      null,
    ]);
  });

  it('follows a request from a promise callback of a listener that runs no digest', async () => {
    const user = await start(
      `<button id="go" spinner-button onclick="get('$q').when().then(root.save)">Save</button>`,
    );
    await user.click('#go');
    await user.wait();
    await user.click('#go');
    await user.wait();
    expect(await user.sent()).toBe(1);
  });

  it('has a ring that can be seen on an icon button with font-size: 0', async () => {
    const user = await start(
      '<button id="go" style="font-size: 0; width: 32px; height: 32px" spinner-button ng-click="save()">Save</button>',
    );
    await user.click('#go');
    await user.wait();
    expect(await user.page.$eval('.hs-ring', (ring) => ring.offsetWidth)).toBe(16);
  });

  it('keeps the corners of an input that is last in a Bootstrap btn-group', async () => {
    const group =
      '<span class="btn-group"><a class="btn btn-default">Back</a><input id="go" type="submit" class="btn btn-primary" spinner-button></span>';
    const user = await start(inForm(group), { libraries: ['bootstrap'] });
    await user.click('#go');
    await user.wait();
    expect([
      await styleOf(user.page, '#go', 'borderTopRightRadius'),
      await user.page.isVisible('.hs-ring'),
    ]).toEqual(['4px', true]);
  });

  Object.entries(BUTTONS).forEach(([kind, { markup, libraries }]) => {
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
  });

  Object.entries({
    'no look': ['', true],
    'a look with --hs-failed-color': ['style="--hs-failed-color: red"', false],
  }).forEach(([what, [on, same]]) => {
    it(`and the bar have ${what} after a failure`, async () => {
      const looks = [];
      for (const status of [200, 500]) {
        const user = await start(
          `<spinner-bar hide-delay="5s" progress="1"></spinner-bar>${BUTTONS.button.markup}`,
          { on },
        );
        await user.click('#go');
        await user.wait();
        await user.answer({}, status);
        await user.settle();
        const shoot = (y, height) =>
          user.page.screenshot({ animations: 'disabled', clip: { x: 0, y, width: 200, height } });
        looks.push([await shoot(0, 3), await shoot(5, 40)]);
      }
      expect(looks[0].map((picture, part) => picture.equals(looks[1][part]))).toEqual([same, same]);
    });
  });

  ['uiRouter', 'uiRouter0'].forEach((router) =>
    Object.entries({
      'ui-sref': ['ui-sref="slow"', true],
      href: ['href="#!/slow"', true],
      "a timer of the app's own": ['href="" ng-click="later()"', false],
    }).forEach(([way, [attributes, spins]]) => {
      it(`${spins ? 'follows' : 'leaves'} a route change of ${router} by ${way}`, async () => {
        const code = `app.config(['httpSpinnerProvider', '$stateProvider', (spinner, states) => {
          spinner.follow('routes');
          states.state('slow', { url: '/slow', resolve: { a: ['$http', ($http) => $http.get('/api/a')] } });
        }]).run(['$rootScope', '$timeout', '$state', (scope, $timeout, $state) =>
          (scope.later = () => void $timeout(() => $state.go('slow'), 20))]);`;
        const user = await start(`<a id="go" spinner-button ${attributes}>Go</a>`, {
          libraries: [router],
          code,
        });
        const rings = () => user.run("document.querySelectorAll('#go .hs-ring').length");
        await user.click('#go').then(user.settle);
        const during = await rings();
        await user.answer().then(user.settle);
        expect([during, await rings()]).toEqual([+spins, 0]);
      });
    }),
  );

  Object.entries({
    'the browser itself posts': ['', [1, 2]],
    'a handler takes, and that starts nothing': ['onsubmit="return false"', [2, 3]],
  }).forEach(([what, [handler, counts]]) => {
    it(`sends a form that ${what} ${counts[0]} time(s) for a double click, and again for the next click`, async () => {
      const user = await start(`<form action="/post" method="post" target="frame" ${handler}>
        <button id="go" spinner-button>Pay</button></form><iframe name="frame"></iframe>`);
      await user.run("window.submits = 0; addEventListener('submit', () => submits++)");
      await user.click('#go', { clickCount: 2 });
      const first = await user.run('submits');
      await user.click('#go');
      expect([first, await user.run('submits')]).toEqual(counts);
    });
  });

  it('keeps its height and its line when it is an inline element that grows for its message', async () => {
    const user =
      await start(`<p style="font: 16px/40px serif"><a id="go" style="padding: 4px; background: tan"
      spinner-button spinner-message="Saving the whole order" ng-click="save()">Save</a></p><p id="below">Below</p>`);
    const sizes = async () => [(await user.boxOf('#go')).height, await user.boxOf('#below')];
    const idle = await sizes();
    await user.click('#go').then(user.settle);
    expect([await sizes(), (await user.boxOf('#go')).width > 100]).toEqual([idle, true]);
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
