const { useApps, script, style } = require('../../e2e/helpers/app');
const { styleOf } = require('../../e2e/helpers/browser');

describe('in a page that is out of the ordinary', () => {
  const start = useApps();
  const BLOCK_UI = { files: ['/dist/block-ui.min.js'], modules: ['blockUI'] };
  const LOADING_BAR = { files: ['/dist/loading-bar.min.js'], modules: ['angular-loading-bar'] };
  const BUSY = { files: ['/dist/busy.min.js'], modules: ['cgBusy'] };

  async function load(user) {
    await user.apply("root.work = get('$http').get('/api/a')");
    await user.wait(300);
  }

  const IN_BOTH = ['httpSpinner', 'delayLinger', 'httpSpinnerInterceptor'];

  Object.entries({
    'http-spinner': [...IN_BOTH, 'httpLatency', 'httpLatencyInterceptor', 'httpLogInterceptor'],
    'http-spinner.slim': IN_BOTH,
  }).forEach(([file, names]) => {
    it(`ocLazyLoad brings every service of ${file}.js, and the indicators work`, async () => {
      const user = await start('<p id="stage"></p>', {
        files: [],
        modules: ['oc.lazyLoad'],
        head: script('oclazyload/dist/ocLazyLoad.js'),
      });
      await user.run(
        `void get('$ocLazyLoad').load('/dist/${file}.min.js').then(() => (window.loaded = true))`,
      );
      await user.until('window.loaded');
      await user.apply(
        `stage.append(get('$compile')('<p><spinner></spinner><spinner-bar></spinner-bar></p>')(root)[0]); get('httpSpinner').begin()`,
      );
      await user.wait();
      expect([
        await user.run(`${JSON.stringify(names)}.every((name) => get(name))`),
        await user.page.isVisible('.hs-ring'),
        await user.page.isVisible('.hs-bar'),
        user.page.errors,
      ]).toEqual([true, true, true, []]);
    });
  });

  Object.entries({
    'the bar of httpSpinner.auto': [{ modules: ['httpSpinner.auto'] }, 'spinner-bar'],
    'the panel': [
      {
        files: ['/dist/http-spinner.min.js', '/dist/http-spinner.panel.min.js'],
        modules: ['httpSpinner.panel'],
      },
      '.hsp',
    ],
    'loading-bar.js': [LOADING_BAR, '#loading-bar .bar'],
  }).forEach(([what, [options, selector]]) =>
    ['uiRouter', 'uiRouter0'].forEach((router) => {
      it(`${what} is there during and after a change of view, with ui-view of ${router} on body`, async () => {
        const code = `app.config(['$stateProvider', (p) => ['a', 'b'].forEach((name) => p.state(name, { template: name }))]);`;
        const user = await start('', { ...options, libraries: [router], on: 'ui-view', code });
        const go = (name) => user.apply(`get('$state').go('${name}')`).then(user.settle);
        const seen = [];
        await load(user);
        await go('a');
        seen.push(await user.page.locator(`${selector}:visible`).count());
        await user.answer().then(user.settle);
        await go('b');
        await load(user);
        seen.push(await user.page.locator(`${selector}:visible`).count());
        expect([seen, user.page.errors]).toEqual([[1, 1], []]);
        if (what !== 'the panel')
          expect(await user.page.textContent('[role=status]')).toBe('Loading');
      });
    }),
  );

  const THEME =
    '#loading-bar { position: absolute; top: 0; width: 100%; height: 4px } #loading-bar .bar { height: 100% }';

  Object.entries({
    'a theme of its own keeps that look': [`<style>${THEME}</style>`, '', 4],
    'a theme that arrives after it has started keeps that look': ['', THEME, 4],
    'a rule for every .bar gets our look': [
      '<style>.bar { position: absolute; height: 44px }</style>',
      '',
      2,
    ],
    'a colour of its own gets our look': [
      '<style>#loading-bar .bar { background: red }</style>',
      '',
      2,
    ],
  }).forEach(([what, [head, late, height]]) => {
    it(`an app with loading-bar.js and ${what}`, async () => {
      const user = await start('', { ...LOADING_BAR, head });
      if (late) await user.page.addStyleTag({ content: late });
      await load(user);
      expect(await user.page.$eval('#loading-bar .bar', (bar) => bar.offsetHeight)).toBe(height);
    });
  });

  Object.entries({ '.block-ui-container': BLOCK_UI, '.cg-busy': BUSY }).forEach(
    ([selector, options]) => {
      it(`a theme that positions ${selector} gets nothing of ours but the rule for print`, async () => {
        const user = await start('<p cg-busy="work">Text</p>', {
          ...options,
          head: `<style>${selector} { position: absolute }</style>`,
        });
        await load(user);
        const layer = await styleOf(user.page, selector, 'zIndex');
        await user.page.emulateMedia({ media: 'print' });
        expect([layer, await styleOf(user.page, selector, 'display')]).toEqual(['auto', 'none']);
      });
    },
  );

  it('loading-bar.js comes back for a request that starts while ngAnimate fades it out', async () => {
    const user = await start('', {
      ...LOADING_BAR,
      libraries: ['ngAnimate'],
      head: '<style>#loading-bar.ng-leave { transition-duration: 9s }</style>',
    });
    await user.wait();
    await load(user);
    await user.answer();
    await user.until("document.querySelector('#loading-bar.ng-leave-active')");
    await load(user);
    await user.wait(15000);
    expect([
      await user.page.locator('#loading-bar .bar:visible').count(),
      await user.run("get('cfpLoadingBar').status() > 0"),
    ]).toEqual([1, true]);
  });

  it("loading-bar.js has its peer's width at every point of a move, with no transition of the width", async () => {
    const file = 'angular-loading-bar/build/loading-bar';
    const code = "app.config(['cfpLoadingBarProvider', (p) => void (p.autoIncrement = false)]);";
    const seen = [];
    for (const options of [
      { files: [`/modules/${file}.js`], head: style(`${file}.css`) },
      { head: style(`${file}.css`) },
      {},
    ]) {
      const user = await start('', { ...LOADING_BAR, ...options, code });
      await user.run("get('cfpLoadingBar').start()");
      seen.push(
        await user.run(() => {
          const bar = document.querySelector('.bar');
          const tips = [0.8, 0.4, 1].flatMap((share) => {
            bar.getBoundingClientRect();
            window.get('cfpLoadingBar').set(share);
            const [move] = bar.getAnimations();
            return [0, 100, 250].map(
              (time) => ((move.currentTime = time), bar.getBoundingClientRect().right),
            );
          });
          return { tips, width: bar.style.width, moved: bar.getAnimations()[0].transitionProperty };
        }),
      );
    }
    const [peer, ...ours] = seen;
    ours.forEach(({ tips, width, moved }) => {
      expect([width, moved]).toEqual([peer.width, undefined]);
      tips.forEach((tip, index) => expect(Math.abs(tip - peer.tips[index])).toBeLessThan(1));
    });
  });

  Object.entries({
    'says once why it cannot block': ['', 1],
    'with a main block says nothing': ['block-ui="main"', 0],
  }).forEach(([what, [host, count]]) => {
    it(`block-ui.js in an app on a div ${what}`, async () => {
      const html = `<!doctype html>${script('angular/angular.js')}<script src="/dist/block-ui.min.js"></script>
        <script>var warnings = []; console.warn = (text) => warnings.push(text);</script><div id="app" ng-app="blockUI" ${host}></div>`;
      const user = await start('', { html });
      for (const method of ['start', 'stop', 'start'])
        await user
          .run(`angular.element(app).injector().get('blockUI').${method}()`)
          .then(user.settle);
      expect(await user.run('warnings')).toEqual(
        Array(count).fill(jasmine.stringContaining('body is outside the app')),
      );
    });
  });
});
