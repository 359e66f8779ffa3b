const { useApps } = require('./helpers/app');
const { styleOf } = require('./helpers/browser');

const HOST = 'id="host" spinner-overlay';
const CELLS = '<td>One</td><td id="inside">Two</td>';
const table = (rows) =>
  `<table style="table-layout: fixed; width: 600px; border-spacing: 4px">${rows}</table>`;
const TALL = '<p id="inside" style="height: 120px; margin: 0">Text</p>';

/** `#inside` is what must be covered, and `#below` must not be. */
const HOSTS = {
  'a table row in a fixed layout': table(`<tr ${HOST}>${CELLS}</tr><tr><td>3</td><td>4</td></tr>`),
  'a table body': table(
    `<tbody ${HOST}><tr>${CELLS}</tr></tbody><tfoot><tr><td>3</td></tr></tfoot>`,
  ),
  'a whole table': table(`<tr>${CELLS}</tr>`).replace('<table', `<table ${HOST}`),
  'an inline element around blocks': `<my-panel ${HOST}>${TALL}</my-panel>`,
  'an element with display: contents': `<div style="display: flex"><div ${HOST} style="display: contents">${TALL}<p>More</p></div></div>`,
  'a container of floats': `<div ${HOST}><div style="float: left">${TALL}</div></div>`,
  'a grid': `<div ${HOST} style="display: grid; grid-template-columns: 1fr 1fr; gap: 20px">${TALL}<p>More</p></div>`,
  'a host whose child is positioned against the page': `<div ${HOST}>${TALL}<b style="position: absolute; top: 30px; right: 0">x</b></div>`,
  'a static host with an offset': `<div ${HOST} style="top: 40px">${TALL}</div>`,
  'a host of many elements': `<div ${HOST}>${TALL}${'<i></i>'.repeat(600)}</div>`,
  'a scaled host': `<div ${HOST} style="transform: scale(0.5)">${TALL}</div>`,
  'a right-to-left host': `<div dir="rtl"><div ${HOST} style="width: 300px">${TALL}</div></div>`,
  'a select': `<p><span id="inside"><select ${HOST}><option>An option</option></select></span></p>`,
  'an empty list that scrolls': `<ul ${HOST} style="max-height: 200px; overflow: auto; position: relative"></ul>`,
  'an empty table body': table(`<thead><tr><td>Head</td></tr></thead><tbody ${HOST}></tbody>`),
};

const layout = (page) =>
  page.evaluate(() =>
    [
      ...document.querySelectorAll('html, body, body :not(.hs-overlay, .hs-overlay *, .hs-live)'),
    ].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const scrolls =
        getComputedStyle(element).overflow === 'auto' || element === document.documentElement;
      return [
        element.tagName,
        x,
        y,
        width,
        height,
        scrolls && [element.scrollWidth, element.scrollHeight],
      ].join();
    }),
  );

/** Whether a person can see the whole ring: its place looks different without it, at either edge. */
async function ringShows(page) {
  await page.addStyleTag({ content: '.hs-ring { animation: none !important }' });
  const { x, y, width, height } = await page.locator('.hs-ring').boundingBox();
  const edges = () =>
    Promise.all(
      [y, y + height - 3].map((top) => page.screenshot({ clip: { x, y: top, width, height: 3 } })),
    );
  const withRing = await edges();
  await page.addStyleTag({ content: '.hs-ring { visibility: hidden }' });
  return (await edges()).every((without, index) => !without.equals(withRing[index]));
}

