const { useApps } = require('./helpers/app');
const { describeButton, inForm } = require('./helpers/buttons');

const BUTTON = '<button id="go" spinner-button ng-click="save()"><b>+</b> Save</button>';

describe('spinner-button with real input', () => {
  const start = useApps();

  describeButton(start, 'button', { markup: BUTTON });

  it('sends once for a double click whose first request is over before the second click', async () => {
    const user = await start(BUTTON);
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

  it("leaves an async handler's error to be reported, once", async () => {
    const errors = [];
    const user = await start(BUTTON, {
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

  Object.entries({
    'no look': ['', true],
    'a look with --hs-failed-color': ['style="--hs-failed-color: red"', false],
  }).forEach(([what, [on, same]]) => {
    it(`and the bar have ${what} after a failure`, async () => {
      const looks = [];
      for (const status of [200, 500]) {
        const user = await start(
          `<spinner-bar hide-delay="5s" progress="1"></spinner-bar>${BUTTON}`,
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
    const user = await start(inForm('<button id="go" spinner-button>Save</button>'));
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

  it('is free when its own work ends, though a click tracker has had no answer', async () => {
    const user = await start('<button id="go" spinner-button ng-click="save()">Save</button>');
    await user.run(
      `document.addEventListener('click', () => get('$http').post('/api/track', {}, { ignoreLoadingBar: true }))`,
    );
    await user.click('#go').then(user.settle);
    const answered = (await user.answer()).url();
    await user.settle();
    await user.click('#go').then(user.settle);
    expect([answered, await user.sent()]).toEqual([jasmine.stringContaining('/api/save'), 4]);
  });
});
