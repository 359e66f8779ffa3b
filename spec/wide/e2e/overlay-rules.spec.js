const { ORDER, orders, useRules } = require('../../e2e/helpers/overlay-rules');

describe("the overlay's rules beside UI libraries", () => {
  const situation = useRules();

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

  situation(
    'an angular-strap multi-select that drops over the panel which it reloads takes a second tick',
    {
      libraries: ['strap'],
      body: (
        host,
      ) => `<button id="pick" bs-select data-multiple="1" data-animation="" ng-model="vm.berths" ng-change="send()"
        bs-options="berth for berth in ['A', 'B', 'C']"></button><div id="panel" ${host} style="height: 300px"></div>`,
      async play(user) {
        for (const selector of ['#pick', 'li:first-child a', 'li:last-child a'])
          await user.click(selector).then(user.settle);
        return [(await user.vm()).berths, await user.isCovered('#panel')];
      },
      right: [['A', 'C'], true],
    },
  );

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
});
