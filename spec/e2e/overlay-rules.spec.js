// What the overlay blocks and what it leaves usable. Each situation is followed by its nearest twin,
// which must go the other way.
const { ORDER, orders, useRules } = require('./helpers/overlay-rules');

const FULL = 'position: absolute; inset: 0; background: white; padding: 80px';
describe("the overlay's rules", () => {
  const situation = useRules();

  describe('for views', () => {
    const ROUTERS = {
      ngRoute: ['ng-view', (view) => `['$routeProvider', (p) => void p.when('/next', ${view})]`],
      uiRouter: [
        'ui-view',
        (view) => `['$stateProvider', (p) => void p.state('next', { url: '/next', ...${view} })]`,
      ],
    };

    Object.entries(ROUTERS).forEach(([library, [attribute, config]]) =>
      Object.entries({
        'a full-window view': `<div ${attribute} style="${FULL}"></div>`,
        'a fixed shell around a view': `<div style="${FULL}; position: fixed"><div ${attribute}></div></div>`,
      }).forEach(([what, body]) =>
        situation(`${what} of ${library} that fills 1.4 s into a request is covered`, {
          libraries: [library],
          body,
          code: `app.config(${config(`{ template: '${ORDER}' }`)});`,
          async play(user) {
            await user.apply('send()');
            await user.wait(1400);
            await user.apply("get('$location').path('/next')").then(user.settle);
            await user.click('#order');
            return [await user.isCovered('#order'), await orders(user)];
          },
          right: [true, 0],
        }),
      ),
    );

    situation(
      'the cover stays for its min-duration over a full-window view that a resolve has brought',
      {
        libraries: ['ngRoute'],
        body: `<div ng-view style="${FULL}"></div>`,
        code: `app.config(${ROUTERS.ngRoute[1](`{ template: '${ORDER}', resolve: { a: () => send() } }`)});`,
        async play(user) {
          await user.apply("get('$location').path('/next')");
          await user.wait(250);
          await user.answer();
          await user.wait(300);
          return [
            await user.isCovered('#order'),
            await user.wait(100).then(() => user.isCovered('#order')),
          ];
        },
        right: [true, false],
      },
    );

    Object.entries({
      'a full-window box that is no view': `<div ng-if="vm.open" style="${FULL}">${ORDER}</div>`,
      'a marked dialog with a view in it': `<div ng-if="vm.open" role="dialog" style="${FULL}">${ORDER}<p ui-view></p></div>`,
    }).forEach(([what, body]) =>
      situation(`${what}, which opens 1.4 s into a request, is usable`, {
        body,
        async play(user) {
          await user.apply('send()');
          await user.wait(1400);
          await user.apply('root.vm.open = true').then(user.settle);
          await user.click('#order');
          return orders(user);
        },
        right: 1,
      }),
    );
  });

  describe('for a double click', () => {
    async function clickAgain({ page }, clickCount) {
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
    }

    Object.entries({
      'places one order': [ORDER, 1],
      'places two on a button that is exempt': [ORDER.replace('id=', 'spinner-exempt id='), 2],
    }).forEach(([what, [body, right]]) =>
      situation(`a double click ${what}`, {
        body,
        play: (user) => user.click('#order', { clickCount: 2 }).then(() => orders(user)),
        right,
      }),
    );

    situation('the second click does nothing after quick work, and a third does', {
      body: ORDER,
      async play(user) {
        await user.click('#order');
        await user.answer();
        await user.wait(50);
        await clickAgain(user, 2);
        const afterTwo = await orders(user);
        await clickAgain(user, 3);
        await clickAgain(user, 4);
        return [afterTwo, await orders(user)];
      },
      right: [1, 2],
    });

    situation('a double click whose first click begins nothing still opens its row', {
      body: '<p id="row" ng-dblclick="send(1)">Order 1041</p>',
      play: (user) => user.click('#row', { clickCount: 2 }).then(() => orders(user)),
      right: 1,
    });

    situation('a double click still selects a word in a field whose focus begins a lookup', {
      body: '<input id="name" value="Harbourmasters" size="8" ng-focus="send()">',
      async play(user) {
        await user.click('#name', { clickCount: 2 });
        return user.run('getSelection().toString()');
      },
      right: 'Harbourmasters',
    });
  });

  describe('for fields', () => {
    Object.entries({
      'a pane that was there before is covered': ['', '', 0],
      'a list that opens as one types is usable': ['ng-if="vm.query"', '', 1],
      'a list that was there before, and that the box names, is usable': [
        '',
        'aria-controls="list"',
        1,
      ],
    }).forEach(([what, [onList, onBox, right]]) =>
      situation(`below a search box whose search is out, ${what}`, {
        body: `<div><input id="search" ${onBox} ng-model="$root.vm.query" ng-change="send()">
          <div id="list" ${onList} style="position: absolute; width: 400px; height: 300px">${ORDER}</div></div>`,
        async play(user) {
          await user.click('#search');
          await user.type('a').then(user.settle);
          await user.click('#order');
          return [await orders(user), await user.isCovered('#list')];
        },
        right: [right, !right],
      }),
    );

    const FORM = `<input id="name" ng-model="vm.name">
      <select id="side" ng-model="vm.side"><option>East<option>West</select>
      <input id="paid" type="checkbox" ng-model="vm.paid">
      <input type="radio" name="size" value="S" ng-model="vm.size"><input type="radio" name="size" value="L" ng-model="vm.size">
      ${ORDER} <input id="note" ng-model="vm.note">`;

    Object.entries({
      'during a poll each key reaches its field': [
        '#name',
        { name: 'a', side: 'West', paid: true, size: 'L', note: 'b' },
      ],
      'after a command no key reaches any': ['#text', {}],
    }).forEach(([name, [clicked, right]]) =>
      situation(name, {
        overlayOnly: true,
        body: `<p id="text">Text</p>${FORM}`,
        async play(user) {
          await user.click(clicked);
          await user.apply('send()').then(user.settle);
          await user.run("document.getElementById('name').focus()");
          for (const key of ['a', 'Tab', 'W', 'Tab', 'Space', 'Tab', 'ArrowRight', 'Tab', 'b'])
            await user.press(key);
          return user.vm();
        },
        right,
      }),
    );

    situation(
      'during a poll a check box is uncovered by the focus, and takes neither Enter nor the mouse',
      {
        overlayOnly: true,
        body: `<form ng-submit="send(1)">${FORM.replace(ORDER, '<button>Send</button>')}</form>`,
        async play(user) {
          await user.click('#name');
          await user.apply('send()').then(user.settle);
          for (const key of ['Tab', 'Tab', 'Enter']) await user.press(key);
          await user.settle();
          await user.click('#paid');
          return [
            await user.isCovered('#paid'),
            await user.isCovered('#side'),
            await user.vm(),
            await orders(user),
          ];
        },
        right: [false, true, {}, 0],
      },
    );
  });

  describe('for a region', () => {
    const panel = (host, content) =>
      `<div id="panel" ${host} style="height: 300px">${content}</div>`;

    situation('a menu of your own with z-index: 1 lies over the cover', {
      body: (host) =>
        `<div style="position: absolute; z-index: 1; padding: 40px; background: tan">${ORDER}</div>${panel(host, '<p style="position: relative">Text</p>')}`,
      async play(user) {
        await user.apply('send()').then(user.settle);
        await user.click('#order');
        return orders(user);
      },
      right: 1,
    });

    situation("the region's own raised content is covered, even if it comes during the wait", {
      body: (host) =>
        panel(
          host,
          `<p id="first" style="position: relative; z-index: 20">Text</p><p id="later" ng-if="vm.more" style="position: relative; z-index: 500">More</p>`,
        ),
      async play(user) {
        await user.apply('send()').then(user.settle);
        const first = await user.isCovered('#first');
        await user.apply('root.vm.more = true').then(user.settle);
        return [first, await user.isCovered('#later')];
      },
      right: [true, true],
    });

    Object.entries({
      'a host 3,000 px tall': ['', 3000, 'window', [410, 360]],
      'a tall host in a panel that scrolls': [
        'height: 400px; overflow: auto',
        3000,
        'outer',
        [300, 300],
      ],
      'a host that is all in sight': ['', 200, 'outer', [200, 200]],
    }).forEach(([what, [style, height, scroller, right]]) =>
      situation(`the ring is in the middle of what can be seen of ${what}`, {
        overlayOnly: true,
        head: '<style>body { margin: 100px 0 0 }</style>',
        body: (host) =>
          `<div id="outer" style="${style}"><div ${host} style="height: ${height}px"></div></div>`,
        async play(user) {
          const middle = async () =>
            Math.round((await user.middleOf('.hs-overlay > .hs-spinner'))[1]);
          await user.apply('send()').then(user.settle);
          const first = await middle();
          await user.run(`${scroller}.scrollTo(0, 900)`);
          // The browser tells of a scroll in its next frame, which this waits for.
          await user.page.screenshot({ clip: { x: 0, y: 0, width: 1, height: 1 } });
          return [first, await middle()];
        },
        right,
      }),
    );
  });
});
