// Prints the tables of docs/performance.md, which describes the method.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const { startServer } = require('../demo/server');
const { launchBrowser } = require('../scripts/find-browser');
const { CONTESTANTS, openContestant } = require('./contestants');

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const ROWS = 4000;
const LOADS = { 'One 3 s request': [1, 3000], '200 requests at once': [200, 20] };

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

async function heapKb(devtools) {
  await devtools.send('HeapProfiler.collectGarbage');
  return Math.round((await devtools.send('Runtime.getHeapUsage')).usedSize / 1024);
}

async function pageCost(lab, title, load) {
  const names = Object.keys(CONTESTANTS);
  const run = (animate, rounds) =>
    withPages(
      lab,
      names.map((name) => [name, { rows: ROWS, animate }]),
      (opened) =>
        interleave(opened, rounds, async ({ page, devtools }) => {
          const before = await threadTimes(devtools);
          const digests = await page.evaluate(`bench.overNetwork(${load})`);
          const after = Object.entries(await threadTimes(devtools));
          return {
            digests,
            ...Object.fromEntries(after.map(([part, ms]) => [part, ms - before[part]])),
          };
        }),
    );
  const [plain, animated] = [await run(false, ROUNDS), await run(true, 1)];
  const medianOf = (samples, key) => median(samples.map((sample) => sample[key]));

  console.log(`\n${title}`);
  console.table(
    names.map((name, index) => ({
      name,
      digests: medianOf(plain[index], 'digests'),
      'with ngAnimate': medianOf(animated[index], 'digests'),
      ...Object.fromEntries(
        ['main thread', 'script', 'style', 'layout'].map((part) => [
          `${part} ms`,
          +medianOf(plain[index], part).toFixed(1),
        ]),
      ),
    })),
  );
}

async function scaling(lab) {
  const setups = [
    ['bare $http', { inMemory: true }],
    ['spinner', { inMemory: true, others: 1 }],
    ['spinner', { inMemory: true, others: 1000 }],
  ];
  await withPages(lab, setups, async (opened) => {
    const measure = (count, rounds) =>
      interleave(opened, rounds, ({ page }) => page.evaluate(`bench.inMemory(${count})`));
    await measure(1000, 10);
    const heapBefore = await heapKb(opened[2].devtools);
    const rows = [];
    for (const count of [1000, 3000, 10000]) {
      const [bare, one, thousand] = (await measure(count, ROUNDS * 5)).map(median);
      rows.push({
        concurrent: count,
        bare: +bare.toFixed(1),
        'added, 1 other indicator': +(one - bare).toFixed(1),
        'added, 1,000 others': +(thousand - bare).toFixed(1),
      });
    }
    console.log('\nMicroseconds per request, in memory');
    console.table(rows);
    console.log(`Heap: ${heapBefore} kB before, ${await heapKb(opened[2].devtools)} kB after`);
  });
}

async function panelCost(lab) {
  await withPages(lab, [['panel', { inMemory: true }]], async ([{ page, devtools }]) => {
    const rows = [];
    let sent = 0;
    for (const total of [1000, 10000, 20000]) {
      for (; sent < total; sent += 100) await page.evaluate('bench.inMemory(100)');
      const before = await threadTimes(devtools);
      await page.evaluate('bench.stayBusy(3000)');
      const ms = (await threadTimes(devtools))['main thread'] - before['main thread'];
      rows.push({
        'after requests': total,
        'heap kB': await heapKb(devtools),
        'main thread ms to draw a 3 s wait': Math.round(ms),
      });
    }
    console.log('\nThe panel');
    console.table(rows);
  });
}

async function main() {
  const browser = await launchBrowser();
  const server = await startServer(0, { '/bench/': 'bench/page', '/modules/': 'node_modules' });
  const lab = { browser, server };
  console.log(`Chromium ${browser.version()}, ${os.cpus().length} x ${os.cpus()[0].model}`);
  try {
    for (const [title, load] of Object.entries(LOADS)) await pageCost(lab, title, load);
    await scaling(lab);
    await panelCost(lab);
  } finally {
    await browser.close();
    server.close();
  }
  console.log('\nBytes');
  console.table(
    fs
      .readdirSync('dist')
      .filter((file) => file.endsWith('.min.js'))
      .map((file) => {
        const input = fs.readFileSync(`dist/${file}`);
        return {
          file,
          minified: input.length,
          'gzip -9': execFileSync('gzip', ['-9'], { input }).length,
        };
      }),
  );
}

main();
