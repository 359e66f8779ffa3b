// Rules that a user may have, drawn on today's build and on a released one. The pixels must agree.
const fs = require('node:fs');
const path = require('node:path');
const { PNG } = require('pngjs');
const { useApps } = require('../../e2e/helpers/app');
const { scroll } = require('../../e2e/helpers/layouts');
const { seekAnimations } = require('../../e2e/helpers/pixels');
const { LAST, TODAY, BUILDS, urlOf } = require('./released');

const BAR = '<spinner-bar progress="0.6"></spinner-bar>';
const panel = (content, height = 150) =>
  `<div style="position: relative; height: ${height}px; background: linen">${content}</div>`;
const NAVBAR =
  '<nav style="position: fixed; inset: 0 30% auto; height: 50px; z-index: 1030; background: #222"></nav>';
const PICTURE = `url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><path d='M0 0h2L0 2z'/></svg>")`;

/** Where a theme is drawn. At 20 px the ring's own border is 3 px. */
const SCENES = {
  ring: '<p style="margin: 20px; font-size: 20px"><spinner></spinner> Orders</p>',
  window: BAR,
  navbar: BAR + NAVBAR,
  panel: `<p style="height: 40px"></p>${panel(`${BAR}Orders`)}`,
  scrolled: panel(BAR, 2000),
  overlay: '<div spinner-overlay style="height: 200px">Orders</div>',
  tall: '<div spinner-overlay style="height: 1200px">Orders</div>',
  long: '<div spinner-overlay style="height: 3000px">Orders</div>',
  search: `<div spinner-overlay style="height: 200px; text-align: center">
    <input id="search" ng-model="text" ng-change="load()" style="height: 40px; caret-color: transparent"></div>`,
  all: `${BAR}<p><spinner></spinner> <spinner type="dots"></spinner> <button spinner-button="true">Save</button></p>
    <div spinner-overlay spinner-message="Saving" style="height: 150px">Orders</div>`,
};

const request = (user) => user.apply('root.load()');
const scrollTo = (y) => (user) => scroll(user, 'window', 0, y);

/** What the person does, where that is more than one request. The page is drawn after each step. */
const STEPS = {
  scrolled: [(user) => scrollTo(150)(user).then(() => request(user))],
  // At 1340 the middle of the host passes the middle of the window.
  long: [request, ...[20, 1340, 1400, 2000].map(scrollTo)],
  search: [(user) => user.click('#search').then(() => user.type('a'))],
};

