// One part of the suite, for `test.js`: a Karma config, or a spec file and a pattern for its specs' names.
const path = require('node:path');

const counts = { passed: 0, failed: 0, skipped: 0 };

async function runInKarma(configFile) {
  const karma = require('karma');
  const { findFreePort } = require('selenium-webdriver/net/portprober');
  const config = await karma.config.parseConfig(
    path.resolve(configFile),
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

async function runInNode(file, pattern) {
  const Jasmine = require('jasmine');
  const jasmine = new Jasmine();
  jasmine.exitOnCompletion = false;
  jasmine.loadConfigFile('spec/jasmine.json');
  jasmine.configureDefaultReporter({ showColors: false });
  jasmine.addReporter({
    specDone: ({ status }) =>
      status === 'excluded' || counts[status in counts ? status : 'skipped']++,
  });
  return (await jasmine.execute([file], pattern)).overallStatus === 'passed';
}

const [file, pattern] = process.argv.slice(2);
(file.endsWith('.conf.js') ? runInKarma(file) : runInNode(file, pattern)).then((passed) =>
  // Karma leaves its server's handles open.
  process.send(counts, () => process.stdout.write('', () => process.exit(passed ? 0 : 1))),
);
