const { createApp } = require('../helpers/app');
const { SLIM } = require('../helpers/versions');

describe(SLIM ? 'the slim file' : 'the main file, unlike the slim one,', () => {
  const namesFile = (what) =>
    jasmine.stringMatching(new RegExp(`${what} .* load http-spinner\\.js`));

  ['spinner-overlay', 'spinner-button', 'http-spinner-button'].forEach((attribute) => {
    it(`${SLIM ? 'warns once' : 'does not warn'} of ${attribute}`, () => {
      const app = createApp();
      app.compile(`<div><p ${attribute}></p><p ${attribute} ng-repeat="n in [1, 2]"></p></div>`);
      expect(app.warnings()).toEqual(SLIM ? [namesFile(attribute)] : []);
    });
  });

  it(`${SLIM ? 'warns once' : 'does not warn'} of follow`, () => {
    const app = createApp({
      providers: { httpSpinnerProvider: (p) => p.follow('fetch').follow('fetch') },
    });
    expect(app.warnings()).toEqual(SLIM ? [namesFile('follow')] : []);
  });

  it(`${SLIM ? 'keeps the panel off, which says why' : 'has a panel beside it'}`, () => {
    const app = createApp({ modules: ['httpSpinner.panel'] });
    expect([app.warnings(), !document.querySelector('http-spinner-panel')]).toEqual([
      SLIM ? [jasmine.stringContaining('the panel needs http-spinner.js')] : [],
      SLIM,
    ]);
  });

  it(`${SLIM ? 'leaves' : 'rebuilds'} ngClick and ngSubmit`, () => {
    const NAMES = ['ngClickDirectiveProvider', 'ngSubmitDirectiveProvider'];
    const seen = [];
    const note = () => [
      ...NAMES,
      (...providers) => void seen.push(providers.map(({ $get }) => $get)),
    ];
    createApp({ before: [note()], modules: [note()] });
    expect(seen[0].map(($get, index) => $get === seen[1][index])).toEqual([SLIM, SLIM]);
  });
});
