const { useApps } = require('../../e2e/helpers/app');
const {
  on,
  PAGE,
  ASK,
  region,
  holding,
  signIn,
  describeDialog,
  itCoversWithinRegion,
} = require('../../e2e/helpers/dialogs');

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
};

describe('an overlay on body', () => {
  const start = useApps();

  Object.entries(DIALOGS).forEach(([kind, dialog]) => describeDialog(start, kind, dialog));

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
    itCoversWithinRegion(start, 'a Bootstrap modal', DIALOGS['a Bootstrap modal']);

    it('does not lie over a Material dialog outside it, whose z-index is lower', async () => {
      const dialog = DIALOGS.$mdDialog;
      const user = await start(region(''), { ...dialog, code: holding('request', dialog) });
      await user.click('#load');
      await user.wait(600);
      await signIn(user);
      expect(await user.sent()).toBe(1);
    });
  });
});
