const { useBrowser } = require('../../e2e/helpers/browser');

describe("the demo's server", () => {
  const open = useBrowser();

  // No route is set here, since that would turn off the browser's cache, which is what queues.
  it('is sent a second export while the first is still out', async () => {
    const page = await open('', { realClock: true });
    const isExport = (request) => request.url().endsWith('ms=9000');
    const events = [];
    page.on('response', (response) => isExport(response) && events.push('reached the server'));
    page.on('requestfinished', (request) => isExport(request) && events.push('ended'));
    for (const name of ['Start an export', 'Stop waiting', 'Start an export'])
      await page.getByText(name, { exact: true }).first().click();
    await page.waitForEvent('requestfinished', isExport);
    expect(events.slice(0, 3)).toEqual(['reached the server', 'reached the server', 'ended']);
  });
});
