const { SLIM } = require('./helpers/versions');

/** Elsewhere, `describeInMain` and `itInMain` mark single specs. */
const MAIN_ONLY = /^\.\/(devtools|drop-ins|indicators\/(overlay|button)|service\/follow)\//;

const specs = require.context('.', true, /\.spec\.js$/);
specs
  .keys()
  .filter((name) => !(SLIM && MAIN_ONLY.test(name)))
  .forEach(specs);
