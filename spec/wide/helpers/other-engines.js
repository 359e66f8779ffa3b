// Finds Firefox and WebKitGTK.
const fs = require('node:fs');
const path = require('node:path');

function firstOf(what, debianPackage, files) {
  const found = files.find((file) => file && fs.existsSync(file));
  if (!found) throw new Error(`${what} was not found. On Debian, install ${debianPackage}.`);
  return found;
}

const onPath = (...names) =>
  process.env.PATH.split(path.delimiter).flatMap((dir) =>
    names.map((name) => path.join(dir, name)),
  );

const findFirefox = () =>
  firstOf('Firefox', 'firefox-esr', [process.env.FIREFOX_BIN, ...onPath('firefox', 'firefox-esr')]);

const findWebKitDriver = () =>
  firstOf('WebKitWebDriver', 'webkit2gtk-driver', onPath('WebKitWebDriver'));

function findMiniBrowser() {
  const folders = ['/usr/lib/x86_64-linux-gnu', '/usr/lib/aarch64-linux-gnu', '/usr/libexec'];
  const files = folders.flatMap((dir) =>
    ['4.1', '4.0'].map((api) => `${dir}/webkit2gtk-${api}/MiniBrowser`),
  );
  return firstOf("WebKitGTK's MiniBrowser", 'webkit2gtk-driver', [
    process.env.WEBKIT_BIN,
    ...files,
  ]);
}

module.exports = { findFirefox, findWebKitDriver, findMiniBrowser };
