const { useBrowser, pageWith } = require('./browser');
const { LIBRARIES, script, style } = require('./libraries');

/** In the page: `app`, `get(service)`, and `save()` and `load()` on the root scope. */
const PRELUDE = `
  function get(name) { return angular.element(document.documentElement).injector().get(name); }
  var app = angular.module('app').run(['$rootScope', '$http', function (scope, $http) {
    window.root = scope;
    scope.vm = {};
    scope.save = function () { $http.post('/api/save', {}).catch(angular.noop); };
    scope.load = function () { $http.get('/api/load').catch(angular.noop); };
  }]);`;
const REGISTER = `app.config(['$httpProvider', function (p) { p.interceptors.push('httpSpinnerInterceptor'); }]);`;

/** A whole page. `modules` and `files` replace ours, and then no interceptor is registered. */
function appPage(body, { libraries = [], code = '', on = '', head = '', modules, files } = {}) {
  const used = libraries.map((name) => {
    if (!LIBRARIES[name]) throw new Error(`${name} is not among this suite's libraries`);
    return LIBRARIES[name];
  });
  return pageWith(body, {
    files,
    bodyAttributes: on,
    head: used.map((library) => library.head).join('') + head,
    modules: [...(modules || ['httpSpinner']), ...used.flatMap((library) => library.module || [])],
    code: PRELUDE + (modules ? '' : REGISTER) + code,
  });
}

function plainBoxOf(selector) {
  try {
    const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
    return width && height && { x, y, width, height };
  } catch {
    return undefined;
  }
}

/** What a person does and sees, on a page whose requests wait until they are answered. */
function personAt(page, waiting) {
  /** A locator also waits, and looks into shadow roots, but takes long to set up in each page. */
  const boxOf = async (selector) =>
    (await page.evaluate(plainBoxOf, selector)) || page.locator(selector).first().boundingBox();

  const middleOf = async (selector) => {
    const { x, y, width, height } = await boxOf(selector);
    return [x + width / 2, y + height / 2];
  };

  const person = {
    page,
    boxOf,
    middleOf,
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    /** With the mouse, at where the element is, whatever lies over it. */
    click: async (selector, options) => page.mouse.click(...(await middleOf(selector)), options),
    /** Waits until the cover is up, and the page has answered what the person did. */
    settle: () => page.clock.runFor(700),
    wait: (ms = 250) => page.clock.runFor(ms),
    run: (code) => page.evaluate(code),
    apply: (code) => page.evaluate(`root.$apply(() => { ${code} })`),
    vm: () => page.evaluate('angular.copy(root.vm)'),
    focused: () => page.evaluate(() => document.activeElement.id),
    isCovered: async (selector) =>
      page.evaluate(
        ([x, y]) =>
          !!document.elementFromPoint(x, y).closest('.hs-overlay, .block-ui-container, .cg-busy'),
        await middleOf(selector),
      ),

    /** Runs the page's clock until something is so. CSS and the network take real time. */
    async until(holds) {
      for (
        let step = 0;
        !(await (typeof holds === 'string' ? page.evaluate(holds) : holds()));
        step++
      ) {
        if (step > 500) throw new Error(`Still not so: ${holds}`);
        await page.clock.runFor(16);
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
    },

    /** Answers the oldest request, and returns it once the page has had the response. */
    async answer(json = {}, status = 200) {
      for (let tries = 0; !waiting.length; tries++) {
        if (tries > 2000) throw new Error(`No request was made. ${page.errors}`);
        await page.evaluate('0');
      }
      const route = waiting.shift();
      const before = await page.evaluate('window.answers');
      await route.fulfill({ status, json });
      while ((await page.evaluate('window.answers')) === before);
      return route.request();
    },

    /** How many requests the page has sent. */
    sent: () => page.evaluate('window.sends'),
  };
  return person;
}

function countTraffic() {
  window.sends = window.answers = 0;
  const { send } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.send = function (body) {
    window.sends++;
    this.addEventListener('loadend', () => window.answers++);
    send.call(this, body);
  };
  const { fetch } = window;
  window.fetch = (...args) => fetch(...args).finally(() => window.answers++);
}

/** Gives a suite `start(body, options)`, which opens an app and returns the person who uses it. */
function useApps(folders) {
  const open = useBrowser(folders);
  return async function start(body, { html, browser, ...options } = {}) {
    const waiting = [];
    const page = await open('test', {
      html: html || appPage(body, options),
      async prepare(each) {
        await each.addInitScript(countTraffic);
        await each.route('**/api/**', (route) => waiting.push(route));
      },
      ...browser,
    });
    return personAt(page, waiting);
  };
}

/** Has a suite's `start` also make a request, and wait until the indicators are up. */
const whenBusy = (start) => async (body, options) => {
  const user = await start(body, options);
  await user.apply('root.load()');
  await user.wait();
  return user;
};

module.exports = { useApps, whenBusy, appPage, script, style };
