// `npm run mutate`: changes the core one piece at a time, and lists the changes that no spec notices.
// The generated cases would take most of each run.
process.env.PROPERTY_RUNS ??= '20';

module.exports = {
  testRunner: 'karma',
  karma: { projectType: 'custom', configFile: 'karma.conf.js' },
  mutate: ['src/core/**/*.ts', 'src/service/*.ts'],
  ignorePatterns: ['dist', 'docs', 'demo', 'bench'],
  coverageAnalysis: 'perTest',
  concurrency: 2,
  reporters: ['clear-text', 'progress-append-only'],
  clearTextReporter: { reportTests: false, logTests: false },
};
