const { minor } = require('../helpers/versions');

describe("an app's own specs, under httpSpinner.auto", () => {
  const injectors = [];
  afterEach(() => injectors.splice(0).forEach(({ get }) => get('$rootScope').$destroy?.()));

  function boot(...modules) {
    injectors.push(angular.injector(['ng', 'ngMock', 'httpSpinner.auto', ...modules]));
    return injectors.at(-1).get;
  }

  function request(get) {
    get('$httpBackend').expectGET('/a').respond(200);
    get('$http').get('/a');
    get('$httpBackend').flush();
  }

  it('find no pending task when they do nothing', () => {
    expect(boot()('$timeout').verifyNoPendingTasks).not.toThrow();
  });

  it('find no element of ours before the first wait, however many have run', () => {
    const before = document.body.innerHTML;
    for (let spec = 0; spec < 10; spec++) boot()('$rootScope').$digest();
    expect(document.body.innerHTML).toBe(before);
  });

  Object.entries({ '{ $on, $watch }': { $on() {}, $watch() {} }, '{}': {} }).forEach(
    ([name, stub]) => {
      it(`boot with $rootScope stubbed as ${name}`, () => {
        expect(boot(['$provide', (p) => void p.value('$rootScope', stub)])('$rootScope')).toBe(
          stub,
        );
      });
    },
  );

  it('see no $emit and no $timeout from a request', () => {
    const $timeout = jasmine.createSpy('$timeout');
    const get = boot(['$provide', (p) => void p.value('$timeout', $timeout)]);
    const $emit = spyOn(get('$rootScope'), '$emit');
    request(get);
    expect([$emit.calls.count(), $timeout.calls.count()]).toEqual([0, 0]);
  });

  it('are left no task after a request and one flush', () => {
    const get = boot();
    request(get);
    if (minor > 6) get('$verifyNoPendingTasks')('$timeout');
    get('$timeout').flush();
    expect(get('$timeout').verifyNoPendingTasks).not.toThrow();
  });

  it("get a bar for a request that an earlier module's run block makes", () => {
    angular.module('early', []).run(['$http', ($http) => void $http.get('/a')]);
    injectors.push(angular.injector(['ng', 'ngMock', 'early', 'httpSpinner.auto']));
    expect(document.querySelectorAll('spinner-bar').length).toBe(1);
  });
});
