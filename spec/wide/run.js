// Runs Jasmine and each setting of Karma side by side, and closes with one line of totals.
// Arguments choose the parts whose names contain them, as in `phantom` or `ANGULAR=1.2`.
const { execFile } = require('node:child_process');
const os = require('node:os');

const VERSIONS = ['1.2', '1.3', '1.4', '1.5', '1.6', '1.7', '1.8'];
const EARLY_PATCHES = ['1.2.16', '1.3.0', '1.3.15', '1.4.3', '1.5.0', '1.6.1'];

const karma = (name, config) => (env) => ({
  name: [name, ...Object.entries(env).map((pair) => pair.join('='))].join(' '),
  args: ['node_modules/karma/bin/karma', 'start', config, '--no-colors'],
  env,
});
const unit = karma('unit', 'spec/wide/karma.conf.js');
const phantom = karma('phantom', 'spec/wide/phantom/karma.conf.js');

const PARTS = [
  {
    name: 'jasmine',
    args: [
      'node_modules/jasmine/bin/jasmine.js',
      '--config=spec/wide/jasmine.json',
      '--parallel=2',
    ],
  },
  unit({}),
  ...[
    { SLIM: '1' },
    { SLIM: '1', ANGULAR: '1.2' },
    { FIREFOX: '1' },
    { WEBKIT: '1' },
    { EXTRAS: '1' },
    ...[...VERSIONS, ...EARLY_PATCHES].map((version) => ({ ANGULAR: version })),
  ].map((env) => unit({ ...env, MINIFIED: '1' })),
  ...[{}, { MINIFIED: '1', ANGULAR: '1.5' }, { MINIFIED: '1', ANGULAR: '1.2' }].map(phantom),
  ...[{ SLIM: '1' }, { SLIM: '1', MINIFIED: '1' }].map(phantom),
];

/** Reads the line with which Jasmine or Karma closes. */
function countsIn(output) {
  const jasmine = /^(\d+) specs?, (\d+) failures?(?:, (\d+) pending)?/m.exec(output);
  const karma = /Executed (\d+) of \d+(?: \((\d+) FAILED\))?(?: \(skipped (\d+)\))?/.exec(output);
  const [ran = 0, failed = 0, skipped = 0] = (jasmine ?? karma ?? []).slice(1).map((n) => +n || 0);
  // Jasmine counts a skipped spec among those that it ran.
  return { passed: ran - failed - (jasmine ? skipped : 0), failed, skipped };
}

function runPart({ name, args, env }) {
  const began = Date.now();
  const options = { env: { ...process.env, ...env }, maxBuffer: Infinity };
  return new Promise((resolve) =>
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      const counts = countsIn(stdout);
      // A browser that crashed or never started has failed no spec.
      if (error || !counts.passed) counts.failed ||= 1;
      const seconds = Math.round((Date.now() - began) / 1000);
      console.log(`${counts.failed ? 'FAILED' : 'ok'} ${name}: ${counts.passed} in ${seconds} s`);
      if (counts.failed) console.log(stdout, stderr);
      resolve(counts);
    }),
  );
}

async function main(words) {
  const parts = PARTS.filter(({ name }) => !words.length || words.some((w) => name.includes(w)));
  if (!parts.length) throw new Error(`No part of the suite has ${words.join(' or ')} in its name`);
  const results = [];
  async function work() {
    while (parts.length) results.push(await runPart(parts.shift()));
  }
  await Promise.all(Array.from({ length: os.availableParallelism() }, work));

  const total = (kind) => results.reduce((sum, counts) => sum + counts[kind], 0);
  console.log(
    `\n${total('passed')} passed, ${total('failed')} failed, ${total('skipped')} skipped`,
  );
  process.exitCode = total('failed') ? 1 : 0;
}

main(process.argv.slice(2));
