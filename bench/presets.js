// The simulator's presets against Chrome's own throttling, on a loopback server.
const { median, withPages } = require('./measure');

const ROUNDS = 3;
/** As DevTools sets them: the latency in ms, and bytes a second down and up. */
const CHROME = {
  '3g': [2000, 50000, 50000],
  'slow-4g': [562.5, 180000, 84375],
  'fast-4g': [165, 1012500, 168750],
};
/** The number of requests at once, and the bytes that each sends and receives. */
const LOADS = {
  'one down': [1, 0, 100000],
  'six down': [6, 0, 100000],
  'one up': [1, 100000, 0],
  'six up': [6, 100000, 0],
};

async function medianTime({ page }, load) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++)
    times.push(await page.evaluate(`bench.transfer(${load})`));
  return Math.round(median(times));
}

async function presets(lab) {
  const rows = [];
  const setups = [
    ['bare $http', {}],
    ['spinner', { interceptors: ['httpLatencyInterceptor'] }],
  ];
  await withPages(lab, setups, async ([throttled, simulated]) => {
    await throttled.devtools.send('Network.enable');
    for (const [preset, [latency, downloadThroughput, uploadThroughput]] of Object.entries(
      CHROME,
    )) {
      await throttled.devtools.send('Network.emulateNetworkConditions', {
        offline: false,
        latency,
        downloadThroughput,
        uploadThroughput,
      });
      await simulated.page.evaluate(
        `angular.element(document.body).injector().get('httpLatency').configure({ preset: '${preset}' })`,
      );
      for (const [load, sizes] of Object.entries(LOADS)) {
        const [chrome, ours] = await Promise.all(
          [throttled, simulated].map((each) => medianTime(each, sizes)),
        );
        rows.push({
          preset,
          load,
          'Chrome ms': chrome,
          'simulator ms': ours,
          'difference %': Math.round((ours / chrome - 1) * 100),
        });
      }
    }
  });
  console.log('\nPresets, with 100 kB for each request');
  console.table(rows);
}

module.exports = { presets };
