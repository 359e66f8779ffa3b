// Where input once got past the overlay, or was kept from what it was meant for. Each situation is
// followed by its nearest twin, which must go the other way.
const { useSituations } = require('../../e2e/helpers/situations');

const ORDER = '<button id="order" ng-click="$root.send(1)">Place order</button>';
const FULL = 'position: absolute; inset: 0; background: white; padding: 80px';
const orders = async (user) => (await user.run('posted')).filter((each) => each === 1).length;

describe("the overlay's corrected rules", () => {
  const declare = useSituations();
  const situation = (name, details) => declare(name, { blockers: ['overlay'], ...details });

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

    situation("Ionic's ion-nav-view is covered as a host, and works again afterwards", {
      libraries: ['ionic'],
      body: (host) => `<ion-nav-view ${host}></ion-nav-view>`,
      code: `app.config(['$stateProvider', (p) => void p.state('first', { template: '<ion-view><ion-content>${ORDER}</ion-content></ion-view>' })]);`,
      async play(user) {
        await user.apply("get('$state').go('first')").then(user.settle);
        await user.apply('send()').then(user.settle);
        await user.click('#order');
        const during = [await user.isCovered('#order'), await orders(user)];
        await user.answer().then(user.settle);
        await user.click('#order');
        return [during, await orders(user)];
      },
      right: [[true, 0], 1],
    });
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

  describe('for dialogs', () => {
    const PLEASE_WAIT = `<div class="modal" ng-style="vm.open && { display: 'block' }">
      <div class="modal-dialog"><p class="modal-content">Please wait <button id="stop" ng-click="vm.stops = vm.stops + 1">Stop</button></p></div></div>`;

    Object.entries({
      'Enter and Space do not pay again beneath it': ['', {}],
      'they work its own button': ['stop', { stops: 2 }],
    }).forEach(([what, [focus, vm]]) =>
      situation(`a "please wait" dialog opens 1.5 s after Pay: ${what}`, {
        overlayOnly: true,
        libraries: ['uib'],
        body: ORDER + PLEASE_WAIT,
        async play(user) {
          await user.click('#order');
          await user.wait(1500);
          await user.apply('root.vm.open = true').then(user.settle);
          await user.run(`document.getElementById('${focus}')?.focus()`);
          for (const key of ['Enter', 'Space']) await user.press(key);
          return [await orders(user), await user.vm()];
        },
        right: [1, { open: true, ...vm }],
      }),
    );

    /** Answers the request for `/dialog.html` when the returned function is called. */
    async function holdTemplate({ page, until, run }) {
      let route;
      await page.route('**/dialog.html', (each) => (route = each));
      return async () => {
        while (!route) await run('0');
        await route.fulfill({ contentType: 'text/html', body: ORDER });
        await until("!!document.getElementById('order')");
      };
    }
    const OPEN = "get('$uibModal').open({ templateUrl: '/dialog.html', animation: false })";

    situation('a dialog whose template takes 1.2 s cannot be saved before its record is in', {
      libraries: ['uib'],
      body: '',
      async play(user) {
        const deliver = await holdTemplate(user);
        await user.apply(`${OPEN}; send()`);
        await user.wait(1200);
        await deliver().then(user.settle);
        await user.click('#order');
        const early = await orders(user);
        await user.answer().then(user.settle);
        await user.click('#order');
        return [early, await orders(user)];
      },
      right: [0, 1],
    });

    situation("ng-idle's warning, whose template is fetched during a long request, is usable", {
      libraries: ['uib', 'ngIdle'],
      body: '',
      code: `app.config(['IdleProvider', (p) => { p.idle(3); p.timeout(600); p.keepalive(false); }])
        .run(['$rootScope', 'Idle', (scope, Idle) => { Idle.watch(); scope.$on('IdleStart', () => ${OPEN}); }]);`,
      async play(user) {
        const deliver = await holdTemplate(user);
        await user.apply('send()');
        await user.wait(3500);
        await deliver().then(user.settle);
        await user.click('#order');
        return orders(user);
      },
      right: 1,
    });

    Object.entries({ fails: [500, true], succeeds: [200, false] }).forEach(
      ([what, [status, usable]]) =>
        situation(
          `a sweetalert2 box that opens as one of two requests ${what} is ${usable ? 'usable' : 'blocked'}`,
          {
            libraries: ['sweetalert2'],
            body: '',
            async play(user) {
              await user.apply(`const tell = () => void Swal.fire({ title: 'Note', animation: false }).then(() => (window.dismissed = true));
            send().then(tell, tell); send()`);
              await user.wait(500);
              await user.answer({}, status).then(user.settle);
              await user.click('.swal2-confirm').then(user.settle);
              return user.run('!!window.dismissed');
            },
            right: usable,
          },
        ),
    );

    situation('a dialog that loads its record after an earlier wait has failed is blocked', {
      libraries: ['uib'],
      body: '',
      async play(user) {
        await user.apply('send().catch(angular.noop)');
        await user.wait(250);
        await user.answer({}, 500);
        await user.wait(50);
        await user
          .apply(`send(); get('$uibModal').open({ template: '${ORDER}', animation: false })`)
          .then(user.settle);
        await user.click('#order');
        return orders(user);
      },
      right: 0,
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
    const panel = (host, content = '') =>
      `<div id="panel" ${host} style="height: 300px">${content}</div>`;

    situation(
      'an angular-strap multi-select that drops over the panel which it reloads takes a second tick',
      {
        libraries: ['strap'],
        body: (
          host,
        ) => `<button id="pick" bs-select data-multiple="1" data-animation="" ng-model="vm.berths" ng-change="send()"
        bs-options="berth for berth in ['A', 'B', 'C']"></button>${panel(host)}`,
        async play(user) {
          for (const selector of ['#pick', 'li:first-child a', 'li:last-child a'])
            await user.click(selector).then(user.settle);
          return [(await user.vm()).berths, await user.isCovered('#panel')];
        },
        right: [['A', 'C'], true],
      },
    );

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
