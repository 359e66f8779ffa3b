const LOOKUP = `app.run(['$rootScope', '$http', (scope, $http) => {
  scope.find = () => $http.get('/api/find').then(({ data }) => data); }]);`;

/** Declares the specs for a field that looks up what is typed. `toLast` has the keys that pick the last option. */
function describeSuggestions(start, kind, { libraries, markup, option, toLast, code = '' }) {
  ['mouse', ...(toLast ? ['keys'] : [])].forEach((way) => {
    it(`loses no letter to a slow ${kind}, and picks a suggestion by ${way}`, async () => {
      const user = await start(
        `<form ng-submit="vm.sent = true">${markup}</form><p id="far" style="margin-top: 400px">Text</p>`,
        { on: 'spinner-overlay min-duration="60s"', libraries, code: LOOKUP + code },
      );
      await user.click('#field');
      await user.type('o');
      await user.wait(800);
      await user.type('s');
      await user.wait(50);
      for (let left = await user.sent(); left; left--) await user.answer(['Oslo', 'Ostend']);
      await user.until(
        async () => (await user.page.isVisible(option)) && !(await user.isCovered(option)),
      );
      expect([await user.page.inputValue('#field'), await user.isCovered('#far')]).toEqual([
        'os',
        true,
      ]);
      if (way === 'mouse') {
        // A person holds the button down for some frames.
        await user.page.mouse.move(...(await user.middleOf(option)));
        await user.page.mouse.down();
        await user.wait(80);
        await user.page.mouse.up();
      } else {
        for (const key of toLast) await user.press(key);
      }
      await user.wait(100);
      const { city, sent } = await user.vm();
      expect([city, sent]).toEqual(['Ostend', undefined]);
    });
  });
}

module.exports = { describeSuggestions };
