const { useBrowser, pageWith, set } = require('./helpers/browser');

/** Moves the CSS animations in an element to a time, and returns what `read` then finds. */
const seek = (page, selector, time, read) =>
  page
    .$eval(
      selector,
      (element, ms) =>
        element.getAnimations({ subtree: true }).forEach((animation) => {
          if (animation instanceof CSSTransition) return animation.finish();
          animation.pause();
          animation.currentTime = ms;
        }),
      time,
    )
    .then(() => page.$eval(selector, read));

describe('CSS in a real browser', () => {
  const open = useBrowser();

  [false, true].forEach((animated) => {
    ['ng-if', 'ng-show'].forEach((directive) => {
      it(`reveals after the delay each time under ${directive}${animated ? ' with ngAnimate, and leaves at once' : ''}`, async () => {
        const html = pageWith(
          `<p id="wait" ${directive}="busy" spinner-reveal="60s">Wait</p>`,
          animated
            ? {
                head: '<script src="/modules/angular-animate/angular-animate.js"></script>',
                modules: ['httpSpinner', 'ngAnimate'],
              }
            : {},
        );
        const page = await open('test', { html });
        await page.clock.runFor(100);
        const opacity = (element) => getComputedStyle(element).opacity;
        for (let round = 0; round < 2; round++) {
          await set(page, { busy: true }, 100);
          expect(await page.$eval('#wait', opacity)).toBe('0');
          expect([
            await seek(page, '#wait', 59999, opacity),
            await seek(page, '#wait', 60200, opacity),
          ]).toEqual(['0', '1']);
          await set(page, { busy: false }, 50);
          expect(await page.isVisible('#wait')).toBe(false);
        }
      });
    });
  });

  ['ltr', 'rtl'].forEach((direction) => {
    it(`creeps the bar forward, ${direction}, on top of what is finished`, async () => {
      const html = pageWith('<spinner-bar show="work"></spinner-bar>', {
        bodyAttributes: `dir="${direction}"`,
      });
      const page = await open('test', { html, viewport: { width: 1000, height: 300 } });
      await page.evaluate(() => {
        const scope = angular.element(document.body).scope();
        scope.$apply(
          () =>
            (scope.work = [
              new Promise((done) => (window.finishOne = done)),
              new Promise(() => {}),
            ]),
        );
      });
      await page.clock.runFor(200);
      const reach = (bar) => {
        const [fill, rest] = [...bar.children].map((part) => part.getBoundingClientRect());
        const creep = new DOMMatrix(getComputedStyle(bar.lastChild, '::before').transform).a;
        return { fill: [fill.left, fill.right], drawn: fill.width + rest.width * creep };
      };
      const steps = [
        await seek(page, 'spinner-bar', 0, reach),
        await seek(page, 'spinner-bar', 2000, reach),
      ];
      await page.evaluate(() => window.finishOne());
      steps.push(
        await seek(page, 'spinner-bar', 2000, reach),
        await seek(page, 'spinner-bar', 1e6, reach),
      );

      const drawn = steps.map((step) => step.drawn);
      expect(drawn.every((width, index) => width > (drawn[index - 1] ?? 0) && width < 1000))
        .withContext(drawn)
        .toBe(true);
      expect(steps[2].fill).toEqual(direction === 'ltr' ? [0, 500] : [500, 1000]);
    });
  });

  it("lets the page's styles win over ours", async () => {
    const html = pageWith('<spinner show="true"></spinner>', {
      head: '<style>.hs-ring { width: 33px }</style>',
    });
    const page = await open('test', { html });
    await page.clock.runFor(200);
    expect(await page.$eval('.hs-ring', (ring) => ring.offsetWidth)).toBe(33);
  });
});
