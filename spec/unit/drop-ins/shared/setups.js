// For each drop-in: how to set it up, what to observe, and the steps that a script is made of.

const barWith = (options = {}) => ({
  cfpLoadingBarProvider: (provider) =>
    Object.assign(provider, { parentSelector: '#stage' }, options),
});

const bar = {
  setup: {
    name: 'angular-loading-bar',
    providers: barWith(),
    prepare(app) {
      ['loading', 'loaded', 'started', 'completed'].forEach((event) =>
        app.$rootScope.$on(`cfpLoadingBar:${event}`, (_, ...details) =>
          app.heard.push([
            event,
            ...details.map((detail) => [Object.keys(detail), detail.url, detail.result?.status]),
          ]),
        ),
      );
    },
    observe: (app) => app.get('cfpLoadingBar').status().toFixed(4),
  },
  with: barWith,
  /** Detached from the service, as apps pass them around. */
  call:
    (method, ...args) =>
    (app) =>
      app.get('cfpLoadingBar')[method].call(undefined, ...args),
};

const BLOCK_PAGE = `<div block-ui="main"><div block-ui="panel" block-ui-pattern="/^\\/panel/i" block-ui-message-class="{{look}}">
  <input></div><p ng-if="!gone" block-ui="row"></p></div>`;

const instanceOf = (app, id) => app.get('blockUI').instances.get(id);

const block = {
  setup: {
    name: 'blockUI',
    prepare: (app) => void app.compile(BLOCK_PAGE, { look: 'big' }),
    observe: (app) =>
      app.get('blockUI').instances.map((each) => ({ ...each.state(), is: each.isBlocking() })),
  },
  instanceOf,
  call:
    (id, method, ...args) =>
    (app) =>
      void app.$rootScope.$apply(() => void instanceOf(app, id)[method].call(undefined, ...args)),
  callOutsideDigest:
    (id, method, ...args) =>
    (app) => {
      const result = instanceOf(app, id)[method](...args);
      // There $timeout.cancel happens to ask for a digest, which only the peer would get.
      if (angular.version.full === '1.6.1') app.$rootScope.$digest();
      return result;
    },
  done: (id) => (app) => instanceOf(app, id).done(() => app.heard.push(`done ${id}`)),
};

const busy = {
  setup: {
    name: 'cgBusy',
    prepare: (app) => void app.compile('<div cg-busy="value"><button>Save</button></div>'),
    observe: (app) =>
      [app.scope.value?.promise ?? app.scope.value]
        .flat()
        .map((work) => work?.then && work.$cgBusyFulfilled),
  },
  /** A promise that settles so much later. */
  after(app, ms, how = 'resolve') {
    const deferred = app.$q.defer();
    app.at(app.now() + ms, () => app.$rootScope.$apply(() => deferred[how]()));
    return deferred.promise;
  },
  give: (make) => (app) => app.set({ value: make(app) }),
};

module.exports = { bar, block, busy };
