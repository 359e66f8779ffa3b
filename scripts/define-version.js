const { DefinePlugin } = require('webpack');
const { version } = require('../package.json');

/** A webpack plugin that gives the source its `VERSION`. */
module.exports = () => new DefinePlugin({ VERSION: JSON.stringify(version) });
