// A press whose first half starts a request. The wider suite sweeps every kind of these.
const { useApps } = require('./helpers/app');
const { BLOCKERS, startUnder } = require('./helpers/blockers');
const { POINTERS, devtools } = require('./helpers/gestures');

const form = (attributes, check = 'ng-blur="load()"') =>
  `<form spinner-overlay ${attributes} ng-submit="save(); vm.saves = vm.saves + 1" style="height: 200px">
    <input id="name" ${check}> <button id="save">Save</button></form>`;
const NOW = 'spinner-block="now"';

describe('a form whose field is checked as the person leaves it', () => {
  const start = useApps();

  async function filledIn(markup) {
    const user = await start(markup);
    await user.click('#name');
    await user.type('B7');
    return user;
  }
  const outcome = async (user) => ({ sent: await user.sent(), saves: (await user.vm()).saves });

  Object.entries({
    'under spinner-block="now"': [NOW, 0],
    'that is held until the cover is up': ['', 450],
  }).forEach(([how, [attributes, ms]]) => {
    it(`is checked and saved by a press on Save ${how}, and the next press does nothing`, async () => {
      const user = await filledIn(form(attributes));
      await POINTERS.mouse(user, '#save', ms);
      await user.settle();
      await user.click('#save');
      expect({ ...(await outcome(user)), covered: await user.isCovered('#save') }).toEqual({
        sent: 2,
        saves: 1,
        covered: true,
      });
    });
  });

  it('is saved once by a double click', async () => {
    const user = await filledIn(form(NOW));
    await user.click('#save', { clickCount: 2 });
    expect(await outcome(user)).toEqual({ sent: 2, saves: 1 });
  });

  it('is not saved again by a second press that the cover overtakes', async () => {
    const user = await filledIn(form(''));
    await user.click('#save');
    await POINTERS.mouse(user, '#save', 450);
    expect(await outcome(user)).toEqual({ sent: 2, saves: 1 });
  });

  it('is not saved by a click that begins after Tab has set off the check', async () => {
    const user = await filledIn(form(NOW));
    await user.press('Tab');
    await user.click('#save');
    expect(await outcome(user)).toEqual({ sent: 1, saves: undefined });
  });

  it('is saved once by Enter that first sets off a check on change', async () => {
    const user = await filledIn(form(NOW, `onchange="root.$apply('load()')"`));
    await user.press('Enter');
    await user.press('Enter');
    expect(await outcome(user)).toEqual({ sent: 2, saves: 1 });
  });

  ['block-ui.js', 'busy.js'].forEach((file) => {
    it(`is checked and saved under ${file}, and the next press does nothing`, async () => {
      const user = await startUnder(start, BLOCKERS[file], {
        body: `<input id="name" ng-blur="send('check')"> <button id="save" ng-click="send('save')">Save</button>`,
      });
      await user.click('#name');
      await POINTERS.mouse(user, '#save', 450);
      await user.click('#save');
      expect(await user.run('posted')).toEqual(['check', 'save']);
    });
  });
});

describe('a press whose release the page does not hear', () => {
  const start = useApps();
  const body = `<p><span id="words">Some words to select</span></p><button id="save" ng-click="send('save')">Save</button>
    <iframe id="frame" srcdoc="<body style='height: 130px' onclick='parent.posted.push(0)'>"></iframe>`;

  Object.entries(BLOCKERS).forEach(([name, blocker]) => {
    async function pressed() {
      const user = await startUnder(start, blocker, { body });
      await user.page.mouse.move(...(await user.middleOf('#words')));
      await user.page.mouse.down();
      return user;
    }
    const poll = (user) => user.apply("send('poll')").then(user.settle);

    ['before', 'after'].forEach((when) => {
      it(`leaves no way through ${name} if it ends over a frame ${when} the work began`, async () => {
        const user = await pressed();
        if (when === 'after') await poll(user);
        await user.page.mouse.move(...(await user.middleOf('#frame')), { steps: 3 });
        await user.page.mouse.up();
        if (when === 'before') await poll(user);
        await user.click('#frame');
        expect(await user.run('posted')).toEqual(['poll']);
      });
    });

    it(`leaves no way through ${name} once the mouse moves with no button down`, async () => {
      const user = await pressed();
      await poll(user);
      const [x, y] = await user.middleOf('#save');
      await devtools(user, 'Input.dispatchMouseEvent', { type: 'mouseMoved', x, y, buttons: 0 });
      expect(await user.isCovered('#save')).toBe(true);
    });

    it(`is not one that only shakes on Save under ${name}`, async () => {
      const user = await startUnder(start, blocker, { body });
      const [x, y] = await user.middleOf('#save');
      await user.page.mouse.move(x, y);
      await user.page.mouse.down();
      await poll(user);
      await user.page.mouse.move(x + 3, y + 1, { steps: 3 });
      await user.page.mouse.up();
      expect(await user.run('posted')).toEqual(['poll', 'save']);
    });
  });
});
