const { minor } = angular.version;

/** `it`, skipped where the running AngularJS lacks the feature. */
const itFrom = (first) => (minor >= first ? it : xit);
const itUntil = (last) => (minor <= last ? it : xit);

/** ngAnimate is loaded in one run of the matrix, and then every app uses it. */
const EXTRA_MODULES = window.jQuery ? ['ngAnimate'] : [];

module.exports = { minor, itFrom, itUntil, EXTRA_MODULES };
