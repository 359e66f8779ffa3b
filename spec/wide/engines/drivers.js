// Real mouse and key input in Firefox and in WebKit, behind one small interface.
// Playwright drives only its own builds of these, and Puppeteer no WebKit. Selenium would need
// geckodriver for Firefox, which neither npm nor Debian ships.
const { once } = require('node:events');
const net = require('node:net');
const puppeteer = require('puppeteer-core');
const { Builder, Key } = require('selenium-webdriver');
const { DriverService } = require('selenium-webdriver/remote');
const { findFirefox, findMiniBrowser, findWebKitDriver } = require('../helpers/other-engines');

async function firefox() {
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath: findFirefox() });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    run: (code) => page.evaluate(code),
    clickAt: (x, y, count) => page.mouse.click(x, y, { count }),
    moveTo: (x, y) => page.mouse.move(x, y),
    mouseDown: () => page.mouse.down(),
    mouseUp: () => page.mouse.up(),
    down: (key) => page.keyboard.down(key),
    up: (key) => page.keyboard.up(key),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

/** Without `exclusive`, Jasmine's workers would be given the same one. */
async function findFreePort() {
  const server = net.createServer().listen({ port: 0, host: '127.0.0.1', exclusive: true });
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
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
  const keyOf = (name) =>
    name.length > 1 ? Key[name.toUpperCase().replace('BACKS', 'BACK_S')] : name;
  return {
    goto: (url) => driver.get(url),
    run: (code) => driver.executeScript('return (0, eval)(arguments[0])', code),
    clickAt(x, y, count) {
      const actions = driver.actions().move({ x, y, duration: 0 });
      for (let click = 0; click < count; click++) actions.press().release();
      return actions.perform();
    },
    moveTo: (x, y) => driver.actions().move({ x, y, duration: 0 }).perform(),
    mouseDown: () => driver.actions().press().perform(),
    mouseUp: () => driver.actions().release().perform(),
    down: (key) => driver.actions().keyDown(keyOf(key)).perform(),
    up: (key) => driver.actions().keyUp(keyOf(key)).perform(),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), 'base64'),
    close: () => driver.quit().finally(() => service.kill()),
  };
}

module.exports = { Firefox: firefox, WebKit: webkit };
