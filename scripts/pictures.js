// `npm run pictures`: draws the README's picture from the built file, and the demo's from the demo.
const { startServer } = require('../demo/server');
const { launchBrowser } = require('./find-browser');

const INDICATORS = `<!doctype html><meta charset="utf-8">
<style>
  body { display: flex; gap: 12px; margin: 0; padding: 12px; font: 15px/24px system-ui, sans-serif; color: #17202e; background: #eef1f6 }
  figure { flex: 1; margin: 0 }
  figure > div { position: relative; display: grid; place-content: center; height: 96px; overflow: hidden; border-radius: 8px; background: white; box-shadow: 0 0 0 1px #d5dbe5 }
  figcaption { margin-top: 6px; font: 13px monospace; text-align: center }
  button { padding: 8px 16px; border: 0; border-radius: 6px; font: inherit; color: white; background: #1d5fd6 }
  p { margin: 0; color: #556174 }
</style>
<script src="/vendor/angular/angular.min.js"></script>
<script src="/dist/http-spinner.min.js"></script>
<body ng-app="httpSpinner">
  <figure><div><spinner-bar show="true" progress="0.62"></spinner-bar><p>1041 Mooring line<br>1042 Brass cleat</p></div>
    <figcaption>&lt;spinner-bar&gt;</figcaption></figure>
  <figure><div><b style="font-size: 20px">Orders <spinner show="true" style="--hs-color: #1d5fd6"></spinner></b></div>
    <figcaption>&lt;spinner&gt;</figcaption></figure>
  <figure><div spinner-overlay show="true"><p>1041 Mooring line<br>1042 Brass cleat<br>1043 Bilge pump</p></div>
    <figcaption>spinner-overlay</figcaption></figure>
  <figure><div><button spinner-button="true" spinner-message="Saving">Save</button></div>
    <figcaption>spinner-button</figcaption></figure>`;

async function drawIndicators(browser, url) {
  const page = await browser.newPage({
    viewport: { width: 720, height: 142 },
    deviceScaleFactor: 2,
  });
  await page.goto(`${url}indicators`);
  await page.locator('button .hs-ring').waitFor();
  await page.waitForTimeout(300);
  await page.screenshot({ path: 'docs/indicators.png' });
}

async function drawDemo(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
  await page.goto(url);
  await page.getByText('4 orders loaded').waitFor();
  await page.$eval('#desk h2', (heading) => heading.scrollIntoView());
  for (const name of ['Check the stock quickly', 'Get a server error', 'Load the orders slowly']) {
    await page.getByRole('button', { name }).click();
    await page.waitForTimeout(1000);
  }
  await page.screenshot({ path: 'docs/demo.png' });
}

async function main() {
  const browser = await launchBrowser();
  const server = await startServer(0, {
    '/indicators': (request, response) => response.end(INDICATORS),
  });
  try {
    await drawIndicators(browser, server.url);
    await drawDemo(browser, server.url);
  } finally {
    await browser.close();
    server.close();
  }
}

main();
