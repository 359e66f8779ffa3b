const { openContestant } = require('./contestants');

const ROUNDS = Number(process.env.ROUNDS ?? 5);

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function withPages(lab, setups, use) {
  const opened = [];
  for (const [name, options] of setups) opened.push(await openContestant(lab, name, options));
  const result = await use(opened);
  await Promise.all(opened.map(({ page }) => page.close()));
  return result;
}

/** Measures each page in turn, round after round. The first round only warms up. */
async function interleave(opened, rounds, measure) {
  const samples = opened.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (let turn = 0; turn < opened.length; turn++) {
      const index = (round + turn) % opened.length;
      const sample = await measure(opened[index]);
      if (round) samples[index].push(sample);
    }
  }
  return samples;
}

/** The main thread's time so far, in ms: all of it, and its parts. The rest is mostly paint. */
async function threadTimes(devtools) {
  const { metrics } = await devtools.send('Performance.getMetrics');
  const ms = (metric) => metrics.find(({ name }) => name === metric).value * 1000;
  return {
    'main thread': ms('TaskDuration'),
    script: ms('ScriptDuration'),
    style: ms('RecalcStyleDuration'),
    layout: ms('LayoutDuration'),
  };
}

async function layoutCount({ devtools }) {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'LayoutCount').value;
}

async function heapKb(devtools) {
  await devtools.send('HeapProfiler.collectGarbage');
  return Math.round((await devtools.send('Runtime.getHeapUsage')).usedSize / 1024);
}

/** The main thread's time for an action, in ms. */
async function timeOf({ page, devtools }, code) {
  const before = await threadTimes(devtools);
  await page.evaluate(code);
  return (await threadTimes(devtools))['main thread'] - before['main thread'];
}

module.exports = {
  ROUNDS,
  median,
  withPages,
  interleave,
  threadTimes,
  timeOf,
  layoutCount,
  heapKb,
};
