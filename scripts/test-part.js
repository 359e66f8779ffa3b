// One part of the suite, for `test.js`: the spec file that is named, or else the unit suite in Karma.
const path = require('node:path');

const counts = { passed: 0, failed: 0, skipped: 0 };

async function runUnit() {
  const karma = require('karma');
  const { findFreePort } = require('selenium-webdriver/net/portprober');
  const config = await karma.config.parseConfig(
    path.resolve('karma.conf.js'),
    { port: await findFreePort() },
    { promiseConfig: true, throwErrors: true },
  );
  const exitCode = await new Promise((resolve) => {
    const server = new karma.Server(config, resolve);
    server.on('browser_complete', ({ lastResult: { success, failed, skipped } }) =>
      Object.assign(counts, { passed: success, failed, skipped }),
    );
    server.start();
  });
  return exitCode === 0;
}

async function runInNode(file) {
  const Jasmine = require('jasmine');
  const jasmine = new Jasmine();
  jasmine.exitOnCompletion = false;
  jasmine.loadConfigFile('spec/jasmine.json');
  jasmine.configureDefaultReporter({ showColors: false });
  jasmine.addReporter({
    specDone: ({ status }) => counts[status in counts ? status : 'skipped']++,
  });
  return (await jasmine.execute([file])).overallStatus === 'passed';
}

const [file] = process.argv.slice(2);
(file ? runInNode(file) : runUnit()).then((passed) =>
  // Karma leaves its server's handles open.
  process.send(counts, () => process.stdout.write('', () => process.exit(passed ? 0 : 1))),
);
