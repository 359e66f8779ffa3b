// The cost of covers: many at once, and one on a large page that never stops changing.
const { ROUNDS, median, withPages, interleave, timeOf, layoutCount } = require('./measure');

const FRAMES = 20;
const markup = '<p id="meter" style="background: teal">0</p>';
const OVERLAY = 'spinner-overlay show="work"';
const HOSTS = {
  'angular-block-ui': 'block-ui',
  'block-ui.js': 'block-ui',
  'angular-busy': 'cg-busy="work"',
  'busy.js': 'cg-busy="work"',
  'spinner-overlay': OVERLAY,
};

/** Returns, for each contestant, the medians of the time to start and of that for each frame. */
async function measureCovers(lab, setups, expected) {
  const samples = await withPages(lab, setups, (opened) =>
    interleave(opened, ROUNDS, async (contestant) => {
      const layoutsBefore = await layoutCount(contestant);
      const start = await timeOf(contestant, `covers.raise(${expected})`);
      const layouts = (await layoutCount(contestant)) - layoutsBefore;
      const frame = (await timeOf(contestant, `covers.change(${FRAMES})`)) / FRAMES;
      await contestant.page.evaluate('covers.lower()');
      return { start, layouts, frame };
    }),
  );
  return samples.map((rounds, index) => ({
    name: setups[index][0],
    'ms to start': +median(rounds.map(({ start }) => start)).toFixed(1),
    layouts: median(rounds.map(({ layouts }) => layouts)),
    'ms for each frame': +median(rounds.map(({ frame }) => frame)).toFixed(2),
  }));
}

async function manyHosts(lab) {
  for (const hosts of [20, 200, 1000]) {
    const setups = Object.entries(HOSTS).map(([name, host]) => [name, { markup, hosts, host }]);
    console.log(`\n${hosts} hosts busy at once`);
    console.table(await measureCovers(lab, setups, hosts));
  }
}

async function changingPage(lab) {
  const setups = Object.entries({
    'angular-block-ui': {},
    'block-ui.js': {},
    'angular-busy': { attributes: HOSTS['busy.js'] },
    'busy.js': { attributes: HOSTS['busy.js'] },
    'spinner-overlay': { attributes: OVERLAY },
    'spinner-overlay on body': { bodyAttributes: OVERLAY },
  }).map(([name, options]) => [name, { markup, rows: 4000, ...options }]);
  console.log('\nOne cover on 4,000 rows');
  console.table(await measureCovers(lab, setups, 1));
}

module.exports = { manyHosts, changingPage };
