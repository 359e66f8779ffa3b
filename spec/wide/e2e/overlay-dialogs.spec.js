const { useApps } = require('../../e2e/helpers/app');

const on = 'spinner-overlay';
const PAGE = '<button id="load" ng-click="load()">Load</button>';
const ASK =
  '<input id="name" ng-model="$root.vm.name"><button id="ok" ng-click="$root.confirm()">OK</button>';
const BOX = 'background: white; padding: 40px';

/** Each has its markup, and the code that opens and closes it. */
const DIALOGS = {
  $uibModal: {
    libraries: ['uib'],
    open: `window.modal = get('$uibModal').open({ template: '${ASK}', animation: false })`,
    close: 'modal.close()',
  },
  'a Bootstrap modal': {
    libraries: ['bootstrap'],
    markup: `<div id="box" class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${ASK}</div></div></div>`,
    open: "$('#box').modal()",
    close: "$('#box').modal('hide')",
  },
  $mdDialog: {
    libraries: ['material'],
    head: '<style>md-dialog { transition: none !important }</style>',
    open: `get('$mdDialog').show({ template: '<md-dialog aria-label="Ask">${ASK}</md-dialog>' })`,
    close: "get('$mdDialog').hide()",
  },
  'a native modal dialog': {
    markup: `<dialog id="box">${ASK}</dialog>`,
    open: 'box.showModal()',
    close: 'box.close()',
  },
  'a native dialog that is not modal': {
    markup: `<dialog id="box">${ASK}</dialog>`,
    open: 'box.show()',
    close: 'box.close()',
    modeless: true,
  },
  'a home-made dialog with no role': {
    markup: `<div ng-show="vm.open"><div style="position: fixed; inset: 0; background: #0008"></div><div style="position: fixed; top: 40px; left: 200px; ${BOX}">${ASK}</div></div>`,
    open: 'root.vm.open = true',
    close: 'root.vm.open = false',
  },
};

/** An interceptor that holds each request, or each response, until the user confirms. */
const holding = (hook, { open = '', close = '' }) => `
  app.config(['$httpProvider', (p) => void p.interceptors.push(['$q', ($q) => ({
    ${hook}: (value) => value.cache ? value : $q((resolve) => { root.confirm = () => { ${close}; resolve(value); }; ${open}; }),
  })])]);`;

