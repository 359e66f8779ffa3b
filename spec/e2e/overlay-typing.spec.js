const { useApps } = require('./helpers/app');
const { describeSuggestions } = require('./helpers/suggestions');

const on = 'spinner-overlay';

describe('a person who is typing when the overlay comes up', () => {
  const start = useApps();

  Object.entries({
    'an input': '<input id="field">',
    'a textarea': '<textarea id="field"></textarea>',
    'an editable element': '<p id="field" contenteditable></p>',
    "an editor's frame":
      '<iframe id="field" srcdoc="<body contenteditable style=\'height: 140px\'>"></iframe>',
    'a field in a shadow root': `<p id="field" style="width: 100px"></p><script>field.attachShadow({ mode: 'open' }).innerHTML = '<input>'</script>`,
  }).forEach(([kind, field]) => {
    it(`keeps typing into ${kind}, which is left uncovered`, async () => {
      const user = await start(`${field}<button id="save">Save</button>`, { on });
      await user.click('#field');
      await user.type('a');
      await user.apply('root.load()');
      await user.wait();
      await user.type('b cd');
      await user.press('Backspace');
      const text = await user.page.$eval(
        '#field',
        (element) =>
          (element.shadowRoot?.firstChild || element).value ??
          (element.contentDocument?.body || element).textContent,
      );
      expect([text, await user.isCovered('#field'), await user.isCovered('#save')]).toEqual([
        'ab c',
        false,
        true,
      ]);
    });
  });

  it('is not shown an error for a half-typed email, even after a click on the cover', async () => {
    const user = await start(
      '<form name="f"><input id="mail" type="email" name="mail" ng-model="vm.mail"></form><p id="far">Text</p>',
      { on },
    );
    await user.click('#mail');
    await user.type('zoe@');
    await user.apply('root.load()');
    await user.wait();
    await user.click('#far');
    await user.type('example');
    await user.answer();
    await user.wait(500);
    await user.type('.org');
    expect([await user.run('root.f.mail.$touched'), await user.vm()]).toEqual([
      false,
      { mail: 'zoe@example.org' },
    ]);
  });

  Object.entries({
    'a form with a button': '<form ng-submit="save()"><input id="field"><button>Go</button></form>',
    'a form with no button': '<form ng-submit="save()"><input id="field"></form>',
    'a key handler': '<p><input id="field" ng-keydown="$event.keyCode === 13 && save()"></p>',
    'a form whose field has a list open':
      '<form ng-submit="save()"><input id="field" aria-owns="list"><p id="list">a</p></form>',
  }).forEach(([kind, markup]) => {
    it(`cannot send ${kind} by Enter`, async () => {
      const user = await start(markup, { on });
      await user.click('#field');
      await user.apply('root.load()');
      await user.wait();
      await user.press('Enter');
      expect(await user.sent()).toBe(1);
    });
  });

  it('goes on in a textarea whose new line set off an autosave', async () => {
    const user = await start(
      '<textarea id="field" ng-keyup="$event.keyCode === 13 && save()"></textarea>',
      { on },
    );
    await user.click('#field');
    await user.type('a\n');
    await user.wait();
    await user.type('b\nc');
    expect(await user.page.inputValue('#field')).toBe('a\nb\nc');
  });

  it('finishes a word in an input method', async () => {
    const user = await start('<input id="field">', { on });
    const devtools = await user.page.context().newCDPSession(user.page);
    await user.click('#field');
    await devtools.send('Input.imeSetComposition', {
      text: 'に',
      selectionStart: 1,
      selectionEnd: 1,
    });
    await user.apply('root.load()');
    await user.wait();
    await devtools.send('Input.insertText', { text: '日本' });
    expect(await user.page.inputValue('#field')).toBe('日本');
  });

  it('is carried on to the next box of a code by the app', async () => {
    const user = await start('<input id="one" oninput="two.focus()"><input id="two">', { on });
    await user.click('#one');
    await user.apply('root.load()');
    await user.wait();
    await user.type('12');
    expect([await user.page.inputValue('#one'), await user.page.inputValue('#two')]).toEqual([
      '1',
      '2',
    ]);
  });

  describeSuggestions(start, 'a home-made list', {
    markup: `<input id="field" ng-model="q" ng-change="find().then(show)"><ul style="position: absolute; margin: 0; padding: 0" ng-show="vm.all">
        <li ng-repeat="c in vm.all" onmousedown="return false" ng-click="vm.city = c">{{c}}</ul>`,
    code: "app.run(['$rootScope', (scope) => (scope.show = (all) => (scope.vm.all = all))]);",
    option: 'li:last-child',
  });
});
