const fs = require('node:fs');
const path = require('node:path');

/** The stylesheets that a module imports, directly or not, in the order of the imports. */
function stylesheetsOf(module, moduleGraph, seen = new Set()) {
  if (!module || seen.has(module)) return [];
  seen.add(module);
  if (module.resource.endsWith('.css')) return [module.resource];
  return module.dependencies.flatMap((each) =>
    stylesheetsOf(moduleGraph.getModule(each), moduleGraph, seen),
  );
}

/** A webpack plugin that gives each built file its types, and its styles for pages under `ng-csp`. */
module.exports = (files) => (compiler) => {
  compiler.hooks.thisCompilation.tap('companions', (compilation) => {
    const { moduleGraph, entries } = compilation;
    const emit = (name, sources) => {
      compilation.fileDependencies.addAll(sources);
      compilation.emitAsset(
        name,
        new compiler.webpack.sources.RawSource(
          sources.map((file) => fs.readFileSync(file, 'utf8')).join('\n'),
        ),
      );
    };

    compilation.hooks.finishModules.tap('companions', () => {
      for (const [name, { folder, types = folder }] of Object.entries(files)) {
        emit(`${name}.d.ts`, [path.join(compiler.context, types, 'public.d.ts')]);
        emit(
          `${name}.css`,
          stylesheetsOf(moduleGraph.getModule(entries.get(name).dependencies[0]), moduleGraph),
        );
      }
    });
  });
};
