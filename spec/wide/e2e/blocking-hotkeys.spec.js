const { useSituations, ALL } = require('../../e2e/helpers/situations');

const hotkey = (combo, action) => `app.run(['hotkeys', (hotkeys) => void hotkeys.add({
  combo: '${combo}', allowIn: ['INPUT'], callback(event) { event.preventDefault(); ${action}; } })]);`;

describe('blocking beside angular-hotkeys', () => {
  const situation = useSituations();

  situation('after Alt+N has asked for the next record, the outgoing one takes no text', {
    libraries: ['hotkeys'],
    body: '<input id="name">',
    code: hotkey('alt+n', 'send()'),
    async play(user) {
      await user.click('#name');
      await user.type('a');
      await user.press('Alt+n').then(user.settle);
      await user.type('b');
      await user.answer();
      await user.type('c');
      return [await user.page.inputValue('#name')];
    },
    right: ['ac'],
  });

  Object.entries({ 'from a field': '#name', elsewhere: '#text' }).forEach(([where, selector]) =>
    situation(`Ctrl+S twice ${where} saves once, and the browser gets neither`, {
      blockers: ALL,
      libraries: ['hotkeys'],
      body: '<input id="name"><p id="text">Text</p>',
      code: `${hotkey('ctrl+s', 'send()')} var keys = [];
        addEventListener('keydown', (event) => event.key === 's' && keys.push(event), true);`,
      async play(user) {
        await user.click(selector);
        await user.press('Control+s').then(user.settle);
        await user.press('Control+s');
        return [await user.sent(), await user.run('keys.map((key) => key.defaultPrevented)')];
      },
      right: [1, [true, true]],
      peersWrong: ALL,
    }),
  );
});
