// What the drivers of these engines can send of the sweeps in `e2e`. They have no input method.
const { style } = require('../../e2e/helpers/app');
const { inEachEngine } = require('./pages');

const BLOCKERS = {
  overlay: { on: 'spinner-overlay', up: '.hs-overlay' },
  'overlay that blocks at once': {
    on: 'spinner-overlay spinner-block="now" delay="60s"',
    up: 'body',
  },
  'block-ui.js': {
    files: ['/dist/block-ui.min.js'],
    modules: ['blockUI'],
    up: '.block-ui-visible',
  },
  'busy.js': {
    files: ['/dist/busy.min.js'],
    modules: ['cgBusy'],
    on: 'cg-busy="work" style="height: 400px"',
    up: '.cg-busy:not(.ng-hide)',
  },
};
const STARTERS = { blur: 'field', change: 'field', mousedown: 'area' };
const TARGETS = {
  button: '<button id="go">Save</button>',
  label:
    '<label id="go" for="paid">Paid</label> <input id="paid" type="checkbox" ng-model="vm.paid" ng-change="save()">',
};
const FIELDS = {
  input: '<input id="field">',
  textarea: '<textarea id="field"></textarea>',
  contenteditable: '<p id="field" contenteditable></p>',
};

inEachEngine('the sweeps', ({ start, run, click, hover, holdUntil, press, until, cover, look }) => {
  Object.entries(BLOCKERS).forEach(([name, { up, ...page }]) => {
    const isUp = `sends && !!document.querySelector('${up}')`;

    async function filledIn(starter, target) {
      await start(
        `<form ng-submit="save()"><input id="field"> <span id="area">${target}</span></form>`,
        page,
      );
      await click('field');
      await press('a');
      await run(
        `${STARTERS[starter]}.addEventListener('${starter}', () => root.$apply(() => (root.work = get('$http').get('/api/check'))), { once: true })`,
      );
    }

    Object.keys(STARTERS).forEach((starter) =>
      Object.entries(TARGETS).forEach(([kind, target]) => {
        it(`under ${name}, a press on a ${kind} that starts a check on ${starter} finishes once`, async () => {
          await filledIn(starter, target);
          await holdUntil('go', isUp);
          const first = await run('sends');
          await click('go');
          expect({ first, second: await run('sends') }).toEqual({ first: 2, second: 2 });
        });
      }),
    );

    it(`under ${name}, Enter that starts a check on change sends the form once`, async () => {
      await filledIn('change', TARGETS.button);
      await press('Enter');
      await until(isUp);
      await press('Enter');
      expect(await run('sends')).toBe(2);
    });
  });

  Object.entries(FIELDS).forEach(([kind, field]) =>
    Object.entries({
      'refuses after a command': 'b',
      'takes during an autosave': 'bécopied',
    }).forEach(([what, text]) => {
      it(`a ${kind} ${what} an accent and a paste, and loses nothing`, async () => {
        await start(
          `<input id="source" value="copied">${field}<button id="go" onclick="field.focus()">Send</button>`,
          { on: 'spinner-overlay' },
        );
        await click('source');
        await press('Control+a', 'Control+c');
        await click('field');
        await press('b');
        if (text === 'b') await click('go');
        await cover('go');
        await press('é', 'Control+v', ...(text === 'b' ? ['Control+z', 'Backspace'] : []));
        expect(await run('field.value ?? field.textContent')).toBe(text);
      });
    }),
  );

  ['<button %>Save</button>', '<input type="button" value="Save" %>'].forEach((markup) => {
    it(`the ring is seen on Bootstrap 5's outline ${markup} once the mouse has gone`, async () => {
      await start(
        `${markup.replace('%', 'id="go" class="btn btn-outline-primary" spinner-button ng-click="save()"')}<p id="far">Text</p>`,
        { head: style('bootstrap-5/dist/css/bootstrap.css') },
      );
      await click('go');
      await until(
        "!!document.querySelector('.hs-ring') && getComputedStyle(go).color === 'rgb(255, 255, 255)'",
      );
      await hover('far');
      await until(
        "getComputedStyle(document.querySelector('.hs-ring')).color === 'rgb(13, 110, 253)'",
      );
      expect((await look()).contrastAt(...(await run("middleOf('go')")))).toBeGreaterThan(4);
    });
  });
});
