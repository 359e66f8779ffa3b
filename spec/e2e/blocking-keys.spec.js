const { useSituations, ALL } = require('./helpers/situations');

const SCANNER = `<form ng-submit="send(vm.code); vm.code = ''"><input id="code" ng-model="vm.code"> <button>Add</button></form>`;

const values = (user) => user.page.$$eval('input', (all) => all.map(({ value }) => value));

describe('blocking, by what the person did last', () => {
  const situation = useSituations();

  situation('a form that saves on blur takes every field', {
    blockers: ['overlay', 'busy.js'],
    body: '<input id="one" ng-blur="send()"><input ng-blur="send()"><input ng-blur="send()">',
    async play(user) {
      await user.click('#one');
      for (const text of ['a', 'b', 'c']) {
        await user.type(text);
        await user.press('Tab').then(user.settle);
      }
      return values(user);
    },
    right: ['a', 'b', 'c'],
  });

  situation('during an autosave Tab goes from text field to text field, past a button', {
    blockers: ['overlay'],
    body: '<input id="one" ng-model="vm.one" ng-change="send()"><button>Save</button><input id="two">',
    async play(user) {
      await user.click('#one');
      await user.type('a').then(user.settle);
      await user.press('Tab');
      await user.type('b');
      return values(user);
    },
    right: ['a', 'b'],
  });

  situation('after a paste has set off an autosave, typing goes on', {
    blockers: ALL,
    body: `<input id="name" ng-paste="send()">`,
    async play(user) {
      await user.click('#name');
      await user.type('a');
      for (const key of ['Control+a', 'Control+x', 'Control+v']) await user.press(key);
      await user.settle();
      await user.type('b');
      return values(user);
    },
    right: ['ab'],
    peersWrong: ['block-ui.js'],
  });

  Object.entries({ 'during a poll': false, 'as the cover of a poll lingers': true }).forEach(
    ([when, lingers]) =>
      situation(`a code that is scanned ${when} is not joined to the next`, {
        blockers: lingers ? ['overlay'] : undefined,
        body: SCANNER,
        async play(user) {
          await user.click('#code');
          await user.type('111\n').then(user.settle);
          await user.answer().then(user.settle);
          await user.apply('root.load()');
          await user.wait(300);
          if (lingers) await user.answer();
          await user.type('222\n');
          await user.answer().then(user.settle);
          await user.type('333\n');
          return user.run('posted');
        },
        right: lingers ? ['111', '222', '333'] : ['111', '333'],
      }),
  );

  situation('Enter pressed again as the cover lingers, with nothing typed, sends nothing', {
    blockers: ['overlay'],
    body: SCANNER,
    async play(user) {
      await user.click('#code');
      await user.type('111\n');
      await user.wait(300);
      await user.answer();
      await user.press('Enter');
      return user.run('posted');
    },
    right: ['111'],
  });

  Object.entries({
    'two codes that are scanned in a row beneath the cover are both sent': [
      '222\n',
      ['111', '222'],
      [],
    ],
    'Enter pressed again, with nothing typed in between, does nothing': [
      '\n',
      ['111'],
      ['busy.js'],
    ],
  }).forEach(([name, [next, right, peersWrong]]) =>
    situation(name, {
      blockers: ['busy.js'],
      body: SCANNER,
      async play(user) {
        await user.click('#code');
        await user.type('111\n').then(user.settle);
        await user.type(next);
        return user.run('posted');
      },
      right,
      peersWrong,
    }),
  );

  situation('ArrowUp twice in a number field that saves on change saves once', {
    blockers: ALL,
    body: '<input id="count" type="number" ng-model="vm.count" ng-change="send(vm.count)">',
    async play(user) {
      await user.page.focus('#count');
      await user.press('ArrowUp').then(user.settle);
      await user.press('ArrowUp');
      return user.run('posted');
    },
    right: [1],
    peersWrong: ['busy.js'],
  });

  situation('digits go on in a number field that saves on change', {
    blockers: ['overlay', 'busy.js'],
    body: '<input id="count" type="number" ng-model="vm.count" ng-change="send(vm.count)">',
    async play(user) {
      await user.page.focus('#count');
      await user.type('1').then(user.settle);
      await user.type('2');
      return user.run('posted');
    },
    right: [1, 12],
  });

  situation('during a poll the arrows in a number field do not step it, and digits are typed', {
    blockers: ['overlay'],
    body: '<input id="count" type="number" ng-model="vm.count">',
    async play(user) {
      const { x, y, width } = await user.page.locator('#count').boundingBox();
      const stepUp = () => user.page.mouse.click(x + width - 8, y + 5);
      await user.click('#count');
      await user.type('1');
      await user.apply('send()').then(user.settle);
      await stepUp();
      await user.click('#count');
      await user.type('5');
      const during = (await user.vm()).count;
      await user.answer().then(user.settle);
      await stepUp();
      return [during, (await user.vm()).count];
    },
    right: [15, 16],
  });

  situation('a number field that the mouse is held on during a poll is not drawn as read-only', {
    blockers: ['overlay'],
    body: '<style>[readonly] { color: red }</style><input id="count" type="number">',
    async play(user) {
      await user.click('#count');
      await user.apply('send()').then(user.settle);
      await user.page.mouse.down();
      await user.wait(16);
      return user.run('getComputedStyle(count).color');
    },
    right: 'rgb(0, 0, 0)',
  });

  situation('a Pay button in a frame that is clicked again pays once', {
    blockers: ALL,
    body: `<iframe id="pay" srcdoc="<button style='position: fixed; inset: 0; width: 100%' onclick='parent.root.$apply(&quot;send()&quot;)'>Pay</button>"></iframe>`,
    async play(user) {
      await user.click('#pay').then(user.settle);
      await user.click('#pay');
      return user.sent();
    },
    right: 1,
  });

  situation("a shortcut of the browser's, such as zoom, still reaches it when pressed again", {
    blockers: ALL,
    body: '<p id="text">Text</p>',
    code: "var keys = []; addEventListener('keydown', (event) => event.key === '=' && keys.push(event), true);",
    async play(user) {
      await user.press('Control+=');
      await user.apply('send()').then(user.settle);
      await user.press('Control+=');
      return user.run('keys.map((key) => key.defaultPrevented)');
    },
    right: [false, false],
  });

  situation(
    'a field that a script has focused is blurred by start(), and has the focus back after',
    {
      blockers: ['block-ui.js'],
      body: '<input id="name">',
      async play(user) {
        await user.apply(
          "document.getElementById('name').focus(); job((root.done = get('$q').defer()).promise)",
        );
        await user.wait(1);
        const during = await user.focused();
        await user.apply('root.done.resolve()');
        return [during, await user.focused()];
      },
      right: ['', 'name'],
    },
  );

  situation('a button beneath the cover that Tab reaches takes no Enter or Space', {
    blockers: ['block-ui.js', 'busy.js'],
    body: '<input id="name"><button ng-click="send()">Save</button>',
    async play(user) {
      await user.apply('send()').then(user.settle);
      await user.page.focus('#name');
      for (const key of ['Tab', 'Enter', 'Space']) await user.press(key);
      return user.sent();
    },
    right: 1,
    peersWrong: ALL,
  });
});
