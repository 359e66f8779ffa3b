const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { startServer } = require('../../../demo/server');
const { appPage } = require('../../e2e/helpers/app');
const { MODULES } = require('../../e2e/helpers/libraries');
const { readPicture, seekAnimations } = require('../../e2e/helpers/pixels');
const drivers = require('./drivers');

/** Requests wait for `answer()`, and nothing waits for a clock. */
const BACKEND = `var answers = [], sends = 0;
  app.value('$httpBackend', (method, url, body, answer) => { sends++; answers.push(answer); });
  function answer() { answers.shift()(200, '', ''); }
  function middleOf(id) { const { x, y, width, height } = document.getElementById(id).getBoundingClientRect(); return [x + width / 2, y + height / 2].map(Math.round); }
  function covered(id) { return !!document.elementFromPoint(...middleOf(id)).closest('.hs-overlay'); }`;

const NO_DELAY =
  "app.config(['httpSpinnerProvider', (p) => void p.defaults({ delay: 0, minDuration: 0 })]);";

/** Declares specs for one engine. `declare` gets the means to drive its browser. */
function inEngine(engine, title, declare) {
  describe(`${title} in ${engine}`, () => declare(useEngine(drivers[engine])));
}

function inEachEngine(title, declare) {
  Object.keys(drivers).forEach((engine) => inEngine(engine, title, declare));
}

function useEngine(launch) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'engines-'));
  let browser, server;
  let pages = 0;

  beforeAll(async () => {
    server = await startServer(0, { '/test/': scratch, ...MODULES });
    browser = await launch();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
    fs.rmSync(scratch, { recursive: true });
  });

  async function start(body, options = {}) {
    fs.writeFileSync(
      path.join(scratch, `${++pages}.html`),
      appPage(body, { ...options, code: BACKEND + (options.modules ? '' : NO_DELAY) }),
    );
    await browser.goto(`${server.url}test/${pages}.html`);
  }

  const run = (code) => browser.run(code);
  const apply = (code) => run(`root.$apply(() => { ${code} })`);
  const click = async (id, count = 1) =>
    browser.clickAt(...(await run(`middleOf('${id}')`)), count);

  const hover = async (id) => browser.moveTo(...(await run(`middleOf('${id}')`)));

  /** Presses the mouse on an element, and lets go once something is so. */
  async function holdUntil(id, code) {
    await hover(id);
    await browser.mouseDown();
    await until(code);
    await browser.mouseUp();
  }

  async function press(...chords) {
    for (const keys of chords.map((chord) => chord.split('+'))) {
      for (const key of keys) await browser.down(key);
      for (const key of keys.toReversed()) await browser.up(key);
    }
  }

  async function until(code) {
    for (let tries = 0; !(await run(code)); tries++) {
      if (tries > 500) throw new Error(`Still not so: ${code}`);
      await sleep(20);
    }
  }

  const cover = (id) => apply('root.load()').then(() => until(`covered('${id}')`));

  const clickAt = (...args) => browser.clickAt(...args);
  const glance = async () => readPicture(await browser.screenshot());
  const look = async (ms = 0) => {
    await run(`(${seekAnimations})(${ms})`);
    return glance();
  };
  return { start, run, apply, click, clickAt, hover, holdUntil, press, until, cover, glance, look };
}

module.exports = { inEngine, inEachEngine };