describe('the cover', () => {
  const start = useApps();

  async function cover(user) {
    await user.apply('root.load()');
    await user.wait();
  }

  Object.entries(HOSTS).forEach(([kind, markup]) => {
    it(`on ${kind} moves nothing, covers it, and shows its ring`, async () => {
      const user = await start(
        `<h1>Title</h1>${markup}<p id="below" style="clear: both">Below</p>`,
      );
      const before = await layout(user.page);
      await cover(user);
      expect(await layout(user.page)).toEqual(before);
      if (markup.includes('inside')) expect(await user.isCovered('#inside')).toBe(true);
      expect([
        await user.isCovered('#below'),
        await user.isCovered('h1'),
        await ringShows(user.page),
      ]).toEqual([false, false, true]);
    });
  });

  it('moves nothing that is styled by :last-child when it is on a wrapper, as the manual advises', async () => {
    const user = await start(`<div ${HOST}><ul><li>a</li><li>b</li></ul></div><p>Below</p>`, {
      head: '<style>li:not(:last-child) { margin-bottom: 30px }</style>',
    });
    const before = await layout(user.page);
    await cover(user);
    expect(await layout(user.page)).toEqual(before);
  });

  it('follows a host that fills and moves during the wait', async () => {
    const user = await start(
      `<p ng-if="vm.full" style="height: 200px"></p><my-list ${HOST}><div ng-if="vm.full">${TALL}</div></my-list>`,
    );
    await cover(user);
    await user.apply('root.vm.full = true');
    await user.wait(20);
    expect(await user.page.locator('.hs-overlay').boundingBox()).toEqual(
      await user.page.locator('#inside').boundingBox(),
    );
  });

  it('lets the wheel scroll its host, and stays over it', async () => {
    const user = await start(
      `<div ${HOST} style="height: 200px; overflow: auto"><p style="height: 2000px"></p></div>`,
    );
    await cover(user);
    await user.page.mouse.move(100, 100);
    await user.page.mouse.wheel(0, 500);
    await user.until('host.scrollTop === 500');
    await user.until(() => user.isCovered('#host'));
    expect((await user.page.locator('.hs-overlay').boundingBox()).height).toBe(200);
  });

  it('and the bar are left off paper', async () => {
    const user = await start(`<spinner-bar></spinner-bar><div ${HOST}>${TALL}</div>`);
    await cover(user);
    const visible = () => user.page.locator('.hs-overlay:visible, .hs-bar:visible').count();
    const onScreen = await visible();
    await user.page.emulateMedia({ media: 'print' });
    expect([onScreen, await visible()]).toEqual([2, 0]);
  });

  it('shows a white ring on a dark page', async () => {
    const user = await start(`<div ${HOST}>${TALL}</div>`, {
      on: 'style="background: #111; --hs-color: #fff"',
    });
    await cover(user);
    expect([await styleOf(user.page, '.hs-ring', 'color'), await ringShows(user.page)]).toEqual([
      'rgb(255, 255, 255)',
      true,
    ]);
  });

  it('keeps its ring in sight beside a field that is being typed in at its middle', async () => {
    const user = await start(
      `<div ${HOST} style="padding: 100px"><input style="width: 100%"></div>`,
    );
    await user.click('input');
    await cover(user);
    expect(await ringShows(user.page)).toBe(true);
  });

  it('and a bar that came up in a hidden tab lie on their panel when it is opened', async () => {
    const user = await start(
      `<div ng-show="vm.open"><div ${HOST} style="position: relative; margin: 80px; height: 90px"><spinner-bar></spinner-bar></div></div>`,
    );
    await cover(user);
    await user.apply('root.vm.open = true');
    await user.wait(20);
    const panel = await user.page.locator('#host').boundingBox();
    expect([
      await user.page.locator('.hs-overlay').boundingBox(),
      await user.page.locator('.hs-bar').boundingBox(),
    ]).toEqual([panel, { ...panel, height: 3 }]);
  });

  const slowView = `{ url: '/slow', template: '<p id="inside">New</p>', controller: ['$rootScope', function (s) { s.load(); }], resolve: { a: ['$http', ($http) => $http.get('/api/a')] } }`;
  const firstView = `{ url: '/', template: '<p id="inside">Old</p>' }`;
  const states = `app.config(['$stateProvider', (p) => void p.state('first', ${firstView}).state('slow', ${slowView})]);`;

  Object.entries({
    ngRoute: [
      'ng-view',
      `app.config(['$routeProvider', (p) => void p.when('/', ${firstView}).when('/slow', ${slowView})]);`,
    ],
    uiRouter: ['ui-view', states],
    uiRouter0: ['ui-view', states],
  }).forEach(([library, [view, code]]) => {
    it(`on the view of ${library} is one wait across the swap`, async () => {
      const user = await start(`<div ${view} ${HOST} min-duration="1500"></div>`, {
        libraries: [library],
        code,
      });
      for (const path of ['/', '/slow']) await user.apply(`get('$location').path('${path}')`);
      await user.wait(600);
      const seen = [await user.isCovered('#inside')];
      await user.answer();
      seen.push(await user.page.textContent('#inside'), await user.isCovered('#inside'));
      await user.answer();
      for (const ms of [1090, 20])
        seen.push(await user.wait(ms).then(() => user.isCovered('#inside')));
      expect(seen).toEqual([true, 'New', true, true, false]);
    });
  });
});
