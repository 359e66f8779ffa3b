/**
 * For ES5, TypeScript writes `?.` and `??` as two comparisons of a temporary such as `_a`. One loose
 * comparison says the same, and the minifier does not see that past the assignment.
 */
module.exports = function (source, map) {
  const shorter = source
    .replace(/\) === null \|\| _[a-z] === void 0/g, ') == null')
    .replace(/\) !== null && _[a-z] !== void 0/g, ') != null');
  this.callback(null, shorter, map);
};
