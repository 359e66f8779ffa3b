// Real mouse and key input in Firefox and in WebKit, behind one small interface.
const playwright = require('playwright-core');
const { Builder, Key } = require('selenium-webdriver');
const { findFreePort } = require('selenium-webdriver/net/portprober');
const { DriverService } = require('selenium-webdriver/remote');
const { findFirefox, findMiniBrowser, findWebKitDriver } = require('../helpers/other-engines');

async function firefox() {
  // This channel drives an ordinary Firefox, not Playwright's own build.
  const browser = await playwright.firefox.launch({
    channel: 'moz-firefox',
    executablePath: findFirefox(),
  });
  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  return {
    goto: (url) => page.goto(url),
    run: (code) => page.evaluate(code),
    clickAt: (x, y, clickCount) => page.mouse.click(x, y, { clickCount }),
    down: (key) => page.keyboard.down(key),
    up: (key) => page.keyboard.up(key),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function webkit() {
  const port = await findFreePort();
  const service = new DriverService(findWebKitDriver(), {
    port,
    args: [`--port=${port}`],
    loopback: true,
  });
  const driver = await new Builder()
    .usingServer(await service.start())
    .withCapabilities({
      browserName: 'MiniBrowser',
      'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
    })
    .build();
  const keyOf = (name) => (name.length > 1 ? Key[name.toUpperCase()] : name);
  return {
    goto: (url) => driver.get(url),
    run: (code) => driver.executeScript('return (0, eval)(arguments[0])', code),
    clickAt(x, y, count) {
      const actions = driver.actions().move({ x, y, duration: 0 });
      for (let click = 0; click < count; click++) actions.press().release();
      return actions.perform();
    },
    down: (key) => driver.actions().keyDown(keyOf(key)).perform(),
    up: (key) => driver.actions().keyUp(keyOf(key)).perform(),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
    close: () => driver.quit().finally(() => service.kill()),
  };
}

module.exports = { Firefox: firefox, WebKit: webkit };
