const { useApps } = require('./helpers/app');

const formWith = (attributes = '', more = '') => `
  <input id="before" value="copied"><p id="drag" draggable="true" ondragstart="event.dataTransfer.setData('text', 'dropped')">Drag</p>
  <div ng-click="vm.clicks = vm.clicks + 1">
    <form name="form" spinner-overlay ${attributes} ng-submit="save()" style="height: 300px">
      <input id="field" name="field" ng-model="vm.text"> <input id="other" ng-model="vm.other">
      <input id="check" type="checkbox" ng-model="vm.check">
      <select id="pick" ng-model="vm.pick"><option>a</option><option>b</option></select>
      <button id="save">Save</button> <a id="link" href="#moved">Link</a> ${more}
    </form>
  </div>
  <input id="after">`;

describe('a form under spinner-overlay', () => {
  const start = useApps();

  async function covered(markup = formWith(), options) {
    const user = await start(markup, options);
    await user.apply('root.load()');
    await user.wait();
    return user;
  }

  async function expectUntouched(user) {
    expect([await user.vm(), await user.sent(), user.page.url().includes('moved')]).toEqual([
      {},
      1,
      false,
    ]);
  }

  it('takes no click or touch, and takes both again afterwards', async () => {
    const user = await covered(formWith(), { browser: { hasTouch: true } });
    for (const id of ['#field', '#check', '#save', '#link']) {
      await user.click(id);
      await user.page.touchscreen.tap(...(await user.middleOf(id)));
      await user.type('x');
    }
    await expectUntouched(user);
    await user.answer();
    await user.wait(500);
    await user.click('#check');
    await user.page.touchscreen.tap(...(await user.middleOf('#save')));
    expect([(await user.vm()).check, await user.sent()]).toEqual([true, 2]);
  });

  it('takes no Enter, Space or arrow on the control that has the focus, after a command', async () => {
    const user = await start(formWith());
    await user.click('#drag');
    await user.apply('root.load()');
    await user.wait();
    for (const id of ['save', 'check', 'pick', 'link']) {
      await user.page.focus(`#${id}`);
      for (const key of ['Enter', 'Space', 'ArrowDown', 'b']) await user.press(key);
      expect(await user.focused()).toBe(id);
    }
    await expectUntouched(user);
  });

  it('takes no text, paste, cut, undo or Enter in the field that it was submitted from', async () => {
    const user = await start(formWith());
    await user.click('#before', { clickCount: 3 });
    await user.press('Control+c');
    await user.page.focus('#field');
    await user.type('ab');
    await user.press('Enter');
    await user.wait();
    for (const key of [
      'x',
      'Control+v',
      'Control+a',
      'Control+x',
      'Control+z',
      'Backspace',
      'Enter',
    ])
      await user.press(key);
    await user.page.keyboard.insertText('é');
    expect([
      await user.page.inputValue('#field'),
      await user.sent(),
      await user.isCovered('#field'),
    ]).toEqual(['ab', 1, true]);
  });

  it('takes no drop, though it does when idle', async () => {
    const user = await covered(
      formWith(
        '',
        '<p id="zone" style="position: relative; z-index: 5000" ondragover="return false" ondrop="root.vm.dropped = true">Zone</p>',
      ),
    );
    async function dragTo(selector) {
      await user.page.mouse.move(...(await user.middleOf('#drag')));
      await user.page.mouse.down();
      await user.page.mouse.move(...(await user.middleOf(selector)), { steps: 4 });
      await user.page.mouse.up();
    }
    await dragTo('#field');
    await dragTo('#zone');
    expect({ vm: await user.vm(), sent: await user.sent() }).toEqual({ vm: {}, sent: 1 });
    await user.answer();
    await user.wait(500);
    await dragTo('#zone');
    expect(await user.vm()).toEqual({ dropped: true });
  });

  it('is passed by Tab in both directions, and the rest of the page works', async () => {
    const user = await covered();
    await user.click('#before');
    const stops = [];
    for (const key of ['Tab', 'Shift+Tab', 'Tab']) {
      await user.press(key);
      stops.push(await user.focused());
    }
    await user.type('ok');
    expect([
      stops,
      await user.page.inputValue('#after'),
      await user.page.locator('form [tabindex]').count(),
    ]).toEqual([['after', 'before', 'after'], 'ok', 0]);
  });

  it('is left by Tab from within', async () => {
    const user = await start(formWith());
    await user.click('#field');
    await user.press('Enter');
    await user.wait();
    await user.press('Tab');
    expect(await user.focused()).toBe('after');
  });

  it('can still be clicked and submitted by a script, which can still download', async () => {
    const user = await covered(
      formWith('', '<a id="file" href="data:,x" download="report.txt"></a>'),
    );
    const download = user.page.waitForEvent('download');
    await user.run(
      "['check', 'save', 'file'].forEach((id) => document.getElementById(id).click())",
    );
    expect([
      (await user.vm()).check,
      await user.sent(),
      (await download).suggestedFilename(),
    ]).toEqual([true, 2, 'report.txt']);
  });

  it('lets go of a drag that began before the cover came, and gives that press its click', async () => {
    const user = await start(formWith('', '<b id="grip" ng-mousedown="vm.held = true">Grip</b>'), {
      on: 'ng-mouseup="vm.held = false"',
    });
    await user.page.mouse.move(...(await user.middleOf('#grip')));
    await user.page.mouse.down();
    await user.apply('root.load()');
    await user.wait();
    await user.page.mouse.up();
    expect(await user.vm()).toEqual({ held: false, clicks: 1 });
  });

  it('stays blocked until the last of two nested overlays is down', async () => {
    for (const [first, second] of [
      ['inner', 'outer'],
      ['outer', 'inner'],
    ]) {
      const user = await start(
        `<div spinner-overlay show="outer">${formWith('show="inner"')}</div>`,
      );
      const sent = [];
      for (const change of [
        'root.inner = root.outer = true',
        `root.${first} = false`,
        `root.${second} = false`,
      ]) {
        await user.apply(change);
        await user.wait(700);
        await user.page.focus('#save');
        await user.press('Enter');
        sent.push(await user.sent());
      }
      expect(sent).toEqual([0, 0, 1]);
    }
  });

  it('blocks a button that is itself the host', async () => {
    const user = await covered('<button id="go" spinner-overlay ng-click="save()">Go</button>');
    await user.page.focus('#go');
    await user.press('Enter');
    await user.press('Space');
    await user.click('#go');
    expect(await user.sent()).toBe(1);
  });

  it('lets the app focus the field at fault after a 422, and the user type there at once', async () => {
    const code = `app.run(['$rootScope', '$http', (scope, $http) => {
      scope.save = () => $http.post('/api/save').catch(() => document.getElementById('other').focus()); }]);`;
    const user = await start(formWith(), { code });
    await user.click('#save');
    await user.wait();
    await user.answer({}, 422);
    await user.type('ab');
    await user.wait(600);
    await user.type('c');
    expect([await user.focused(), await user.page.inputValue('#other')]).toEqual(['other', 'abc']);
  });

  it('gives the field that it was submitted from back as soon as the work is over', async () => {
    const user = await start(formWith());
    await user.click('#field');
    await user.press('Enter');
    await user.wait();
    await user.answer({}, 422);
    await user.type('fix');
    expect([await user.page.inputValue('#field'), await user.isCovered('#other')]).toEqual([
      'fix',
      true,
    ]);
  });

  it('is sent twice by two clicks within the delay, and once with spinner-block="now", whose cover still waits', async () => {
    const sent = [];
    for (const attributes of ['', 'spinner-block="now"']) {
      const user = await start(formWith(attributes));
      await user.click('#save');
      await user.click('#save');
      sent.push(await user.sent());
      expect(await user.isCovered('#save')).toBe(false);
    }
    expect(sent).toEqual([2, 1]);
  });

  it('with spinner-block="now" is free again after a quick request', async () => {
    const user = await start(formWith('spinner-block="now"'));
    await user.click('#save');
    await user.press('Enter');
    await user.answer();
    await user.wait(1);
    await user.click('#save');
    expect(await user.sent()).toBe(2);
  });

  it('leaves a spinner-exempt element uncovered and usable, by mouse and by Tab', async () => {
    const user = await covered(
      formWith(
        '',
        '<button id="help" type="button" spinner-exempt ng-click="vm.help = vm.help + 1">Help</button>',
      ),
    );
    await user.click('#help');
    await user.click('#before');
    await user.press('Tab');
    await user.press('Enter');
    expect([
      (await user.vm()).help,
      await user.isCovered('#help'),
      await user.isCovered('#save'),
    ]).toEqual([2, false, true]);
  });

  it('has a Cancel button from spinner-template, which does not submit it', async () => {
    const template = `<script type="text/ng-template" id="cancel">{{vm.step}} <button id="cancel" ng-click="cancels = cancels + 1">Cancel</button></script>`;
    const user = await covered(formWith('spinner-template="cancel"') + template);
    await user.apply("root.vm.step = 'Step 2'");
    await user.click('#cancel');
    await user.click('#before');
    await user.press('Tab');
    await user.press('Space');
    expect([
      await user.run('root.cancels'),
      await user.sent(),
      await user.page.innerText('.hs-overlay'),
    ]).toEqual([2, 1, 'Step 2 Cancel']);
  });

  it('shows and speaks a spinner-message that changes', async () => {
    const user = await covered(formWith('spinner-message="Saving {{n || 1}} of 3"'));
    await user.apply("root.n = '<b>2</b>'");
    expect([
      await user.page.innerText('.hs-overlay'),
      await user.page.textContent('[role=status]'),
    ]).toEqual(Array(2).fill('Saving <b>2</b> of 3'));
  });
});
