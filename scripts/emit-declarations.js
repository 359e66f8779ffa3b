const fs = require('node:fs');
const path = require('node:path');

/** A webpack plugin: the public types are one file of the source, shipped as it is. */
module.exports = function emitDeclarations(compiler) {
  compiler.hooks.thisCompilation.tap('declarations', (compilation) => {
    const types = fs.readFileSync(path.join(compiler.context, 'src', 'public.d.ts'));
    compilation.emitAsset('http-spinner.d.ts', new compiler.webpack.sources.RawSource(types));
  });
};
