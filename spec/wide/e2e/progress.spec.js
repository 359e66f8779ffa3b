const { buffer } = require('node:stream/consumers');
const { createGzip } = require('node:zlib');
const { useApps } = require('../../e2e/helpers/app');
const { look } = require('../../e2e/helpers/pixels');

const ENDPOINTS = {
  /** Reads nothing, so the upload stalls once the buffers on its way are full. */
  '/large'() {},
  '/small': (request, response) => buffer(request).then(() => response.end()),
  /** Sends the start of a compressed answer. */
  '/gzip'(request, response) {
    response.writeHead(200, { 'Content-Encoding': 'gzip', 'Content-Type': 'application/json' });
    const gzip = createGzip();
    gzip.pipe(response);
    gzip.write('A line of text.\n'.repeat(500), () => gzip.flush());
  },
};

describe('spinnerProgress against a real server', () => {
  const start = useApps(ENDPOINTS);

  const percentDrawn = async ({ page }, ms) =>
    ((await look(page, ms)).columnsOf(1).length / page.viewportSize().width) * 100;

  it('creeps while the gzipped answer to a small POST comes in', async () => {
    const user = await start('<spinner-bar></spinner-bar>');
    await user.apply(`get('$http').post('/gzip', { id: 7 },
      { spinnerProgress: true, eventHandlers: { progress: () => (window.arriving = true) } })`);
    await user.until('window.arriving');
    await user.wait();
    const state = await user.run('document.getAnimations().map(({ playState }) => playState)');
    const [early, late] = [await percentDrawn(user, 0), await percentDrawn(user, 2000)];
    expect([state.includes('running'), late - early > 20]).toEqual([true, true]);
  });

  it("is within 15 points of the bytes for ng-file-upload's one large file and three small ones", async () => {
    const user = await start('<spinner-bar></spinner-bar>', { libraries: ['upload'] });
    // Playwright would hold the whole body back to look at it.
    await user.page.unrouteAll();
    await user.apply(`window.sent = []; window.done = 0;
      [6e7, 2e4, 2e4, 2e4].forEach((size, index) => get('Upload').upload({
        url: '/' + (index ? 'small' : 'large'), spinnerProgress: true, data: { file: new Blob([new Uint8Array(size)]) },
      }).then(() => done++, null, ({ loaded }) => (sent[index] = loaded)))`);
    await user.until('done === 3 && sent[0]');
    await user.wait();
    const bytes = ((await user.run('sent.reduce((sum, each) => sum + each)')) / 6e7) * 100;
    expect([bytes < 50, Math.abs((await percentDrawn(user)) - bytes) < 15]).toEqual([true, true]);
  });

  it("a progress handler reads its XMLHttpRequest's text under a preset", async () => {
    const code = `app.config(['$httpProvider', 'httpLatencyProvider', ({ interceptors }, latency) => {
      interceptors.push('httpLatencyInterceptor'); latency.defaults({ preset: 'fast-4g' }); }]);`;
    const user = await start('', { modules: ['httpSpinner'], code });
    await user.apply(`get('$http').get('/dist/busy.d.ts', { eventHandlers: {
      progress: (event) => (root.vm = { text: event.target.responseText, computable: event.lengthComputable }) } })
      .then(() => (window.done = true))`);
    await user.until('window.done');
    // The server sends its files with no Content-Length.
    expect([await user.vm(), user.page.errors]).toEqual([
      { text: jasmine.stringContaining('cgBusy'), computable: false },
      [],
    ]);
  });
});
