// Text from an input method. The wider suite sweeps every way in, and every kind of field.
const { useApps } = require('./helpers/app');
const { devtools, compose, commit, writeJapanese } = require('./helpers/gestures');

describe('an input method in a form that Enter has sent', () => {
  const start = useApps();

  async function sent(attributes = '') {
    const user = await start(
      `<form spinner-overlay ng-submit="save()"><input id="berth" ng-model="vm.berth" ${attributes}></form>`,
    );
    await user.click('#berth');
    await user.type('B7\n');
    return user;
  }
  const textOf = async (user) => ({
    field: await user.page.inputValue('#berth'),
    model: (await user.vm()).berth,
  });
  const both = (text) => ({ field: text, model: text });

  it('writes nothing beneath the cover, and keys and words reach the model afterwards', async () => {
    const user = await sent();
    await user.settle();
    await writeJapanese(user);
    const during = await textOf(user);
    await user.answer().then(user.settle);
    await user.type('x');
    const typed = await textOf(user);
    await writeJapanese(user);
    expect({ during, typed, composed: await textOf(user) }).toEqual({
      during: both('B7'),
      typed: both('B7x'),
      composed: both('B7x日本'),
    });
  });

  it('finishes the word that it began before the cover came, and writes no other', async () => {
    const user = await sent();
    await compose(user, ['に']);
    await user.settle();
    await writeJapanese(user);
    await compose(user, ['ご']).then(() => commit(user, '語'));
    expect(await textOf(user)).toEqual(both('B7日本'));
  });

  it("leaves the field read-only or not, as the app's own ng-readonly has it", async () => {
    const user = await sent('ng-readonly="locked"');
    const readOnly = [];
    await user.settle();
    for (const locked of [true, false]) {
      await compose(user, ['に']);
      await user.apply(`root.locked = ${locked}`).then(user.settle);
      readOnly.push(await user.run('berth.readOnly'));
    }
    expect(readOnly).toEqual([true, false]);
  });
});

describe('after a word has been refused, typing goes on at the caret', () => {
  const start = useApps();

  Object.entries({
    'in the middle of an input': ['<input id="field">', ['ArrowLeft', 'ArrowLeft'], {}, 'kezep'],
    'in rich text whose word the keyboard reopened': [
      '<p id="field" contenteditable></p>',
      [],
      { replacementStart: 0, replacementEnd: 4 },
      'keepz',
    ],
  }).forEach(([where, [field, keys, reopened, text]]) => {
    it(where, async () => {
      const user = await start(
        `<div spinner-overlay ng-keydown="$event.key === 'F2' && save()">${field}</div>`,
      );
      await user.click('#field');
      await user.type('keep');
      for (const key of [...keys, 'F2']) await user.press(key);
      await user.settle();
      await devtools(user, 'Input.imeSetComposition', {
        text: 'に',
        selectionStart: 1,
        selectionEnd: 1,
        ...reopened,
      });
      await user.answer().then(user.settle);
      await user.type('z');
      expect(await user.run('field.value ?? field.textContent')).toBe(text);
    });
  });
});

describe('a word that is refused in the middle of the text takes none of that text', () => {
  const start = useApps();

  const inShadow = (markup) =>
    `<div id="field" style="width: 150px"></div><script>field.attachShadow({ mode: 'open' }).innerHTML = '${markup}'</script>`;
  const FIELDS = {
    'an input': '<input id="field">',
    'a field for an email address': '<input id="field" type="email">',
    'a textarea': '<textarea id="field"></textarea>',
    'rich text': '<p id="field" contenteditable></p>',
    'an input in a shadow root': inShadow('<input>'),
    'rich text in a shadow root': inShadow('<div contenteditable></div>'),
  };
  const endWait = (user) => user.answer().then(user.settle);
  const cancel = (user) => compose(user, ['']);
  const ENDINGS = {
    'finished after the wait': [[endWait, (user) => commit(user, 'ni')], 'benizrth'],
    'cancelled after the wait': [[endWait, cancel], 'bezrth'],
    'finished during the wait': [[(user) => commit(user, 'ni'), endWait], 'bezrth'],
    'cancelled during the wait': [[cancel, endWait], 'bezrth'],
  };

  Object.entries(FIELDS).forEach(([kind, field]) =>
    Object.entries(ENDINGS).forEach(([how, [steps, text]]) => {
      it(`from ${kind}, when it is ${how}`, async () => {
        const user = await start(
          `<div spinner-overlay ng-keydown="$event.key === 'F2' && save()">${field}</div>`,
        );
        await user.click('#field');
        await user.type('berth');
        for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'F2']) await user.press(key);
        await user.settle();
        await compose(user, ['n', 'ni']);
        for (const step of steps) await step(user);
        await user.type('z');
        expect(
          await user.run(
            '(inner => inner.value ?? inner.textContent)(field.shadowRoot?.firstChild ?? field)',
          ),
        ).toBe(text);
      });
    }),
  );
});

describe('in the same frame as a refused word, the app can', () => {
  const start = useApps();

  Object.entries({
    'select the text': ['<input id="field">', 'field.select()', 'z'],
    'move the caret': ['<input id="field">', 'field.setSelectionRange(1, 1)', 'kzeep'],
    'replace the text': ['<input id="field">', "field.value = 'longer'", 'longerz'],
    'move the focus from rich text': [
      '<p id="field" contenteditable></p>',
      'other.focus()',
      'keep',
    ],
  }).forEach(([what, [field, action, text]]) => {
    it(what, async () => {
      const user = await start(
        `<div spinner-overlay ng-keydown="$event.key === 'F2' && save()">${field}</div><input id="other">`,
      );
      await user.click('#field');
      await user.type('keep');
      await user.press('F2').then(user.settle);
      await compose(user, ['に']);
      await user.run(action);
      await user.answer().then(user.settle);
      await user.type('z');
      expect(await user.run('field.value ?? field.textContent')).toBe(text);
    });
  });
});
