window.bench = (() => {
  /** Longer than any contestant takes to hide. */
  const AFTERMATH = 1500;
  const unanswered = [];
  let $http, $rootScope;
  let digests = 0;

  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

  /**
   * Each table row has five bindings. `others` is a number of spinners on groups of their own, and
   * `hosts` a number of further rows with the attributes in `host`.
   */
  async function start({
    modules,
    interceptors = [],
    markup = '',
    attributes = '',
    bodyAttributes = '',
    hosts = 0,
    host,
    rows = 0,
    others = 0,
    inMemory,
  }) {
    const cells = [0, 1, 2, 3, 4].map((n) => `<td>{{row[${n}]}}</td>`).join('');
    const spinners = Array.from(
      { length: others },
      (_, n) => `<spinner group="other ${n}"></spinner>`,
    );
    document.body.innerHTML = `<div ng-controller="Page">${markup}${spinners.join('')}
      ${`<div ${host} style="padding: 12px">Order <a href="#">1041</a> <button>Send</button></div>`.repeat(hosts)}
      <div ${attributes}><table><tr ng-repeat="row in rows">${cells}</tr></table></div></div>`;
    for (const [, name, value = ''] of bodyAttributes.matchAll(/([\w-]+)(?:="(.*?)")?/g))
      document.body.setAttribute(name, value);

    const app = angular
      .module('app', modules)
      .config(($httpProvider) => $httpProvider.interceptors.push(...interceptors))
      .controller('Page', function ($scope) {
        $scope.rows = Array.from({ length: rows }, (_, n) => [n, n + 1, n + 2, n + 3, n + 4]);
      });
    if (inMemory) app.value('$httpBackend', (method, url, body, answer) => unanswered.push(answer));

    const injector = angular.bootstrap(document.body, ['app']);
    $http = injector.get('$http');
    $rootScope = injector.get('$rootScope');
    const { $digest } = $rootScope;
    $rootScope.$digest = function () {
      digests++;
      return $digest.call(this);
    };
    await sleep(AFTERMATH);
  }

  /** Sends requests as from one click, and returns the digests run until all is quiet again. */
  async function overNetwork(count, ms) {
    digests = 0;
    await new Promise((done) => {
      let left = count;
      $rootScope.$apply(() => {
        for (let n = 0; n < count; n++) {
          $http.get(`/api/stock?ms=${ms}&n=${n}`).then(() => --left || done());
        }
      });
    });
    await sleep(AFTERMATH);
    return digests;
  }

  /** Sends requests in one digest and answers them in the next. Returns microseconds for each. */
  async function inMemory(count) {
    const began = performance.now();
    $rootScope.$apply(() => {
      for (let n = 0; n < count; n++) $http.get('/a');
    });
    $rootScope.$apply(() => unanswered.splice(0).forEach((answer) => answer(200, '', '')));
    const ms = performance.now() - began;
    await sleep(20);
    return (ms * 1000) / count;
  }

  /** Sends requests from one click, waits for the indicators, and answers each in a digest of its own. */
  async function oneByOne(count, flags) {
    $rootScope.send = () => {
      for (let n = 0; n < count; n++) $http.post('/a', 'A body', { ...flags });
    };
    let began = performance.now();
    document.querySelector('button').click();
    let ms = performance.now() - began;
    await sleep(300);
    began = performance.now();
    unanswered.splice(0).forEach((answer) => answer(200, '', ''));
    ms += performance.now() - began;
    await sleep(700);
    return ms;
  }

  /** Has the `items` of the markup's ng-repeat linked and then destroyed. Returns the ms for both. */
  async function linkRows(count) {
    const began = performance.now();
    for (const items of [[...Array(count).keys()], []])
      $rootScope.$apply((scope) => (scope.items = items));
    const ms = performance.now() - began;
    await sleep(50);
    return ms;
  }

  /** Sends requests at once, and returns the ms until the last is answered. */
  async function transfer(count, sent, received) {
    const began = performance.now();
    const config = {
      method: sent ? 'POST' : 'GET',
      data: 'x'.repeat(sent),
      headers: { 'X-Size': received },
    };
    await Promise.all(
      Array.from({ length: count }, (_, n) => $http({ url: `/api/bytes?n=${n}`, ...config })),
    );
    return performance.now() - began;
  }

  /** Keeps something pending for a while, so that the panel goes on drawing. */
  function stayBusy(ms) {
    angular.element(document.body).injector().get('httpSpinner').track(sleep(ms));
    return sleep(ms + AFTERMATH);
  }

  return { start, overNetwork, inMemory, oneByOne, linkRows, transfer, stayBusy };
})();
