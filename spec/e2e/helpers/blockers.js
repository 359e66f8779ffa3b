const { style } = require('./app');

/** The page's timers are on a mock clock, but CSS would take real time. */
const STILL =
  '<style>*, ::before, ::after { transition: none !important; animation: none !important }</style>';

/** In the page: `send(data)` makes a request and notes it in `posted`, and `job(promise)` is other work. */
const TOOLS = `var posted = [];
  function onRun(action) { app.run(['$rootScope', action]); }
  function send(data) {
    posted.push(angular.copy(data));
    return (root.work = get('$http').post('/api/send', { data }).then((response) => response.data));
  }
  onRun((scope) => (scope.send = send));`;

const peer = (file) => ({ files: [`/modules/${file}.js`], head: style(`${file}.css`) });

const BLOCKERS = {
  overlay: {
    on: 'spinner-overlay',
    host: 'spinner-overlay',
    code: "function job(promise) { get('httpSpinner').track(promise); }",
  },
  'overlay that blocks at once': { on: 'spinner-overlay spinner-block="now"' },
  'block-ui.js': {
    files: ['/dist/block-ui.min.js'],
    modules: ['blockUI'],
    host: 'block-ui="rows" block-ui-pattern="/api/"',
    peer: peer('angular-block-ui/dist/angular-block-ui'),
    code: "function job(promise) { get('blockUI').start(); promise.finally(get('blockUI').stop); }",
  },
  'busy.js': {
    files: ['/dist/busy.min.js'],
    modules: ['cgBusy'],
    peer: peer('angular-busy/dist/angular-busy'),
    on: 'cg-busy="work" style="min-height: 600px"',
    host: 'cg-busy="work"',
    code: 'function job(promise) { root.work = promise; }',
  },
};

/** Opens an app under a blocker. `body` is the markup, or a function of a host's attributes. */
async function startUnder(start, blocker, { body, head = '', code = '', ...options }) {
  const hasHosts = typeof body === 'function';
  const user = await start(hasHosts ? body(blocker.host) : body, {
    ...blocker,
    ...options,
    on: hasHosts ? '' : blocker.on,
    head: STILL + (blocker.head || '') + head,
    code: TOOLS + (blocker.code || '') + code,
  });
  await user.wait();
  return user;
}

module.exports = { BLOCKERS, startUnder };
