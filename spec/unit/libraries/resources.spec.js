const { createApp } = require('../helpers/app');
const { expectSameAsBare } = require('../helpers/oracle');

const LIST = '[{"id":1},{"id":2}]';

describe('beside ngResource', () => {
  const modules = ['ngResource'];

  it('follows its requests and changes none', () => {
    const { changes, result } = expectSameAsBare({ modules }, (app) => {
      const Order = app.get('$resource')('/orders', { ms: 450 });
      const saved = Order.query({ body: LIST }).$promise.then((orders) => orders[0].$save());
      return app.record(saved.then(angular.toJson));
    });
    expect([changes, result.value]).toEqual([[200, 900], '{"ok":true}']);
  });

  it('takes the flags of an action', () => {
    const app = createApp({ modules });
    app
      .get('$resource')('/a', {}, { poll: { method: 'GET', spinnerGroup: 'polls' } })
      .poll();
    app.tick(0);
    expect(app.events).toEqual(['started:polls']);
  });

  it('follows the $promise of an array in show, not its items', () => {
    const app = createApp({ modules });
    const orders = app.get('$resource')('/orders').query({ ms: 900, body: LIST });
    const element = app.compile('<spinner show="orders" group="none"></spinner>', { orders });
    expect([app.changes(element), orders.length]).toEqual([[200, 900], 2]);
  });

  it('leaves no marker on a resource to be saved to the server', () => {
    const app = createApp({ modules });
    const [tracked, untouched] = [1, 2].map(() => app.get('$resource')('/order').get());
    expect(app.spinner.track(tracked, 'a')).toBe(tracked);
    app.compile('<spinner show="tracked"></spinner>', { tracked });
    app.tick(100);
    expect(app.spinner.isLoading('a')).toBe(false);
    expect(Object.getOwnPropertyNames(tracked)).toEqual(Object.getOwnPropertyNames(untouched));
    expect(Object.keys(tracked.$promise)).toEqual(Object.keys(untouched.$promise));
  });
});

describe('beside Restangular', () => {
  const modules = ['restangular'];

  it('takes chained calls for one wait and changes none', () => {
    const { changes, result, app } = expectSameAsBare({ modules }, (app) => {
      const list = app.get('Restangular').all('orders').getList({ ms: 150, body: LIST });
      return app.record(
        list.then((orders) => orders[1].put({ ms: 750 })).then((order) => order.plain()),
      );
    });
    expect([changes, result.value]).toEqual([[200, 900], { ok: true }]);
    expect(app.events.length).toBe(4);
  });

  it('takes flags through withHttpConfig', () => {
    const app = createApp({ modules });
    app.get('Restangular').one('a').withHttpConfig({ ignoreLoadingBar: true }).get();
    app.tick(100);
    expect([app.wire.length, app.events]).toEqual([1, []]);
  });
});
