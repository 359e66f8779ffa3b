const ours = (markup) => ({
  files: ['/dist/http-spinner.min.js'],
  modules: ['httpSpinner'],
  interceptors: ['httpSpinnerInterceptor'],
  markup,
});

const dropIn = (file, module) => ({ files: [`/dist/${file}.min.js`], modules: [module] });

/** Each is set up as its own README says, with its defaults. */
const CONTESTANTS = {
  'bare $http': {},
  'angular-loading-bar': {
    files: ['js', 'css'].map(
      (type) => `/modules/angular-loading-bar/build/loading-bar.min.${type}`,
    ),
    modules: ['angular-loading-bar'],
  },
  'angular-block-ui': {
    files: ['js', 'css'].map(
      (type) => `/modules/angular-block-ui/dist/angular-block-ui.min.${type}`,
    ),
    modules: ['blockUI'],
  },
  'loading-bar.js': dropIn('loading-bar', 'angular-loading-bar'),
  'block-ui.js': dropIn('block-ui', 'blockUI'),
  spinner: ours('<spinner></spinner>'),
  'spinner-bar': ours('<spinner-bar></spinner-bar>'),
  'spinner-overlay': { ...ours(''), attributes: 'spinner-overlay' },
  'spinner-overlay on body': { ...ours(''), bodyAttributes: 'spinner-overlay' },
};

const BUSY = {
  'angular-busy': {
    files: ['js', 'css'].map((type) => `/modules/angular-busy/dist/angular-busy.min.${type}`),
    modules: ['cgBusy'],
  },
  'busy.js': dropIn('busy', 'cgBusy'),
};

const PANEL = {
  files: ['/dist/http-spinner.min.js', '/dist/http-spinner.panel.min.js'],
  modules: ['httpSpinner.panel'],
  markup: '<spinner></spinner>',
};

/** Opens a contestant's page, and returns it with a DevTools session. */
async function openContestant({ browser, server }, name, options) {
  const {
    files = [],
    modules = [],
    ...contestant
  } = { ...CONTESTANTS, ...BUSY, panel: PANEL }[name];
  const page = await browser.newPage();
  await page.goto(`${server.url}bench/index.html`);
  const animation = options.animate ? ['/modules/angular-animate/angular-animate.min.js'] : [];
  for (const url of [...animation, ...files]) {
    await (url.endsWith('.css') ? page.addStyleTag({ url }) : page.addScriptTag({ url }));
  }
  const setup = {
    ...contestant,
    ...options,
    modules: options.animate ? [...modules, 'ngAnimate'] : modules,
  };
  await page.evaluate(`bench.start(${JSON.stringify(setup)})`);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  return { name, page, devtools };
}

const PEERS = Object.entries({ ...CONTESTANTS, ...BUSY }).filter(([name]) =>
  name.startsWith('angular-'),
);

module.exports = { CONTESTANTS, PEERS, openContestant };
