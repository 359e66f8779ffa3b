const fs = require('node:fs');
const path = require('node:path');

/** A webpack plugin: the public types of each built file are one file of the source, shipped as it is. */
module.exports = (files) => (compiler) => {
  compiler.hooks.thisCompilation.tap('declarations', (compilation) => {
    for (const [name, { folder }] of Object.entries(files)) {
      const types = fs.readFileSync(path.join(compiler.context, folder, 'public.d.ts'));
      compilation.emitAsset(`${name}.d.ts`, new compiler.webpack.sources.RawSource(types));
    }
  });
};
