// Blocking and focus differ most between engines. The specs that run in Chromium have the rest.
const { inEachEngine } = require('./pages');

const form = (attributes = '') => `<input id="before" value="copied">
  <form spinner-overlay ${attributes} ng-submit="save()" style="height: 250px">
    <input id="field"> <input id="check" type="checkbox"> <select id="pick"><option>a<option>b</select>
    <button id="save">Save</button> <button id="help" type="button" ng-click="vm.help = true">Help</button>
  </form><input id="after">`;
const ASK = '<input id="who"> <button id="ok" ng-click="save()">OK</button>';

inEachEngine('with real input', ({ start, run, apply, click, clickAt, press, until, cover }) => {
  it('a covered form takes no click, Enter, Space or arrow, and takes them afterwards', async () => {
    await start(form());
    await click('help');
    await cover('save');
    for (const id of ['check', 'save', 'field']) await click(id);
    await press('x');
    // Space would turn it off again.
    expect(await run('check.checked'))
      .withContext('after the click')
      .toBe(false);
    for (const id of ['save', 'check', 'pick']) {
      await run(`document.getElementById('${id}').focus()`);
      await press('Enter', ' ', 'b');
    }
    expect(
      await run('[sends, check.checked, pick.value, field.value, document.activeElement.id]'),
    ).toEqual([1, false, 'a', '', 'pick']);
    await run('answer()');
    await until("!covered('check')");
    await click('check');
    expect(await run('check.checked')).toBe(true);
  });

  it('the field that a form was submitted from takes no text, paste or Enter, and keeps the focus', async () => {
    await start(form());
    await click('before');
    await press('Control+a', 'Control+c');
    await click('field');
    await press('a', 'Enter');
    await until("covered('field')");
    await press('b', 'Control+v', 'Enter');
    expect(await run('[sends, field.value, document.activeElement.id]')).toEqual([1, 'a', 'field']);
    await run('answer()');
    await press('Control+v');
    expect(await run('field.value')).toBe('acopied');
  });

  it('typing goes on, uncovered, though Enter does not send', async () => {
    await start(form());
    await click('field');
    await press('a');
    await cover('save');
    await press('b', 'Enter');
    await click('save');
    await press('c');
    expect(await run("[sends, field.value, covered('field')]")).toEqual([1, 'abc', false]);
  });

  it('during a poll the arrows in a number field do not step it, and digits are typed', async () => {
    await start('<input id="count" type="number"><button id="go">Go</button>', {
      on: 'spinner-overlay',
    });
    const { right, top } = await run('count.getBoundingClientRect().toJSON()');
    const stepUp = () => clickAt(Math.round(right - 8), Math.round(top + 6), 1);
    await click('count');
    await press('1');
    await cover('go');
    await stepUp();
    await click('count');
    await press('5');
    const during = await run('count.value');
    await run('answer()');
    await until("!covered('go')");
    await stepUp();
    expect([during, await run('count.value')]).toEqual(['15', '16']);
  });

  it('during an autosave Tab goes to the next text field, and after a click nothing is typed', async () => {
    await start(
      '<input id="one" ng-keyup="vm.saved || save(); vm.saved = true"><button id="go" ng-click="save()">Go</button><input id="two">',
      { on: 'spinner-overlay' },
    );
    await click('one');
    await press('a');
    await until("covered('go')");
    await press('Tab', 'b');
    await run('answer()');
    await until("!covered('go')");
    await click('go');
    await until("covered('go')");
    await run('two.focus()');
    await press('c');
    expect(await run('[one.value, two.value]')).toEqual(['a', 'b']);
  });

  it('Tab passes a covered form by, but for what is exempt', async () => {
    await start(form().replace('id="help"', 'id="help" spinner-exempt'));
    await cover('save');
    await click('before');
    const stops = [];
    for (const key of ['Tab', 'Tab'])
      stops.push(await press(key).then(() => run('document.activeElement.id')));
    await click('help');
    expect([stops, await run('root.vm.help')]).toEqual([['help', 'after'], true]);
  });

  it('during a poll Tab stops at a check box and a select, and their keys work', async () => {
    await start(form());
    await click('field');
    await cover('save');
    await press('Tab', ' ', 'Tab', 'b', 'Tab');
    expect(await run('[check.checked, pick.value, document.activeElement.id]')).toEqual([
      true,
      'b',
      'after',
    ]);
  });

  it('the second click of a double click is stopped, though the cover is not up yet', async () => {
    await start(form('delay="60s"'));
    await click('save', 2);
    expect(await run('sends')).toBe(1);
  });

  Object.entries({
    'a native dialog': [`<dialog id="box">${ASK}</dialog>`, 'box.showModal()'],
    'a Bootstrap modal': [
      `<div id="box" class="modal"><div class="modal-dialog"><div class="modal-content">${ASK}</div></div></div>`,
      "$('#box').modal()",
      ['bootstrap'],
    ],
  }).forEach(([kind, [markup, open, libraries]]) => {
    const startWithDialog = () =>
      start(`<p id="page">Text</p>${markup}`, { on: 'spinner-overlay', libraries });

    it(`${kind} that opens during work with no request is usable`, async () => {
      await startWithDialog();
      await run("void get('httpSpinner').begin()");
      await until("covered('page')");
      await run(`void ${open}`);
      await until("!covered('ok')");
      await click('who');
      await press('z');
      await click('ok');
      expect(await run('[sends, who.value]')).toEqual([1, 'z']);
    });

    it(`${kind} that opens and loads its record is covered and blocked`, async () => {
      await startWithDialog();
      await apply(`root.load(); ${open}`);
      await until("covered('ok')");
      await click('ok');
      expect(await run('sends')).toBe(1);
    });

    it(`${kind} that is saved from is covered and blocked`, async () => {
      await startWithDialog();
      await run(`void ${open}`);
      await click('ok');
      await until("covered('ok')");
      await click('ok');
      await click('who');
      await press('z', 'Enter');
      expect(await run('[sends, who.value]')).toEqual([1, '']);
    });
  });

  it('the cover lies on a table row and moves nothing', async () => {
    await start(
      '<table style="table-layout: fixed; width: 400px"><tr spinner-overlay><td id="one">1<td>2<tr><td id="two">3<td>4</table>',
    );
    const before = await run("middleOf('one')");
    await cover('one');
    expect(await run("[middleOf('one'), covered('two')]")).toEqual([before, false]);
  });

  it("a busy submit button stops its form's other submit button, and a busy Preview stops nothing", async () => {
    await start(`<form onsubmit="root.$apply('save()'); return false"><input id="field"> <button id="go" spinner-button>Save</button>
        <button id="other">Save and close</button> <button id="look" type="button" spinner-button ng-click="load()">Preview</button></form>`);
    await click('look');
    await click('field');
    await press('Enter');
    const afterEnter = await run('sends');
    await click('other');
    await click('look');
    expect([afterEnter, await run('sends')]).toEqual([2, 2]);
  });

  Object.entries({
    button: '<button id="go" spinner-button>Save</button>',
    input: '<input id="go" type="submit" spinner-button>',
  }).forEach(([kind, markup]) => {
    it(`a busy ${kind} sends once for a double click and for Enter, keeps its size, and comes back`, async () => {
      await start(`<form ng-submit="save()"><input id="field"> ${markup}</form>`);
      const size = await run('[go.offsetWidth, go.offsetHeight]');
      await click('go', 2);
      await until("!!document.querySelector('.hs-ring')");
      await run('go.focus()');
      await press('Enter', ' ');
      expect(
        await run('[sends, [go.offsetWidth, go.offsetHeight], document.activeElement.id]'),
      ).toEqual([1, size, 'go']);
      await click('field');
      await press('Enter');
      await run('answer()');
      await until("!document.querySelector('.hs-ring')");
      await press('Enter', 'Enter');
      expect(await run('sends')).toBe(2);
    });
  });
});
