const { useApps, style } = require('./app');

const FORM = `<h1>Orders</h1><form ng-submit="save()" cg-busy="work" style="height: 140px; background: #cde">
  <input id="field"> <button id="save">Save</button></form><input id="after">`;
const TRACK = `app.run(['$rootScope', '$http', (scope, $http) => {
  scope.save = scope.load = () => void (scope.work = $http.get('/api/a')); }]);`;

const DROP_INS = {
  'loading-bar': {
    module: 'angular-loading-bar',
    peer: 'angular-loading-bar/build/loading-bar',
    code: "app.config(['cfpLoadingBarProvider', (p) => Object.assign(p, { autoIncrement: false, startSize: 0.6 })]);",
    part: '#loading-bar',
  },
  'block-ui': {
    module: 'blockUI',
    peer: 'angular-block-ui/dist/angular-block-ui',
    part: '.block-ui-container',
  },
  busy: { module: 'cgBusy', peer: 'angular-busy/dist/angular-busy', part: '.cg-busy-animation' },
};

/** Gives a suite the function that opens a form under a drop-in, or with `real` under its package. */
function useDropIns() {
  const start = useApps();

  return function startWith(
    name,
    { real, linked = real, body = FORM, code = '', ...options } = {},
  ) {
    const { module, peer, code: setup = '' } = DROP_INS[name];
    return start(body, {
      files: [real ? `/modules/${peer}.js` : `/dist/${name}.min.js`],
      modules: [module],
      head: linked ? style(`${peer}.css`) : '',
      code: TRACK + setup + code,
      ...options,
    });
  };
}

module.exports = { DROP_INS, useDropIns };
