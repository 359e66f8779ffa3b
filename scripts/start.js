// `npm start`: builds, serves the demo, and builds again on each save.
const webpack = require('webpack');
const { startServer } = require('../demo/server');
const config = require('../webpack.config');

const { PORT } = process.env;

async function serve() {
  const { url } = await startServer(Number(PORT ?? 8080)).catch((error) =>
    error.code === 'EADDRINUSE' && !PORT ? startServer() : Promise.reject(error),
  );
  console.log(`The demo is at ${url}`);
}

let serving;

// These are the settings of a plain build, so that `dist` may be committed as it is left.
webpack({ ...config, cache: true }).watch({}, (error, stats) => {
  if (error) throw error;
  console.log(stats.toString('errors-warnings'));
  serving ??= serve();
});
