// How long many covers take is for the benchmark. These count the work behind that time.
const { useApps } = require('../../e2e/helpers/app');
const { countLayouts } = require('../../e2e/helpers/layouts');
const { useSituations, ALL } = require('../../e2e/helpers/situations');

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
  const layouts = await countLayouts(user);
  const counts = async () => ({ ...(await user.run('calls')), layouts: await layouts() });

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

describe('with the default delay', () => {
  const start = useApps();

  Object.entries({
    overlays: ['<p spinner-overlay>Order</p>', '.hs-overlay'],
    buttons: ['<button spinner-button="vm.busy">Send</button>', '.hs-button-ring'],
    bars: ['<p style="position: relative"><spinner-bar></spinner-bar>Order</p>', '.hs-bar'],
  }).forEach(([kind, [markup, drawn]]) => {
    it(`200 ${kind} come up in one task, and in a few layouts`, async () => {
      const user = await start(`<div ng-repeat="row in rows">${markup}</div>`);
      await user.apply('root.rows = [...Array(200).keys()]').then(user.settle);
      const layouts = await countLayouts(user);
      await user.run(`window.counts = new Set(); new MutationObserver(() => counts.add(document.querySelectorAll('${drawn}:not([hidden])').length))
        .observe(document, { subtree: true, childList: true, attributes: true })`);
      const before = await layouts();
      await user.apply('root.load(); root.vm.busy = true').then(user.settle);
      expect([
        await user.run('[...counts].filter(Boolean)'),
        (await layouts()) - before < 10,
      ]).toEqual([[200], true]);
    });
  });

  it('an overlay on body searches a still page for dialogs once until it is up', async () => {
    const user = await start('<p>Orders</p>', {
      on: 'spinner-overlay',
      code: `var searches = 0; const { querySelectorAll } = document;
        document.querySelectorAll = (selector) => ((searches += selector.includes('dialog')), querySelectorAll.call(document, selector));`,
    });
    await user.apply('root.load()').then(user.settle);
    expect([await user.isCovered('p'), await user.run('searches')]).toEqual([true, 1]);
  });
});
