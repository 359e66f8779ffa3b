// What a real garbage collection takes, and what it must leave.
const { useApps, script } = require('../../e2e/helpers/app');

const MAIN = '/dist/http-spinner.min.js';
const EVERY_INDICATOR = `<spinner></spinner><spinner-bar></spinner-bar><p spinner-toggle-class="dim" spinner-reveal>Orders</p>
  <p spinner-overlay>Orders</p><input type="submit" spinner-button="work">`;
const REGISTER = "['$httpProvider', (p) => void p.interceptors.push('httpSpinnerInterceptor')]";
const BEGIN = "get('httpSpinner').begin()";

/** `endless` begins work that never ends. `go` is more for the button that makes a request. */
const APPS = {
  'none of our modules': { files: [], endless: '' },
  httpSpinner: {
    modules: `'httpSpinner', ${REGISTER}`,
    markup: EVERY_INDICATOR,
    go: 'spinner-button',
  },
  'httpSpinner.auto': { modules: "'httpSpinner.auto'" },
  'httpSpinner.auto of the slim file': {
    files: ['/dist/http-spinner.slim.min.js'],
    modules: "'httpSpinner.auto'",
  },
  'the simulator, the log and all that can be followed': {
    modules: `'httpSpinner.auto', 'ngRoute', ['$httpProvider', 'httpSpinnerProvider', (http, spinner) => {
      http.interceptors.push('httpLatencyInterceptor', 'httpLogInterceptor'); spinner.follow('routes', 'jquery', 'fetch'); }]`,
    head: script('jquery/dist/jquery.js') + script('angular-route/angular-route.js'),
  },
  'httpSpinner.panel': {
    files: [MAIN, '/dist/http-spinner.panel.min.js'],
    modules: "'httpSpinner.panel'",
    markup: '<spinner></spinner>',
  },
  'loading-bar.js': {
    files: ['/dist/loading-bar.min.js'],
    modules: "'angular-loading-bar'",
    endless: "get('cfpLoadingBar').start()",
  },
  'loading-bar.js with ngAnimate': {
    files: ['/dist/loading-bar.min.js'],
    modules: "'angular-loading-bar', 'ngAnimate'",
    head: script('angular-animate/angular-animate.js'),
    endless: "get('cfpLoadingBar').start()",
  },
  'block-ui.js': {
    files: ['/dist/block-ui.min.js'],
    modules: "'blockUI'",
    markup: '<p block-ui="main">Orders</p>',
    endless: "get('blockUI').start()",
  },
  'block-ui.js beside an interceptor that holds a request': {
    files: ['/dist/block-ui.min.js'],
    modules:
      "['$httpProvider', (p) => void p.interceptors.push(['$q', ($q) => ({ request: (config) => config.held ? $q(() => {}) : config })])], 'blockUI'",
    markup: '<p block-ui="main">Orders</p>',
    endless: "get('$http').get('/api/a', { held: true })",
  },
  'busy.js': {
    files: ['/dist/busy.min.js'],
    modules: "'cgBusy'",
    markup: '<p cg-busy="work">Orders</p>',
    endless: "scope.work = get('$q').defer().promise",
  },
};

/** In the page. Only `apps` holds an app, and `refs` has what must be collected once it is let go. */
const TOOLS = `<script>var apps = [], refs = [];
  function startApp(modules, markup) {
    const element = document.body.appendChild(document.createElement('div'));
    element.innerHTML = markup;
    const { get } = angular.bootstrap(element, modules);
    const scope = get('$rootScope');
    scope.send = () => void (scope.work = get('$http').get('/api/a'));
    apps.push({ element, get, scope });
    refs.push(new WeakRef(scope));
  }
  function inApp(action) { apps[0].scope.$apply(() => void action(apps[0])); }
  function destroyApp() { const { element, scope } = apps.shift(); scope.$destroy(); angular.element(element).remove(); }</script>`;

