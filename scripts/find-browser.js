const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { unpackBrowser } = require('./packaged-browser');

const COMMANDS = [
  'google-chrome',
  'google-chrome-stable',
  'chromium',
  'chromium-browser',
  'microsoft-edge',
  'microsoft-edge-stable',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];
const ADVICE = 'Install Chrome, Chromium or Edge, or set CHROME_BIN to the path of one.';

/** A full Chromium builds its toolbar for each tab, even with no window. This list replaces Playwright's. */
const NEEDLESS = [
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton',
  'PreloadTopChromeWebUI,SpareRendererForSitePerProcess,RenderDocument,PaintHolding,HttpsUpgrades',
  'MediaRouter,OptimizationHints,LensOverlay,AimEnabled,NetworkTimeServiceQuerying,Translate',
];
const LEAN_FLAGS = ['--disable-gpu', `--disable-features=${NEEDLESS}`];

function installedBrowser() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsRoots = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  return [
    ...PATH.split(path.delimiter).flatMap((dir) => COMMANDS.map((name) => path.join(dir, name))),
    ...MAC_APPS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...windowsRoots
      .filter(Boolean)
      .flatMap((dir) => WINDOWS_APPS.map((app) => path.join(dir, app))),
  ].find((file) => fs.existsSync(file));
}

async function packagedBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(`No browser found. ${ADVICE}`);
  }
  const file = await unpackBrowser();
  const { status, stderr, error } = spawnSync(file, ['--version'], { encoding: 'utf8' });
  if (status !== 0) {
    throw new Error(`The packaged Chromium does not start here: ${error || stderr}\n${ADVICE}`);
  }
  return file;
}

/** The path of a Chromium-based browser, for the tests and the benchmark. */
async function findBrowser() {
  const chosen = process.env.CHROME_BIN;
  if (chosen === 'packaged') return packagedBrowser();
  if (chosen && !fs.existsSync(chosen)) {
    throw new Error(`CHROME_BIN is ${chosen}, which does not exist. ${ADVICE}`);
  }
  return chosen || installedBrowser() || packagedBrowser();
}

async function launchBrowser(args = []) {
  const { chromium } = require('playwright-core');
  return chromium.launch({ executablePath: await findBrowser(), args });
}

module.exports = { findBrowser, launchBrowser, LEAN_FLAGS };
