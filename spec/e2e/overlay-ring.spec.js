const { useApps, whenBusy } = require('./helpers/app');
const { scroll } = require('./helpers/layouts');

describe("the overlay's ring on a host 3,000 px tall", () => {
  const busy = whenBusy(useApps());
  const FIXED = 'position: fixed; top: 50%; left: 50%; margin: -20px';

  /** Each has the ring's style, the host's, and the height of the ring's middle after each scroll. */
  Object.entries({
    'sticky at 40%': ['position: sticky; top: 40%', '', [360, 360, 309, 360]],
    'fixed within a transform': [FIXED, 'transform: translateZ(0)', [361, 361, 361, 361]],
    'fixed at the top of the window': ['position: fixed; top: 0', '', [33, 33, 33, 33]],
  }).forEach(([how, [ring, host, heights]]) => {
    it(`stays in sight as the page scrolls, when it is ${how}`, async () => {
      const user = await busy(`<div spinner-overlay style="height: 3000px; ${host}"></div>`, {
        head: `<style>body { margin: 0 } .hs-overlay > .hs-spinner { ${ring} }</style>`,
      });
      const height = async () => Math.round((await user.middleOf('.hs-ring'))[1]);
      const seen = [await height()];
      for (const y of [300, 2000, 0]) seen.push(await scroll(user, 'window', 0, y).then(height));
      expect(seen).toEqual(heights);
    });
  });
});
