/* global useApp */
describe('the drop-in', function () {
  var app = useApp();

  it('loading-bar.js shows and hides', function () {
    app.start(['angular-loading-bar']);
    app.send();
    expect(app.story('#loading-bar .bar')).toEqual([false, true, false]);
  });

  it('block-ui.js shows and hides', function () {
    app.start(['blockUI'], '<p block-ui="main">Orders</p>');
    app.send();
    expect(app.story('.block-ui-visible .block-ui-message')).toEqual([false, true, false]);
  });

  it('busy.js shows and hides', function () {
    app.start(['cgBusy'], '<p cg-busy="{ promise: work, delay: 100 }">Orders</p>');
    app.set({ work: app.get('$http').get('/orders') });
    expect(app.story('.cg-busy-default-sign')).toEqual([false, true, false]);
  });
});
