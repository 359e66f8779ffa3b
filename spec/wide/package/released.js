// The releases that today's build is compared with. Their built files are in git from 0.3.0 on.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./helpers');

/** Oldest first, from the first that had drop-ins and a panel. */
const RELEASES = {
  '0.2.0': 'c27b9be',
  '0.3.0': 'd4a170f',
  '0.4.0': '0d2c09c',
  '0.4.1': 'eee634a',
  '1.0.0': 'f7ae0d8',
};
const LAST = Object.keys(RELEASES).at(-1);
const TODAY = 'today';

/** Whether a build has what came with a release. One that is not listed yet is today's. */
function has(build, release) {
  const age = (name) => (name in RELEASES ? Object.keys(RELEASES).indexOf(name) : Infinity);
  return age(build) >= age(release);
}

function mainFileOf(build) {
  const file = 'dist/http-spinner.min.js';
  return build === TODAY
    ? fs.readFileSync(path.join(ROOT, file))
    : execFileSync('git', ['show', `${RELEASES[build]}:${file}`], { cwd: ROOT });
}

/** For `useBrowser`: serves each build's main file, at `urlOf` that build. */
const BUILDS = {
  '/builds/': (request, response) =>
    response
      .writeHead(200, { 'Content-Type': 'text/javascript; charset=utf-8' })
      .end(mainFileOf(path.basename(request.url))),
};
const urlOf = (build) => `/builds/${build}`;

module.exports = { RELEASES, LAST, TODAY, BUILDS, has, urlOf };
