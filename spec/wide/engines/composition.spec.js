// GTK has an input method of its own: Ctrl+Shift+U, the code of a character, and Space. WebKit's
// driver sends its keys through that, and Firefox's does not.
const { inEngine } = require('./pages');

const FIELDS = {
  input: '<input id="field" ng-model="vm.text">',
  textarea: '<textarea id="field" ng-model="vm.text"></textarea>',
  contenteditable: '<p id="field" contenteditable oninput="root.vm.text = this.textContent"></p>',
};
const COMPOSE_ACCENTED_E = ['Control+Shift+u', 'e', '9'];

inEngine('WebKit', 'a word in the middle of the text', ({ start, run, click, press, until }) => {
  const compose = () => press(...COMPOSE_ACCENTED_E);
  const finish = () => press(' ');
  const selectTheRest = () => press('Shift+End');
  const command = () => press('F2').then(() => until("covered('field')"));
  const answer = () => run('answer()').then(() => until("!covered('field')"));
  const autosave = () =>
    run("root.$apply('save()'), 0").then(() => until("!!document.querySelector('.hs-overlay')"));

  Object.entries(FIELDS).forEach(([kind, field]) =>
    Object.entries({
      'is refused beneath the cover': [[command, compose, finish, answer], 'bezrth'],
      'is refused in place of a selection': [
        [selectTheRest, command, compose, finish, answer, () => press('End')],
        'berthz',
      ],
      'can be finished after the wait': [[command, compose, answer, finish], 'beézrth'],
      'goes on through an autosave': [[compose, autosave, finish, answer], 'beézrth'],
    }).forEach(([what, [steps, text]]) => {
      it(`${what}, and takes no other text from a ${kind}`, async () => {
        await start(
          `<div spinner-overlay ng-keydown="$event.key === 'F2' && save()">${field}</div>`,
        );
        await click('field');
        await press(...'berth', 'Home', 'Arrow_Right', 'Arrow_Right');
        for (const step of steps) await step();
        await press('z');
        expect(await run('[field.value ?? field.textContent, root.vm.text]')).toEqual([text, text]);
      });
    }),
  );
});
