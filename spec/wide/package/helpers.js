const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const webpack = require('webpack');

const ROOT = path.join(__dirname, '../../..');
const INSTALL_TIME = 600000;

/** Resolves to what went wrong, or to '' if nothing did. */
const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env: { ...process.env, CI: 'true' } }).then(
    () => '',
    (error) => error.message + error.stdout,
  );

/** A command of the root's install, or else of the wider suite's, whose `tsc` is an old one. */
const tool = (command) =>
  ['.', 'spec/wide']
    .map((folder) => path.join(ROOT, folder, 'node_modules/.bin', command))
    .find(fs.existsSync);

async function mustRun(...command) {
  const problem = await run(...command);
  if (problem) throw new Error(problem);
}

const npm = (cwd, ...args) => mustRun(cwd, 'npm', ...args);

/** A folder outside the checkout, which is removed after the suite. */
function useScratch() {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'http-spinner-'));
  afterAll(() => fs.rmSync(scratch, { recursive: true }));
  return scratch;
}

/** Bundles a file of a folder with webpack, and returns the bundle's name there. */
async function bundleIn(folder, entry, resolve) {
  const output = { path: folder, filename: `${entry}.bundle.js` };
  const stats = await promisify(webpack)({
    mode: 'none',
    context: folder,
    entry: `./${entry}`,
    output,
    resolve,
  });
  expect([...stats.compilation.errors, ...stats.compilation.warnings]).toEqual([]);
  return output.filename;
}

module.exports = { ROOT, INSTALL_TIME, run, mustRun, tool, npm, useScratch, bundleIn };
