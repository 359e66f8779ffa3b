// `npm run mutate`: changes the core one piece at a time, and lists the changes that no spec notices.
// Arguments name other files to change, as in `npm run mutate -- src/core/gate.ts`.
const path = require('node:path');

const CORE = ['src/core/**/*.ts', 'src/service/*.ts'];
/** Some of the code runs only on older versions, so what survives on one is tried on the next. */
const VERSIONS = ['1.8', '1.5.0', '1.2'];

// The generated cases would take most of each run.
process.env.PROPERTY_RUNS ??= '20';

const survived = ({ status }) => status === 'Survived' || status === 'NoCoverage';

/** In Stryker's notation for a range, whose columns count from 0. */
const rangeOf = ({ fileName, location: { start, end } }) =>
  `${path.relative('.', fileName)}:${start.line}:${start.column - 1}-${end.line}:${end.column - 1}`;

const describe = (mutant) =>
  `${rangeOf(mutant)} becomes ${mutant.replacement.replace(/\s+/g, ' ')}`;

async function runStryker(version, mutate) {
  const { Stryker } = await import('@stryker-mutator/core');
  process.env.ANGULAR = version;
  return new Stryker({
    mutate,
    testRunner: 'karma',
    plugins: [path.join(__dirname, 'node_modules/@stryker-mutator/karma-runner/dist/src/index.js')],
    karma: { projectType: 'custom', configFile: 'spec/wide/karma.conf.js' },
    ignorePatterns: ['dist', 'docs', 'demo', 'bench'],
    coverageAnalysis: 'perTest',
    concurrency: 2,
    reporters: ['progress-append-only'],
  }).runMutationTest();
}

async function main(files) {
  const all = await runStryker(VERSIONS[0], files.length ? files : CORE);
  let left = all.filter(survived);
  for (const version of VERSIONS.slice(1)) {
    if (!left.length) break;
    const results = await runStryker(version, [...new Set(left.map(rangeOf))]);
    const killed = new Set(results.filter((each) => !survived(each)).map(describe));
    left = left.filter((each) => !killed.has(describe(each)));
  }
  left
    .map(describe)
    .sort()
    .forEach((line) => console.log(line));
  console.log(`The specs notice ${all.length - left.length} of ${all.length} changes.`);
}

main(process.argv.slice(2));
