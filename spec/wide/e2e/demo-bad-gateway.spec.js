const { useDemo } = require('../../e2e/helpers/demo');

describe("a proxy's HTML 502, on AngularJS 1.8", () => {
  const visit = useDemo();
  const APPS = {
    plain: '<span ng-show="pending > 0">Loading</span>',
    peer: '',
    ours: '<spinner>Loading</spinner>',
  };

  /** The sides of the comparison whose indicator is still up after the request has failed. */
  async function stuckSides(config, contentType) {
    const stuck = [];
    for (const [side, markup] of Object.entries(APPS)) {
      const visitor = await visit({
        html: `<link rel="icon" href="data:,">
          <script src="vendor/angular/angular.min.js"></script>
          <script src="vendor/angular-loading-bar/loading-bar.js"></script>
          <script src="dist/http-spinner.min.js"></script>
          <script src="compare/${side}.js"></script>
          <body ng-app="${side}">${markup}</body>`,
      });
      const { page } = visitor;
      await page.route('**/api/**', (route) =>
        route.fulfill({ status: 502, contentType, body: '<h1>502 Bad Gateway</h1>' }),
      );
      await page.evaluate(
        `void angular.element(document.body).injector().get('$http').get('api/x', ${config}).catch(angular.noop)`,
      );
      const isUp = async () =>
        (await page.locator('#loading-bar, :is([ng-show], spinner):visible').count()) > 0;
      await visitor.wait(500);
      expect(await isUp())
        .withContext(`${side}, during the request`)
        .toBe(true);
      await visitor.settle();
      if (await isUp()) stuck.push(side);
    }
    return stuck;
  }

  it('leaves only angular-loading-bar up if the app parses every answer as JSON', async () => {
    expect(await stuckSides('{ transformResponse: angular.fromJson }', 'text/html')).toEqual([
      'peer',
    ]);
  });

  it('leaves only angular-loading-bar up if the page is labelled as JSON', async () => {
    expect(await stuckSides('{}', 'application/json')).toEqual(['peer']);
  });

  it('leaves nothing up with the default transform if the page is labelled as HTML', async () => {
    expect(await stuckSides('{}', 'text/html')).toEqual([]);
  });
});
