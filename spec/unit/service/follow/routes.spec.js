const { createApp } = require('../../helpers/app');
const { describeRouter, loadAs, UI_ROUTER_0 } = require('./describe-router');

loadAs('ui.router0.4', () => require('angular-ui-router/release/angular-ui-router.js'));

describeRouter('ngRoute');
describeRouter('ui.router');
describeRouter('ui.router0.4', UI_ROUTER_0);

describe('httpSpinnerProvider.follow', () => {
  const following = (...sources) =>
    createApp({ providers: { httpSpinnerProvider: (p) => p.follow(...sources) } });

  it('warns once about a source that the page lacks', () => {
    expect(following('routes', 'routes').warnings()).toEqual([
      jasmine.stringContaining('follow("routes") finds nothing'),
    ]);
  });
});
