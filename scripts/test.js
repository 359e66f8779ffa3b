// Runs the suites side by side, each part in a process of its own, and closes with one line of totals.
// `--all` adds the parts that `npm test` leaves out, and `--rest` runs only those. Other arguments
// choose the parts whose names contain them, as in `npm test -- e2e/button`.
const { fork } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { findBrowser } = require('./find-browser');

const OLDER = ['1.2', '1.3', '1.4', '1.5', '1.6', '1.7'];
const EARLY_PATCHES = ['1.2.16', '1.3.0', '1.3.15', '1.4.3', '1.5.0', '1.6.1'];
const words = process.argv.slice(2);
const chosen = words.filter((word) => !['--all', '--rest'].includes(word));

const unit = (env) => ({ name: `unit ${JSON.stringify(env)}`, args: ['karma.conf.js'], env });
const phantom = (env) => ({
  name: `phantom ${JSON.stringify(env)}`,
  args: ['spec/phantom/karma.conf.js'],
  env,
});

/** The largest file first, so that no long one is left to run alone at the end. */
const filesIn = (folder) =>
  fs
    .readdirSync(folder)
    .filter((name) => name.endsWith('.spec.js'))
    .map((name) => `${folder}/${name}`)
    .sort((one, other) => fs.statSync(other).size - fs.statSync(one).size)
    .map((file) => ({ name: file, args: [file] }));

/** What `itWithPeers` puts in a spec's name. */
const WITH_PEERS = 'beside the old package,';
const E2E = filesIn('spec/e2e').map(({ name }) => name);
const hasPeers = (file) => /useSituations|itWithPeers/.test(fs.readFileSync(file, 'utf8'));

const QUICK = [
  unit({ MINIFIED: '1' }),
  ...E2E.map((file) => ({ name: file, args: [file, `^(?!.*${WITH_PEERS})`] })),
];
const REST = [
  ...filesIn('spec/package'),
  ...filesIn('spec/engines'),
  ...E2E.filter(hasPeers).map((file) => ({ name: `peers ${file}`, args: [file, WITH_PEERS] })),
  unit({}),
  ...[
    { SLIM: '1' },
    { SLIM: '1', ANGULAR: '1.2' },
    { FIREFOX: '1' },
    { WEBKIT: '1' },
    { EXTRAS: '1' },
    ...[...OLDER, ...EARLY_PATCHES].map((version) => ({ ANGULAR: version })),
  ].map((env) => unit({ ...env, MINIFIED: '1' })),
  ...[{}, { MINIFIED: '1', ANGULAR: '1.5' }, { MINIFIED: '1', ANGULAR: '1.2' }].map(phantom),
  ...[{ SLIM: '1' }, { SLIM: '1', MINIFIED: '1' }].map(phantom),
];

function runPart({ name, args, env }) {
  const began = Date.now();
  const child = fork(path.join(__dirname, 'test-part.js'), args, {
    env: { ...process.env, ...env },
    silent: true,
  });
  let counts = { passed: 0, failed: 0, skipped: 0 };
  let output = '';
  child.on('message', (message) => (counts = message));
  [child.stdout, child.stderr].forEach((stream) => stream.on('data', (text) => (output += text)));
  return new Promise((resolve) =>
    child.on('close', (exitCode) => {
      // A browser that crashed or never started has failed no spec.
      if (exitCode !== 0) counts.failed ||= 1;
      const seconds = Math.round((Date.now() - began) / 1000);
      console.log(`${counts.failed ? 'FAILED' : 'ok'} ${name}: ${counts.passed} in ${seconds} s`);
      if (counts.failed) console.log(output);
      resolve(counts);
    }),
  );
}

async function main() {
  const wanted = words.includes('--rest')
    ? REST
    : QUICK.concat(words.includes('--all') ? REST : []);
  const parts = wanted.filter(
    ({ name }) => !chosen.length || chosen.some((word) => name.includes(word)),
  );
  if (!parts.length) throw new Error(`No part of the suite has ${chosen.join(' or ')} in its name`);
  // Found once, so that the parts do not each unpack it, and a machine without one is told once.
  process.env.CHROME_BIN = await findBrowser();
  const results = [];
  async function work() {
    while (parts.length) results.push(await runPart(parts.shift()));
  }
  // One more than there are cores, since a part spends some of its time waiting.
  await Promise.all(Array.from({ length: os.availableParallelism() + 1 }, work));

  const total = (kind) => results.reduce((sum, counts) => sum + counts[kind], 0);
  console.log(
    `\n${total('passed')} passed, ${total('failed')} failed, ${total('skipped')} skipped`,
  );
  process.exitCode = total('failed') ? 1 : 0;
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