/** Each is a scene, a rule, and the release to compare with where the last one drew it wrong. */
const THEMES = [
  ['all', ''],
  ['tall', ''],
  ['scrolled', ''],
  ['ring', '.hs-ring { border: 3px solid #39d; border-right-color: transparent }', '0.3.0'],
  ['ring', '.hs-ring { border: 4px solid #eee; border-top-color: #39d }', '0.3.0'],
  ['ring', '.hs-ring { border-color: #ddd; border-top-color: #39d }'],
  ['ring', '.hs-ring { border-width: 5px }'],
  ['ring', '.hs-ring { width: 40px; height: 40px }'],
  ['ring', '.hs-ring { animation-duration: 2s }'],
  ['ring', `.hs-ring { border: 0; animation: none; background: ${PICTURE} }`],
  ['ring', '.hs-ring::before { border: 4px dotted teal }'],
  ['ring', '*, *::before, *::after { box-sizing: border-box }'],
  ['window', '.hs-bar { width: 60%; margin: 10px 20% }'],
  ['window', '.hs-bar { height: 8px; background: #ddd; border-radius: 4px; overflow: hidden }'],
  ['navbar', '.hs-bar { z-index: 1000 }'],
  ['panel', '.hs-bar { width: 60%; margin: 10px 20% }'],
  ['panel', '.hs-bar { top: auto; bottom: 0 }'],
  ['panel', '.hs-bar { position: relative; display: block }'],
  ['panel', '.hs-bar { top: -3px }', '0.4.0'],
  ['scrolled', '.hs-bar { top: -3px }'],
  ['scrolled', '.hs-bar { top: 20px }'],
  ['scrolled', '.hs-bar { position: fixed }', '0.3.0'],
  ['overlay', '.hs-overlay { background: rgba(255, 255, 255, 0.8) }'],
  ['overlay', '.hs-overlay { align-items: flex-start; justify-content: flex-end }'],
  ['tall', '.hs-overlay { justify-content: flex-end }'],
  ['tall', '.hs-spinner { position: relative; top: 2px }'],
  ['tall', '.hs-overlay { box-sizing: border-box; padding-top: 50px }'],
  ['tall', ".hs-overlay { flex-direction: column } .hs-overlay::after { content: 'Wait' }"],
  ['overlay', '.hs-overlay > .hs-spinner { background: none; box-shadow: none }'],
  [
    'overlay',
    '.hs-overlay > .hs-spinner { position: absolute; top: 50%; left: 50%; margin: 0; transform: translate(-50%, -50%) }',
  ],
  ['long', ''],
  ['long', 'body { zoom: 0.85 }'],
  ['long', '.hs-overlay > .hs-spinner { zoom: 1.1 }'],
  ['long', '.hs-spinner { transition: translate 9s }'],
  [
    'long',
    '.hs-overlay > .hs-spinner { position: fixed; top: 50%; left: 50%; transform: translate(-50%,-50%) !important }',
    '0.4.0',
  ],
  [
    'long',
    '.hs-overlay > .hs-spinner { position: sticky; top: 100px; align-self: flex-start; transform: none !important }',
    '0.4.0',
  ],
  ['search', ''],
  ['search', '.hs-overlay { align-items: flex-start }', '0.4.0'],
  ['all', '* { animation: none !important; transition: none !important }'],
  [
    'all',
    ':root { --hs-color: teal; --hs-size: 24px; --hs-bar-height: 6px; --hs-overlay-color: #fff8 }',
  ],
];

/** A curve may be blended a little differently where it is drawn in another box. */
const BLENDING = 24;

function differingPixels(one, other) {
  const [a, b] = [one, other].map((buffer) => PNG.sync.read(buffer).data);
  return new Set(
    a.reduce((at, value, n) => (Math.abs(value - b[n]) > BLENDING && at.push(n >> 2), at), []),
  ).size;
}

describe('the theme', () => {
  const start = useApps(BUILDS);

  /** Pictures of an idle page, and from two moments after each step of a wait. */
  async function draw(build, scene, rule) {
    const user = await start(SCENES[scene], {
      files: [urlOf(build)],
      head: `<style>body { margin: 0 } ${rule}</style>`,
      browser: { viewport: { width: 400, height: 300 } },
    });
    const pictures = [await user.page.screenshot()];
    for (const step of STEPS[scene] ?? [request]) {
      await step(user).then(user.settle);
      for (const ms of [0, 400]) {
        await user.page.evaluate(seekAnimations, ms);
        pictures.push(await user.page.screenshot());
      }
    }
    return pictures;
  }

  THEMES.forEach(([scene, rule, release = LAST], number) => {
    it(`${rule || 'of our own'}, in the scene "${scene}", is drawn as in ${release}`, async () => {
      const [[idle, ...now], [, ...then]] = [
        await draw(TODAY, scene, rule),
        await draw(release, scene, rule),
      ];
      if (process.env.SCREENSHOTS) {
        for (const [build, [, picture]] of Object.entries({ [TODAY]: now, [release]: then }))
          fs.writeFileSync(
            path.join(process.env.SCREENSHOTS, `theme-${number}-${build}.png`),
            picture,
          );
      }
      expect(now.map((picture, n) => differingPixels(picture, then[n]))).toEqual(now.map(() => 0));
      expect(differingPixels(idle, now[0])).withContext('what the wait drew').toBeGreaterThan(20);
    });
  });
});
