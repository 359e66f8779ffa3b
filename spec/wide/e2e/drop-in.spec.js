const fs = require('node:fs');
const { styleOf } = require('../../e2e/helpers/browser');
const { DROP_INS, useDropIns } = require('../../e2e/helpers/drop-ins');

/** In the page: the most by which two pictures differ in any colour of any pixel, out of 255. */
async function greatestDifference(pictures) {
  const [one, other] = await Promise.all(
    pictures.map(async (base64) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height).data;
    }),
  );
  return one.reduce((most, value, index) => Math.max(most, Math.abs(value - other[index])), 0);
}

describe('a drop-in in a real browser', () => {
  const startWith = useDropIns();

  Object.entries(DROP_INS).forEach(([name, { part }]) => {
    [[], ['ngAnimate']].forEach((libraries) => {
      it(`beside the old package, ${name}.js looks the same to the pixel, with the old stylesheet and without${libraries.length ? ', under ngAnimate' : ''}`, async () => {
        const looks = [];
        for (const [label, variant] of Object.entries({
          peer: { real: true },
          linked: { linked: true },
          alone: {},
        })) {
          const user = await startWith(name, {
            ...variant,
            libraries,
            browser: { viewport: { width: 420, height: 260 } },
          });
          const shoot = () => user.page.screenshot({ animations: 'disabled' });
          const quiet = "!document.querySelector('.ng-animate')";
          await user.wait();
          const idle = await shoot();
          await user.run(
            `window.animated = false; new MutationObserver(() => (animated ||= !(${quiet}))).observe(document, { subtree: true, attributes: true })`,
          );
          await user.apply('root.load()');
          await user.wait(300);
          await user.until(quiet);
          // A spinner stands at its first frame, where every part of it can be compared.
          await user.page.addStyleTag({
            content:
              '* { animation: none !important } .cg-busy-default-spinner div { opacity: 1 !important }',
          });
          const up = await shoot();
          const animated = await user.run('animated');
          await user.answer();
          await user.wait(600);
          await user.until(quiet);
          expect([up.equals(idle), (await shoot()).equals(idle)])
            .withContext(label)
            .toEqual([false, true]);
          const picture = up.toString('base64');
          const difference =
            looks[0] && (await user.page.evaluate(greatestDifference, [looks[0].picture, picture]));
          looks.push({ label, picture, difference, animated });
          if (process.env.SCREENSHOTS)
            fs.writeFileSync(
              `${process.env.SCREENSHOTS}/${name}-${libraries.length}-${looks.length}-${label}.png`,
              up,
            );
        }
        const [theirs, ...ours] = looks;
        for (const { label, difference, animated } of ours) {
          // Layers that are composed in another order round differently.
          expect(difference).withContext(label).toBeLessThan(2);
          expect(animated).withContext(label).toEqual(theirs.animated);
        }
      });
    });

    it(`${name}.js moves nothing under reduced motion, even with the old stylesheet`, async () => {
      const user = await startWith(name, {
        linked: true,
        libraries: ['ngAnimate'],
        browser: { reducedMotion: 'reduce' },
      });
      await user.apply('root.load()');
      await user.wait(300);
      const moving = () =>
        document
          .getAnimations()
          .filter((each) => each.playState === 'running' && each.transitionProperty !== 'opacity')
          .length;
      expect([await user.page.locator(part).count(), await user.run(moving)]).toEqual([1, 0]);
    });
  });

  ['block-ui', 'busy'].forEach((name) => {
    describe(`${name}.js`, () => {
      it('is left off paper', async () => {
        const user = await startWith(name, { linked: true });
        await user.click('#save');
        await user.wait(300);
        await user.page.emulateMedia({ media: 'print' });
        expect(await styleOf(user.page, DROP_INS[name].part, 'display')).toBe('none');
      });
    });
  });
});
