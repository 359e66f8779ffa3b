const { useApps } = require('../../e2e/helpers/app');

const BUTTON = '<button id="go" spinner-button ng-click="ask().then(remove)">Delete</button>';
const YES = '<button id="yes" ng-click="$root.confirm()">Yes</button>';

/** For each library, the code that asks and returns a promise, and the ways to say no. */
const DIALOGS = {
  uib: {
    ask: `const modal = get('$uibModal').open({ template: '${YES}', animation: false });
      root.confirm = modal.close; return modal.result;`,
  },
  material: {
    ask: `root.confirm = get('$mdDialog').hide;
      return get('$mdDialog').show({ template: '<md-dialog aria-label="Sure?">${YES}</md-dialog>', clickOutsideToClose: true });`,
  },
  ngDialog: {
    ask: `return get('ngDialog').openConfirm({ template: '${YES.replace('$root.', '')}', plain: true,
      disableAnimation: true, closeByEscape: true, closeByDocument: true });`,
  },
};

describe('hs-failed beside real libraries', () => {
  const start = useApps();
  const head = '<style>* { transition: none !important }</style>';
  const failed = (user) => user.run("document.querySelectorAll('.hs-failed').length");
  const isFree = "!go.hasAttribute('aria-disabled')";

  Object.entries(DIALOGS).forEach(([library, { ask }]) =>
    Object.entries({
      Escape: [(user) => user.press('Escape'), 0],
      'a click beside the dialog': [(user) => user.page.mouse.click(5, 600), 0],
      'Yes, and a 500 that the app swallows': [
        (user) =>
          user
            .click('#yes')
            .then(user.settle)
            .then(() => user.answer({}, 500)),
        1,
      ],
    }).forEach(([how, [answer, count]]) => {
      it(`is ${count ? '' : 'not '}on a button whose ${library} confirmation ends with ${how}`, async () => {
        const user = await start(BUTTON, { libraries: [library], head });
        await user.apply(`root.ask = () => { ${ask} };
          root.remove = () => get('$http').delete('/api/a').catch(() => get('$q').reject());`);
        await user.click('#go').then(user.settle);
        await answer(user);
        await user.until(isFree);
        expect(await failed(user)).toBe(count);
      });
    }),
  );

  Object.entries({
    Escape: [(user) => user.press('Escape'), 0],
    'Yes and a 500': [(user) => user.click('#yes').then(() => user.answer({}, 500)), 2],
  }).forEach(([how, [answer, count]]) => {
    it(`is ${count ? '' : 'not '}on a button and a bar when a request hook's $uibModal ends with ${how}`, async () => {
      const user = await start(
        '<spinner-bar hide-delay="9s"></spinner-bar><button id="go" spinner-button ng-click="save()">Save</button>',
        {
          libraries: ['uib'],
          head,
          code: `function ask() { ${DIALOGS.uib.ask} }
            app.config(['$httpProvider', (p) => void p.interceptors.push(() => ({
              request: (config) => (config.method === 'POST' ? ask().then(() => config) : config) }))]);`,
        },
      );
      await user.click('#go').then(user.settle);
      await answer(user);
      await user.until(isFree);
      expect(await failed(user)).toBe(count);
    });
  });

  Object.entries({
    'abort()': [(user) => user.apply('upload.abort()'), 0],
    'a 500': [(user) => user.answer({}, 500), 2],
  }).forEach(([how, [end, count]]) => {
    it(`is ${count ? '' : 'not '}on a button and a bar after ${how} of ng-file-upload's`, async () => {
      const user = await start(
        '<spinner-bar hide-delay="9s"></spinner-bar><button id="go" spinner-button ng-click="send()">Send</button>',
        { libraries: ['upload'] },
      );
      await user.apply(
        "root.send = () => (window.upload = get('Upload').upload({ url: '/api/a', data: { file: new Blob(['a']) } }))",
      );
      await user.click('#go').then(user.settle);
      await end(user);
      await user.until(isFree);
      expect(await failed(user)).toBe(count);
    });
  });
});
