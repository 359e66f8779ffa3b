// Runs the unit suite, then the suites that Node drives, and closes with one line of totals.
const path = require('node:path');
const Jasmine = require('jasmine');
const karma = require('karma');

const OLDER = ['1.2', '1.3', '1.4', '1.5', '1.6', '1.7'];
const EARLY_PATCHES = ['1.2.16', '1.3.0', '1.3.15', '1.4.3', '1.5.0', '1.6.1'];
const everything = process.argv.includes('--all');
const totals = { passed: 0, failed: 0, skipped: 0 };

const unitRuns = [
  {},
  ...(everything
    ? [
        ...[...OLDER, ...EARLY_PATCHES].map((version) => ({ ANGULAR: version, MINIFIED: '1' })),
        { EXTRAS: '1', MINIFIED: '1' },
        { FIREFOX: '1', MINIFIED: '1' },
        { WEBKIT: '1', MINIFIED: '1' },
      ]
    : []),
];

async function runUnit(variables) {
  console.log(`\nUnit suite ${JSON.stringify(variables)}`);
  Object.assign(process.env, variables);
  const config = await karma.config.parseConfig(path.resolve('karma.conf.js'), null, {
    promiseConfig: true,
    throwErrors: true,
  });
  let result = { success: 0, failed: 0, skipped: 0 };
  const exitCode = await new Promise((resolve) => {
    const server = new karma.Server(config, resolve);
    server.on('browser_complete', (browser) => (result = browser.lastResult));
    server.start();
  });
  Object.keys(variables).forEach((name) => delete process.env[name]);
  totals.passed += result.success;
  totals.skipped += result.skipped;
  // A browser that crashed or never started has failed no spec.
  totals.failed += result.failed || (exitCode ? 1 : 0);
}

async function runInNode() {
  console.log(`\nEnd-to-end${everything ? ', engine and package suites' : ' suite'}`);
  const jasmine = new Jasmine();
  jasmine.exitOnCompletion = false;
  jasmine.loadConfigFile('spec/jasmine.json');
  let failed = 0;
  jasmine.addReporter({
    specDone({ status }) {
      if (status === 'failed') failed++;
      else totals[status === 'passed' ? 'passed' : 'skipped']++;
    },
  });
  const { overallStatus } = await jasmine.execute([
    `spec/${everything ? '{e2e,engines,package}' : 'e2e'}/*.spec.js`,
  ]);
  totals.failed += failed || (overallStatus === 'passed' ? 0 : 1);
}

async function main() {
  for (const variables of unitRuns) await runUnit(variables);
  await runInNode();
  console.log(`\n${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
  process.exit(totals.failed ? 1 : 0);
}

main().catch((error) => {
  console.error(error.message);
  process.exit(1);
});
