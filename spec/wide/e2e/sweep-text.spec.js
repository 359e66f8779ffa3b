// Every way that text gets into every kind of field, under each blocker.
const { useApps } = require('../../e2e/helpers/app');
const { BLOCKERS, startUnder } = require('../../e2e/helpers/blockers');
const { devtools, compose, commit, writeJapanese } = require('../../e2e/helpers/gestures');

const FIELDS = {
  input: '<input id="field" ng-model="vm.text">',
  textarea: '<textarea id="field" ng-model="vm.text"></textarea>',
  contenteditable:
    '<p id="field" contenteditable style="width: 300px" oninput="root.vm.text = this.textContent"></p>',
};

/** The system writes only while a field has the focus, and DevTools' commands do not ask. */
const bySystem = (write) => async (user) => (await user.focused()) === 'field' && write(user);

/** Each way, and what it makes of "B7" in a field that takes text. */
const WAYS = {
  keys: [(user) => user.type('xy'), 'B7xy'],
  'an input method': [bySystem(writeJapanese), 'B7日本'],
  'a dead key of macOS or Linux': [
    bySystem((user) => compose(user, ['´'], 'Dead').then(() => commit(user, 'é'))),
    'B7é',
  ],
  'a dead key of Windows': [
    async (user) => {
      await devtools(user, 'Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Dead',
        windowsVirtualKeyCode: 222,
      });
      await devtools(user, 'Input.dispatchKeyEvent', {
        type: 'keyDown',
        key: 'é',
        text: 'é',
        windowsVirtualKeyCode: 69,
      });
    },
    'B7é',
  ],
  'an emoji picker': [bySystem((user) => user.page.keyboard.insertText('⚓')), 'B7⚓'],
  paste: [(user) => user.press('Control+v'), 'B7copied'],
  undo: [(user) => user.press('Control+z'), ''],
};

/** As from another window, so that the focus stays where it is. */
async function drop(user) {
  const { x, y, width, height } = await user.boxOf('#field');
  const data = { items: [{ mimeType: 'text/plain', data: '.txt' }], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devtools(user, 'Input.dispatchDragEvent', {
      type,
      x: x + width - 20,
      y: y + height / 2,
      data,
    });
}

describe('text for a field', () => {
  const start = useApps();

  Object.entries(BLOCKERS).forEach(([name, blocker]) =>
    Object.entries(FIELDS).forEach(([kind, field]) =>
      describe(`in a ${kind} under ${name}`, () => {
        const isOverlay = !blocker.peer;
        let user;

        beforeEach(async () => {
          user = await startUnder(start, blocker, {
            // As in a chat, the field gets the focus back from Send.
            body: `<input id="source" value="copied">${field}<button id="go" onclick="field.focus(); root.$apply('send()')">Send</button>`,
          });
          await user.click('#source', { clickCount: 3 });
          await user.press('Control+c');
          await user.click('#field');
          await user.type('B7');
        });

        /** In rich text, the browser puts a space before what is dropped. */
        async function text() {
          const [field, model] = await user.run('[field.value ?? field.textContent, root.vm.text]');
          return { field: field.replace(/\s/, ''), model: model.replace(/\s/, '') };
        }
        const both = (value) => ({ field: value, model: value });
        const autosave = () => user.apply('send()').then(user.settle);
        const command = () => user.click('#go');

        Object.entries({ ...WAYS, drop: [drop, 'B7.txt'] }).forEach(([way, [enter, result]]) => {
          // A drop-in's cover takes a drop, as it takes the pointer. `block-ui.js` blurs the field
          // after a command, but the browser's undo needs no focus.
          const afterCommand =
            way !== 'drop' && (name === 'busy.js' || (name === 'block-ui.js' && way === 'undo'));
          const duringAutosave = isOverlay || way !== 'drop';

          it(`by ${way} is ${afterCommand ? 'taken' : 'refused'} after a command, and typing goes on after the wait`, async () => {
            await command().then(user.settle);
            await enter(user).then(user.settle);
            const during = await text();
            await user.answer().then(user.settle);
            await user.type('!');
            const kept = afterCommand ? result : 'B7';
            expect({ during, after: await text() }).toEqual({
              during: both(kept),
              after: both(`${kept}!`),
            });
          });

          it(`by ${way} is ${duringAutosave ? 'taken' : 'refused'} during an autosave`, async () => {
            await autosave();
            await enter(user);
            expect(await text()).toEqual(both(duringAutosave ? result : 'B7'));
          });
        });

        it('is not lost from a word that an autosave interrupts', async () => {
          await compose(user, ['に']);
          await autosave();
          await writeJapanese(user);
          expect(await text()).toEqual(both('B7日本'));
        });

        it('is not lost from a word that is still open as Send is clicked', async () => {
          await compose(user, ['に']);
          await command().then(user.settle);
          expect(await text()).toEqual(both('B7に'));
        });

        if (name === 'overlay')
          it('is not lost from a word that begins after a command and before the cover', async () => {
            await command();
            await compose(user, ['に']).then(user.settle);
            await writeJapanese(user);
            expect(await text()).toEqual(both('B7日本'));
          });
      }),
    ),
  );
});
