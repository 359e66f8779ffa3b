// The Chromium in @sparticuz/chromium, for a machine that has no browser.
const fs = require('node:fs');
const path = require('node:path');

/** `npm ci` clears it, so it never holds the browser of another version of the package. */
const CACHE = path.join(__dirname, '../node_modules/.cache/chromium');

/** The package can only unpack into the temporary folder. */
async function unpackInto(folder) {
  const { TMPDIR } = process.env;
  process.env.TMPDIR = folder;
  try {
    await require('@sparticuz/chromium').executablePath();
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
  }
}

/**
 * Returns the browser's path. The package takes any file of the right name for the whole browser,
 * even one that is half written. So each process unpacks into a folder of its own, and only a
 * finished folder gets the name that all of them look for.
 */
async function unpackBrowser(cache = CACHE) {
  const whole = path.join(cache, 'whole');
  if (!fs.existsSync(whole)) {
    fs.mkdirSync(cache, { recursive: true });
    const own = fs.mkdtempSync(path.join(cache, 'unpacking-'));
    try {
      await unpackInto(own);
      fs.renameSync(own, whole);
    } catch (error) {
      fs.rmSync(own, { recursive: true, force: true });
      // Another process may have finished first.
      if (!fs.existsSync(whole)) throw error;
    }
  }
  return path.join(whole, 'chromium');
}

module.exports = { unpackBrowser };
