const { minify } = require('csso');

/** Hands the stylesheet to the script as a minified string. */
module.exports = (source) =>
  `export default ${JSON.stringify(minify(source, { restructure: false }).css)};`;
