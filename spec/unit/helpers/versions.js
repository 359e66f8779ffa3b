const { minor } = angular.version;

/** `it`, skipped where the running AngularJS lacks the feature. */
const itFrom = (first) => (minor >= first ? it : xit);
const itUntil = (last) => (minor <= last ? it : xit);

const isAtLeast = (first, dot) => minor > first || (minor === first && angular.version.dot >= dot);

/** ngAnimate is loaded in one run of the matrix, and then every app uses it. */
const EXTRA_MODULES = window.jQuery ? ['ngAnimate'] : [];

/** Whether the run is against the slim file. */
const SLIM = window.__karma__.config.slim;

/** For what only the main file has. In the slim file's run they declare nothing, and give no cases. */
const describeInMain = SLIM ? () => {} : describe;
const itInMain = SLIM ? () => {} : it;
const inMain = (cases) => (SLIM ? [] : cases);

module.exports = {
  inMain,
  SLIM,
  describeInMain,
  itInMain,
  minor,
  isAtLeast,
  itFrom,
  itUntil,
  EXTRA_MODULES,
};
