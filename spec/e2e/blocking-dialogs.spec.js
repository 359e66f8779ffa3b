const { useSituations } = require('./helpers/situations');
const {
  FORM,
  ASK,
  RECORD,
  OPENER,
  COVERED_UNTIL_LOADED,
  holdUntilConfirmed,
  answerDialog,
  saveBeforeAndAfterLoading,
} = require('./helpers/records');

describe('blocking beside native and home-made dialogs', () => {
  const situation = useSituations();

  Object.entries({
    'a form with a password field': `<form>${FORM.replace('<button', '<input type="password"><button type="button"')}</form>`,
    'a shell that is fixed over the window': `<div style="position: fixed; inset: 0; background: #fff; padding: 80px">${FORM}</div>`,
  }).forEach(([kind, markup]) =>
    situation(`${kind}, which a response brings and which loads its data, is covered`, {
      body: `${OPENER}<div ng-if="vm.in">${markup}</div>`,
      code: `${RECORD} onRun((scope) => (scope.open = () => send('in').then(() => (scope.vm.in = true))));`,
      async play(user) {
        await user.click('#open');
        await user.wait(1500);
        await user.answer();
        return saveBeforeAndAfterLoading(user);
      },
      right: COVERED_UNTIL_LOADED,
    }),
  );

  Object.entries({
    'on the wire': '',
    'held by an interceptor': holdUntilConfirmed('push', ''),
  }).forEach(([where, code]) =>
    situation(`a toast and a cookie banner unblock nothing while a request is ${where}`, {
      body: `<button id="open" ng-click="send()">Send</button>
        <div role="dialog" style="position: fixed; inset: auto 0 0; height: 60px"><button>Accept</button></div>
        <div ng-if="work" style="position: fixed; inset: 0; pointer-events: none"><p style="float: right; pointer-events: auto"><button>Undo</button></p></div>`,
      code,
      async play(user) {
        await user.click('#open').then(user.settle);
        await user.click('#open');
        return user.run('posted.length');
      },
      right: 1,
    }),
  );

  situation('a native modal dialog lies over the cover, and works', {
    blockers: ['block-ui.js', 'busy.js'],
    body: `<dialog id="box">${ASK}</dialog>`,
    async play(user) {
      await user.apply('root.confirm = send; box.showModal(); send()');
      return answerDialog(user);
    },
    right: ['z', 2],
  });

  situation('a Stop button that the app has raised above the cover works', {
    blockers: ['block-ui.js', 'busy.js'],
    body: `<button id="open" ng-click="send()">Send</button>
      <p style="position: fixed; top: 90px; z-index: 20000"><button id="stop" ng-click="vm.stops = vm.stops + 1">Stop</button></p>`,
    async play(user) {
      await user.click('#open').then(user.settle);
      await user.click('#stop');
      for (const key of ['Enter', 'Enter', 'Space']) await user.press(key);
      await user.click('#open');
      return [await user.vm(), await user.sent()];
    },
    right: [{ stops: 4 }, 1],
  });
});
