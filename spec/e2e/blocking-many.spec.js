// How long many covers take is for the benchmark. These count the work behind that time.
const { useSituations, ALL } = require('./helpers/situations');

const COUNT_CALLS = `var calls = { listeners: 0, observers: 0, reads: 0 };
  function count(kind, owner, name, counts = () => true) {
    const original = owner[name];
    owner[name] = function (...args) { calls[kind] += counts(this); return original.apply(this, args); };
  }
  count('listeners', EventTarget.prototype, 'addEventListener', (on) => on === window || on === document);
  count('observers', MutationObserver.prototype, 'observe', (observer) => !observer.seen && (observer.seen = true));
  count('reads', Element.prototype, 'getBoundingClientRect');
  count('reads', window, 'getComputedStyle');`;

/** Makes so many rows busy and changes the page for some frames. Returns what that cost. */
async function costOfRows(user, rows) {
  const devtools = await user.page.context().newCDPSession(user.page);
  await devtools.send('Performance.enable');
  async function counts() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    const layouts = metrics.find(({ name }) => name === 'LayoutCount').value;
    return { ...(await user.run('calls')), layouts };
  }

  await user.apply(`root.rows = [...Array(${rows}).keys()]`).then(user.settle);
  const before = await counts();
  await user.apply('send()').then(user.settle);
  for (let frame = 0; frame < 5; frame++) {
    await user.run(`ticker.textContent = '${frame}'`);
    await user.wait(16);
  }
  const after = await counts();

  await user.run('scrollTo(0, document.body.scrollHeight)').then(user.settle);
  await user.click('.row:last-child button');
  await user.answer().then(user.settle);
  return Object.fromEntries(Object.keys(after).map((name) => [name, after[name] - before[name]]));
}

describe('blocking on many hosts at once', () => {
  useSituations()('five times the busy rows need no more listeners, observers or layouts', {
    blockers: ALL,
    body: (host) => `<p id="ticker"></p><div><div class="row" ng-repeat="row in rows">
      <div ${host} style="padding: 12px"><button ng-click="vm.clicked = true">Send</button></div></div></div>`,
    code: COUNT_CALLS,
    async play(user) {
      const few = await costOfRows(user, 200);
      const many = await costOfRows(user, 1000);
      // The browser lays out for its own frames too, so that count is not exact.
      const most = { ...few, reads: few.reads * 5, layouts: 100 };
      return [Object.keys(most).filter((name) => many[name] > most[name]), await user.vm()];
    },
    right: [[], {}],
  });
});