describe('a garbage collection', () => {
  const start = useApps();

  const open = ({ files = [MAIN], head = '' } = {}) =>
    start('', {
      html: `<!doctype html>${script('angular/angular.js')}${head}${files.map((file) => `<script src="${file}"></script>`).join('')}<body>${TOOLS}`,
    });

  /** How many of `refs` outlive the timers that are running. */
  async function countKept(user) {
    await user.wait(20000);
    // The browser keeps the element that the mouse was last on, and a drawn one until its next frame.
    await user.page.mouse.move(900, 600);
    await user.page.screenshot({ clip: { x: 0, y: 0, width: 1, height: 1 } });
    await user.page.requestGC();
    await user.page.requestGC();
    return user.run('refs.filter((each) => each.deref()).length');
  }

  Object.entries(APPS).forEach(
    ([name, { modules = '', markup = '', go = '', endless = BEGIN, ...page }]) => {
      const DESTROYED = {
        async 'after a request'(user) {
          await user.answer().then(() => user.wait(5000));
          await user.run('destroyApp()');
        },
        async 'during a request'(user) {
          await user.run('destroyApp()');
          await user.answer();
        },
        async 'during work that never ends'(user) {
          await user.answer().then(() => user.wait(5000));
          await user.run(`inApp(({ get, scope }) => { ${endless} })`).then(user.settle);
          await user.run('destroyApp()');
        },
      };

      Object.entries(DESTROYED).forEach(([when, destroy]) => {
        it(`takes an app with ${name} that is destroyed ${when}, though another lives on`, async () => {
          const user = await open(page);
          const body = `<input id="name" ng-model="name"><button id="go" ${go} ng-click="send()">Send</button>${markup}`;
          await user.run(`[1, 2].forEach(() => startApp([${modules}], ${JSON.stringify(body)}))`);
          await user.click('#name');
          await user.type('B7');
          await user.click('#go').then(user.settle);
          await destroy(user);
          const beside = await countKept(user);
          await user.run('destroyApp()');
          expect({ beside, alone: await countKept(user) }).toEqual({ beside: 1, alone: 0 });
        });
      });
    },
  );

  it('takes the widgets that came and went during a wait, though their start listener threw', async () => {
    const user = await open();
    await user.run(`startApp(['httpSpinner', ['$provide', (p) => void p.value('$exceptionHandler', (error) => errors.push(String(error)))]], '');
      var errors = []; refs = []; inApp(({ get }) => ${BEGIN});
      for (let n = 0; n < 9; n++) {
        const widget = apps[0].scope.$new();
        refs.push(new WeakRef(widget));
        inApp(() => widget.$on('loading-started', () => widget.missing.show()));
        widget.$destroy();
      }`);
    expect({ kept: await countKept(user), errors: await user.run('errors') }).toEqual({
      kept: 0,
      errors: [jasmine.stringContaining('TypeError')],
    });
  });

  it('takes the requests that failed during a wait that goes on', async () => {
    const user = await open();
    await user.run(`startApp(['httpSpinner.auto'], ''); refs = []; inApp(({ get }) => ${BEGIN})`);
    for (const url of ['/api/a', '/api/b', '/api/c']) {
      await user.run(`inApp(({ get }) => { const cache = { get() {}, put() {}, remove() {} };
        refs.push(new WeakRef(cache)); get('$http').get('${url}', { cache }).catch(angular.noop); })`);
      await user.answer({}, 500);
    }
    // The hooks of the latest call stay in the chain until the next.
    await user.run('inApp(({ scope }) => scope.send())').then(() => user.answer());
    expect(await countKept(user)).toBe(0);
  });

  it('takes work that was released, though it never ends', async () => {
    const user = await start('<spinner></spinner><p spinner-overlay>Orders</p>');
    await user.run("void get('httpSpinner').begin()");
    // The names of a work's groups are one object that only the work holds.
    await user.run(`window.groups = []; const { filter } = Array.prototype;
      Array.prototype.filter = function (...args) { const kept = filter.apply(this, args);
        if (kept[0] === 'default') groups.push(new WeakRef(kept)); return kept; };
      for (let n = 0; n < 9; n++) get('httpSpinner').begin(), get('httpSpinner').track(get('$q').defer());
      void (Array.prototype.filter = filter)`);
    const countKept = async () => {
      await user.settle();
      await user.page.requestGC();
      return user.run('groups.filter((each) => each.deref()).length');
    };
    const counting = await countKept();
    await user.run("get('httpSpinner').release()");
    expect([counting, await countKept()]).toEqual([18, 0]);
  });
});
