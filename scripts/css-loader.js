const path = require('node:path');
const { minify } = require('csso');

/** Hands the stylesheet to the script as a minified string, and writes it whole for `ng-csp` pages. */
module.exports = function cssLoader(source) {
  this.emitFile(path.basename(this.resourcePath), source);
  return `export default ${JSON.stringify(minify(source, { restructure: false }).css)};`;
};
