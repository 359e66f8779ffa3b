// Prints the tables of docs/performance.md, which describes the method.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const { startServer } = require('../demo/server');
const { launchBrowser } = require('../scripts/find-browser');
const { CONTESTANTS, PEERS } = require('./contestants');
const { changingPage, manyHosts } = require('./covers');
const { flaggedRequests, idleRows } = require('./growth');
const { ROUNDS, median, withPages, interleave, threadTimes, timeOf, heapKb } = require('./measure');
const { presets } = require('./presets');

const ROWS = 4000;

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
      const ms = await timeOf({ page, devtools }, 'bench.stayBusy(3000)');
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

function sizes() {
  console.log('\nBytes');
  console.table(
    fs
      .readdirSync('dist')
      .filter((file) => file.endsWith('.min.js'))
      .map((file) => [file, [`dist/${file}`]])
      .concat(
        PEERS.map(([name, { files }]) => [name, files.map((url) => url.replace('/', 'node_'))]),
      )
      .map(([file, parts]) => {
        const input = Buffer.concat(parts.map((part) => fs.readFileSync(part)));
        return {
          file,
          minified: input.length,
          'gzip -9': execFileSync('gzip', ['-9'], { input }).length,
        };
      }),
  );
}

const SCENES = {
  request: (lab) => pageCost(lab, 'One 3 s request', [1, 3000]),
  requests: (lab) => pageCost(lab, '200 requests at once', [200, 20]),
  hosts: manyHosts,
  changing: changingPage,
  scaling,
  flagged: flaggedRequests,
  idle: idleRows,
  panel: panelCost,
  presets,
  sizes,
};

async function main() {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES);
  const unknown = chosen.find((name) => !Object.hasOwn(SCENES, name));
  if (unknown) throw new Error(`No scene is called ${unknown}. There are: ${Object.keys(SCENES)}`);
  const browser = await launchBrowser();
  const server = await startServer(0, { '/bench/': 'bench/page', '/modules/': 'node_modules' });
  console.log(`Chromium ${browser.version()}, ${os.cpus().length} x ${os.cpus()[0].model}`);
  try {
    for (const name of chosen) await SCENES[name]({ browser, server });
  } finally {
    await browser.close();
    server.close();
  }
}

main();
