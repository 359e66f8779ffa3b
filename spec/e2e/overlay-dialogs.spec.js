const { useApps } = require('./helpers/app');
const {
  on,
  PAGE,
  ASK,
  BOX,
  holding,
  signIn,
  describeDialog,
  itCoversWithinRegion,
} = require('./helpers/dialogs');

const DIALOGS = {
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

describe('an overlay on body', () => {
  const start = useApps();

  Object.entries(DIALOGS).forEach(([kind, dialog]) => describeDialog(start, kind, dialog));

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

  describe('or on a region,', () => {
    itCoversWithinRegion(start, 'a native modal dialog', DIALOGS['a native modal dialog']);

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
