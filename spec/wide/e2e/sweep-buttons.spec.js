// Every variant of button that the common UI kits have. By the pixels, its ring must be about as easy
// to see as its label, however the mouse and the focus move during the wait.
const fs = require('node:fs');
const path = require('node:path');
const { useApps, style } = require('../../e2e/helpers/app');
const { readPicture, seekAnimations } = require('../../e2e/helpers/pixels');

/** The variants that a kit's own stylesheet has: the first group of each match. */
function variantsIn(file, pattern) {
  const css = fs.readFileSync(require.resolve(file), 'utf8');
  return [
    ...new Set([...css.matchAll(pattern)].map(([, classes]) => classes.replaceAll('.', ' '))),
  ];
}

function kit(file, pattern, dark = '') {
  return { head: style(file), variants: variantsIn(file, pattern), dark };
}

const bootstrap = (name, dark) => {
  const found = kit(`${name}/dist/css/bootstrap.css`, /^(\.btn-[\w-]+) \{[^}]*[ -]color:/gm, dark);
  return {
    ...found,
    variants: found.variants.filter((each) => !/close/.test(each)).map((each) => `btn${each}`),
  };
};
const BULMA =
  /^(\.button(?:\.is-(?!hovered|focused|active|loading)\w+)*) \{[^}]*(?:[ -]color|-button-[hl]|-color-l):/gm;

function bulma(name, dark) {
  const found = kit(`${name}/css/bulma.css`, BULMA, dark);
  // From version 1, one rule outlines every colour.
  const outlined = found.variants
    .filter((each) => each.endsWith(' is-light'))
    .map((each) => each.replace(/light$/, 'outlined'));
  return { ...found, variants: [...new Set([...found.variants, ...outlined])] };
}

const KITS = {
  'Bootstrap 3': bootstrap('bootstrap'),
  'Bootstrap 4': bootstrap('bootstrap-4'),
  'Bootstrap 5': bootstrap('bootstrap-5', "document.documentElement.dataset.bsTheme = 'dark';"),
  'Bulma 0.9': bulma('bulma-0.9'),
  'Bulma 1': bulma('bulma', "document.documentElement.dataset.theme = 'dark';"),
  // Its colours are made at run time, from a shape and an intention.
  'AngularJS Material': {
    libraries: ['material'],
    variants: ['', 'md-raised', 'md-fab', 'md-icon-button'].flatMap((shape) =>
      ['', 'md-primary', 'md-accent', 'md-warn'].map(
        (intention) => `md-button ${shape} ${intention}`,
      ),
    ),
    dark: "app.config(['$mdThemingProvider', (p) => void p.theme('default').dark()]);",
  },
};

const ICON = '<md-icon><svg viewBox="0 0 24 24"><path d="M9 5h6v14H9z"/></svg></md-icon>';

function markupOf(tag, classes) {
  const attributes = `class="${classes}" spinner-button="busy" aria-label="Save"`;
  const hasIcon = /md-fab|md-icon/.test(classes);
  if (tag === 'input')
    return `<input type="submit" value="${hasIcon ? 'H' : 'Hull'}" ${attributes}>`;
  return classes.includes('md-button')
    ? `<md-button ${attributes}>${hasIcon ? ICON : 'Hull'}</md-button>`
    : `<button ${attributes}>Hull</button>`;
}

const GRID = 'display: grid; grid: auto-flow 70px / repeat(8, 100px); place-items: center';
/** Beyond this ratio anything is easy to see. */
const PLENTY = 7;

/** In the page: ends the transitions, and waits until the page has heard of that. */
const DRAWN = `(async () => { for (let frame = 0; frame < 3; frame++) { (${seekAnimations})(0); await new Promise(requestAnimationFrame); } })()`;

/** Tab goes from button to button, and the mouse follows it. Returns each one's contrast in each state. */
async function tour(user, middles) {
  const contrasts = {};
  await user.run('first.focus()');
  for (let step = 0; step < middles.length + 3; step++) {
    await user.press('Tab');
    await user.page.mouse.move(...(middles[step - 1] ?? [1, 1]));
    await user.run(DRAWN);
    const picture = readPicture(await user.page.screenshot());
    Object.entries({
      untouched: step + 1,
      focused: step,
      hovered: step - 1,
      left: step - 2,
    }).forEach(([state, n]) => {
      if (middles[n]) (contrasts[n] ??= {})[state] = picture.contrastAt(...middles[n]);
    });
  }
  return contrasts;
}

describe("a busy button's ring is about as easy to see as its label", () => {
  const start = useApps();

  Object.entries(KITS).forEach(([name, { variants, head = '', libraries, dark }]) =>
    ['button', 'input'].forEach((tag) =>
      ['light', 'dark'].forEach((ground) => {
        it(`on the ${variants.length} variants of ${name}, as ${tag}, on a ${ground} page`, async () => {
          const darkByHand = ground === 'dark' && !dark ? 'background: #222; color: #eee' : '';
          const user = await start(
            `<div id="first" tabindex="-1"></div><div style="${GRID}; ${darkByHand}">${variants.map((each) => markupOf(tag, each)).join('')}</div>${'<a href="#"></a>'.repeat(3)}`,
            {
              head,
              libraries,
              code: ground === 'dark' ? dark : '',
              // The page's frames have to run, for its transitions to end.
              browser: {
                realClock: true,
                viewport: { width: 800, height: 70 * Math.ceil(variants.length / 8) + 30 },
              },
            },
          );
          const middles = await user.page.$$eval('[spinner-button]', (all) =>
            all
              .map((each) => each.getBoundingClientRect())
              .map(({ x, y, width, height }) => [x + width / 2, y + height / 2]),
          );
          const labels = await tour(user, middles);
          await user.apply('root.busy = true');
          await user.page.waitForFunction(
            `document.querySelectorAll('.hs-ring').length === ${variants.length}`,
          );
          const rings = await tour(user, middles);
          if (process.env.SCREENSHOTS)
            await user.page.screenshot({
              path: path.join(process.env.SCREENSHOTS, `buttons-${name}-${tag}-${ground}.png`),
            });

          const faint = variants.flatMap((variant, n) =>
            Object.entries(labels[n])
              .filter(([state, label]) => rings[n][state] < 0.8 * Math.min(label, PLENTY))
              .map(
                ([state, label]) =>
                  `${variant}, ${state}: ${rings[n][state].toFixed(1)} for ${label.toFixed(1)}`,
              ),
          );
          const legible = variants.filter((_, n) => labels[n].left > 2);
          expect(faint).toEqual([]);
          expect(legible.length)
            .withContext('labels that can be read')
            .toBeGreaterThan(Math.max(5, variants.length / 2));
        }, 300000);
      }),
    ),
  );

  Object.entries({
    button: '<button %>Save</button>',
    input: '<input type="button" value="Save" %>',
  }).forEach(([tag, markup]) => {
    it(`on Bootstrap 5's outline ${tag}, once the mouse that clicked it has gone`, async () => {
      const user = await start(
        markup.replace(
          '%',
          'id="go" class="btn btn-outline-primary" spinner-button ng-click="save()"',
        ),
        {
          head: KITS['Bootstrap 5'].head,
          browser: { realClock: true },
        },
      );
      await user.click('#go');
      await user.page.locator('.hs-ring').waitFor();
      await user.run(DRAWN);
      await user.page.mouse.move(600, 400);
      await user.run(DRAWN);
      expect(
        readPicture(await user.page.screenshot()).contrastAt(...(await user.middleOf('#go'))),
      ).toBeGreaterThan(4);
    });
  });
});
