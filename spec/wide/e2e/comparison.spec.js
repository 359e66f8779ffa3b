// What the README says of other packages, on each package itself and on our drop-in for it.
const { useApps, style } = require('../../e2e/helpers/app');
const { seekAnimations } = require('../../e2e/helpers/pixels');

const PACKAGES = {
  'loading-bar': ['angular-loading-bar', 'angular-loading-bar/build/loading-bar'],
  'block-ui': ['blockUI', 'angular-block-ui/dist/angular-block-ui'],
  busy: ['cgBusy', 'angular-busy/dist/angular-busy'],
};

const PARSING = '{ transformResponse: (text) => angular.fromJson(text).orders }';
const ERROR_PAGE = { status: 502, contentType: 'text/html', body: '<h1>Bad Gateway</h1>' };

/** The cover goes by a CSS transition, which the page's stopped clock does not run. */
const isBlocked = (user) =>
  user.page.evaluate(seekAnimations, 0).then(() => user.isCovered('button'));

describe("the README's comparison:", () => {
  const start = useApps();

  /** Plays one scene with the package and then with its drop-in, and returns what each gave. */
  async function onBoth(name, body, play) {
    const [module, peer] = PACKAGES[name];
    const playWith = (options) => start(body, { modules: [module], ...options }).then(play);
    return {
      theirs: await playWith({ files: [`/modules/${peer}.js`], head: style(`${peer}.css`) }),
      ours: await playWith({ files: [`/dist/${name}.min.js`] }),
    };
  }

  /** Has a proxy answer a call with its error page, and tells when the indicator is up. */
  const afterErrorPage = (call, isUp) => async (user) => {
    let arrive;
    const arrived = new Promise((resolve) => (arrive = resolve));
    await user.page.route('**/orders', (route) => arrive(route));
    await user.apply(`const $http = get('$http'); ${call}`).then(user.settle);
    const during = await isUp(user);
    await (await arrived).fulfill(ERROR_PAGE);
    await user.until('window.answers === 1');
    await user.wait(60000);
    const aMinuteLater = await isUp(user);
    await user.apply('root.load()');
    await user.answer();
    await user.wait(2000);
    return { during, aMinuteLater, afterAGoodRequest: await isUp(user) };
  };
  const STAYS = { during: true, aMinuteLater: true, afterAGoodRequest: true };
  const ENDS = { during: true, aMinuteLater: false, afterAGoodRequest: false };

  const CALLS = {
    'makes transformResponse throw, and the app catches that': `$http.get('/orders', ${PARSING}).catch(angular.noop)`,
    'makes transformResponse throw, and nothing catches that': `$http.get('/orders', ${PARSING})`,
    'meets only the default transform': "$http.get('/orders').catch(angular.noop)",
  };

  [
    ['loading-bar', (user) => user.page.isVisible('#loading-bar .bar'), [STAYS, STAYS, ENDS]],
    // An unhandled rejection goes to `$exceptionHandler`, on which angular-block-ui resets itself.
    ['block-ui', isBlocked, [STAYS, ENDS, ENDS]],
  ].forEach(([name, isUp, outcomes]) =>
    Object.entries(CALLS).forEach(([what, call], index) => {
      const theirs = outcomes[index];
      it(`when an HTML 502 ${what}, ${name}.js ends and its package ${theirs === STAYS ? 'stays up' : 'does too'}`, async () => {
        expect(await onBoth(name, '<button>Save</button>', afterErrorPage(call, isUp))).toEqual({
          theirs,
          ours: ENDS,
        });
      });
    }),
  );

  it('Enter sends a covered form again under angular-busy, and not under busy.js', async () => {
    const form = `<form cg-busy="vm.saving" ng-submit="vm.saving = post()" style="height: 140px"><button>Save</button></form>`;
    const pressTwice = async (user) => {
      await user.apply("root.post = () => get('$http').post('/api/save', {})");
      await user.click('button').then(user.settle);
      await user.press('Enter');
      return { covered: await user.isCovered('button'), sent: await user.sent() };
    };
    expect(await onBoth('busy', form, pressTwice)).toEqual({
      theirs: { covered: true, sent: 2 },
      ours: { covered: true, sent: 1 },
    });
  });
});