describe('an overlay on body', () => {
  const start = useApps();

  async function signIn(user) {
    await user.until(
      async () => (await user.page.isVisible('#ok')) && !(await user.isCovered('#ok')),
    );
    await user.click('#name');
    await user.type('z');
    await user.press('Tab');
    expect([(await user.vm()).name, await user.focused()]).toEqual(['z', 'ok']);
    await user.click('#ok');
  }

  const coverIsBack = (user) => user.until(() => user.isCovered('#load'));

  Object.entries(DIALOGS).forEach(([kind, dialog]) => {
    const { markup = '', libraries, head, open, close, modeless } = dialog;
    const startWith = (code) => start(PAGE + markup, { on, libraries, head, code });

    async function openFirst(user) {
      await user.apply(open);
      await user.until(() => user.page.isVisible('#ok'));
      await user.wait(600);
    }

    it(`lets the user sign in with ${kind} that a request hook opens and waits for`, async () => {
      const user = await startWith(holding('request', dialog));
      await user.click('#load');
      await user.wait(600);
      if (modeless) expect(await user.isCovered('#load')).toBe(true);
      await signIn(user);
      await coverIsBack(user);
      expect(await user.sent()).toBe(1);
    });

    it(`uncovers ${kind} that opens late, while a request is on the wire`, async () => {
      const user = await startWith();
      await user.click('#load');
      await user.wait(1000);
      await user.apply(`root.confirm = () => { ${close} }; ${open}`);
      await user.wait(600);
      await signIn(user);
      await coverIsBack(user);
    });

    it(`leaves ${kind} that was open usable while an interceptor holds all that is pending`, async () => {
      const user = await startWith(holding('request', {}));
      await openFirst(user);
      await user.apply('root.load()');
      await user.wait();
      await signIn(user);
      await user.until(() => user.isCovered('#ok'));
      expect(await user.sent()).toBe(1);
    });

    it(`covers and blocks ${kind} that is saved from, speaks, and leaves the focus there`, async () => {
      const user = await startWith();
      await user.apply('root.confirm = root.save');
      await openFirst(user);
      await user.click('#ok');
      await user.wait();
      await user.click('#ok');
      await user.press('Enter');
      await user.click('#name');
      await user.type('no');
      expect([
        await user.isCovered('#ok'),
        await user.sent(),
        (await user.vm()).name,
        await user.focused(),
      ]).toEqual([true, 1, undefined, 'ok']);
      const devtools = await user.page.context().newCDPSession(user.page);
      const { nodes } = await devtools.send('Accessibility.getFullAXTree');
      expect(
        nodes
          .filter(({ role, ignored }) => !ignored && role.value === 'status')
          .map(({ childIds }) => childIds.length),
      ).toContain(1);
      await user.answer();
      await user.wait(500);
      await user.press('Enter');
      expect(await user.sent()).toBe(2);
    });
  });

  it('lets the user answer a dialog that a response hook waits for', async () => {
    const dialog = DIALOGS['a native modal dialog'];
    const user = await start(PAGE + dialog.markup, { on, code: holding('response', dialog) });
    await user.click('#load');
    await user.wait();
    await user.answer();
    await signIn(user);
    await user.wait(500);
    expect(await user.isCovered('#load')).toBe(false);
  });

  Object.entries({
    'a password form in the page': `<form ng-show="vm.open">${ASK.replace('<input', '<input type="password"')}</form>`,
    'a toast in a corner': `<div ng-show="vm.open" style="position: fixed; right: 0; bottom: 0; ${BOX}">${ASK}</div>`,
  }).forEach(([kind, markup]) => {
    it(`lets the user answer ${kind}, and covers the rest`, async () => {
      const user = await start(PAGE + markup, {
        on,
        code: holding('request', { open: 'root.vm.open = true' }),
      });
      await user.click('#load');
      await user.wait();
      expect(await user.isCovered('#load')).toBe(true);
      await signIn(user);
      expect(await user.sent()).toBe(1);
    });
  });

  it('lets the user answer a dialog whose result is itself the tracked work', async () => {
    const { libraries, open, close } = DIALOGS.$uibModal;
    const user = await start(PAGE, { on, libraries });
    await user.apply(
      `root.confirm = () => ${close}; ${open}; get('httpSpinner').track(modal.result)`,
    );
    await user.wait();
    await signIn(user);
    await user.wait(500);
    expect(await user.isCovered('#load')).toBe(false);
  });

  it('leaves the focus in a $uibModal with a slow resolve, so that Enter opens no second one', async () => {
    const code = `app.run(['$rootScope', '$http', '$uibModal', (scope, $http, $uibModal) => {
      scope.load = () => $uibModal.open({ template: '<input id="name" autofocus>', animation: false, resolve: { a: () => $http.get('/api/a') } }); }]);`;
    const user = await start(PAGE, { on, libraries: ['uib'], code });
    await user.click('#load');
    await user.wait();
    await user.press('Enter');
    await user.answer();
    await user.wait(600);
    await user.press('Enter');
    expect([
      await user.focused(),
      await user.sent(),
      await user.page.locator('.modal').count(),
    ]).toEqual(['name', 1, 1]);
  });

  it('covers and blocks a fixed navbar, even while an interceptor holds the request', async () => {
    const navbar =
      '<nav class="navbar navbar-default navbar-fixed-top"><a id="home" class="navbar-brand" ng-click="vm.home = true">Home</a></nav><p style="height: 3000px"></p>';
    const user = await start(navbar, {
      on,
      libraries: ['bootstrap'],
      code: holding('request', {}),
    });
    await user.apply('root.load()');
    await user.wait();
    await user.click('#home');
    expect([await user.isCovered('#home'), await user.vm()]).toEqual([true, {}]);
    expect(await user.page.locator('.hs-overlay').boundingBox()).toEqual({
      x: 0,
      y: 0,
      ...user.page.viewportSize(),
    });
  });

  describe('or on a region,', () => {
    const region = (inside) => `<div ${on} style="height: 600px">${PAGE}${inside}</div>`;

    ['a Bootstrap modal', 'a native modal dialog'].forEach((kind) => {
      it(`covers ${kind} within it that is saved from`, async () => {
        const { markup, libraries, open } = DIALOGS[kind];
        const user = await start(region(markup), { libraries });
        await user.apply(`root.confirm = root.save; ${open}`);
        await user.click('#ok');
        await user.wait();
        await user.click('#ok');
        expect([await user.isCovered('#ok'), await user.sent()]).toEqual([true, 1]);
      });
    });

    it('does not lie over a Material dialog outside it, whose z-index is lower', async () => {
      const dialog = DIALOGS.$mdDialog;
      const user = await start(region(''), { ...dialog, code: holding('request', dialog) });
      await user.click('#load');
      await user.wait(600);
      await signIn(user);
      expect(await user.sent()).toBe(1);
    });

    it('in a dialog stands aside while an interceptor holds the request', async () => {
      const user = await start(`<dialog id="box"><div ${on}>${ASK}</div></dialog>`, {
        code: holding('request', {}),
      });
      await user.apply('box.showModal(); root.load()');
      await user.wait();
      await signIn(user);
      await user.until(() => user.isCovered('#ok'));
    });
  });
});
