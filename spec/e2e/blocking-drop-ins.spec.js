const { useDropIns } = require('./helpers/drop-ins');

describe('a form under', () => {
  const startWith = useDropIns();

  ['block-ui', 'busy'].forEach((name) => {
    describe(`${name}.js`, () => {
      it('stops a second click, Enter and Space from the first instant', async () => {
        const user = await startWith(name);
        await user.click('#save');
        await user.press('Enter');
        await user.wait(300);
        await user.press('Space');
        expect(await user.sent()).toBe(1);
        await user.answer();
        await user.press('Enter');
        await user.click('#save');
        expect(await user.sent()).toBe(2);
      });

      it('loses no typing, though the field is covered', async () => {
        const user = await startWith(name);
        await user.click('#field');
        await user.apply('root.load()');
        await user.type('a');
        await user.wait(300);
        await user.type('b');
        expect([
          await user.page.inputValue('#field'),
          await user.isCovered('#field'),
          await user.isCovered('#save'),
        ]).toEqual(['ab', true, true]);
      });

      it("has working buttons in the app's own template", async () => {
        const template = `'<div><a id="cancel" style="position: absolute; top: 0" ng-click="vm.cancelled = true">Cancel</a></div>'`;
        const code =
          name === 'busy'
            ? `app.run(['$templateCache', (cache) => cache.put('angular-busy.html', ${template})]);`
            : `app.config(['blockUIConfig', (config) => (config.template = ${template})]);`;
        const user = await startWith(name, { code });
        await user.click('#save');
        await user.wait(300);
        await user.click('#cancel');
        expect(await user.vm()).toEqual({ cancelled: true });
      });

      it("blocks nothing if the app's CSS lets the pointer through", async () => {
        const user = await startWith(name, {
          head: '<style>.cg-busy, .block-ui-container { pointer-events: none }</style>',
        });
        await user.click('#save');
        await user.wait(300);
        await user.click('#save');
        expect(await user.sent()).toBe(2);
      });
    });
  });
});
