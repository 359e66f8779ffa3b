const { PNG } = require('pngjs');

/** The bar's default colour. */
const BLUE = [0x2f, 0x7b, 0xf5];

const isNear = (one, other) => one.every((value, index) => Math.abs(value - other[index]) <= 6);

function luminance(colour) {
  const [red, green, blue] = colour.map((value) =>
    value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The best contrast ratio, by WCAG's formula, of any of these colours against the commonest. */
function contrastAmong(colours) {
  const lights = colours.map((colour) => luminance(colour) + 0.05);
  const counts = new Map();
  lights.forEach((light) => counts.set(light, (counts.get(light) ?? 0) + 1));
  const [ground] = [...counts].reduce((most, each) => (each[1] > most[1] ? each : most));
  return Math.max(ground / Math.min(...lights), Math.max(...lights) / ground);
}

/** Reads a screenshot. `at` gives a pixel's red, green and blue. */
function readPicture(buffer) {
  const { width, height, data } = PNG.sync.read(buffer);
  const at = (x, y) => {
    const start = (Math.floor(y) * width + Math.floor(x)) * 4;
    return [...data.subarray(start, start + 3)];
  };
  const upTo = (count) => [...Array(count).keys()];
  return {
    at,
    /** How well what is drawn around a point stands out from its ground: from 1 to 21. */
    contrastAt: (x, y) =>
      contrastAmong(
        upTo(18).flatMap((row) => upTo(26).map((column) => at(x - 13 + column, y - 9 + row))),
      ),
    /** The rows in which a column has the colour. */
    rowsOf: (x, colour = BLUE) => upTo(height).filter((y) => isNear(at(x, y), colour)),
    /** The columns in which a row has the colour. */
    columnsOf: (y, colour = BLUE) => upTo(width).filter((x) => isNear(at(x, y), colour)),
  };
}

/** In the page: stops each animation at so many ms from its start, and ends each transition. */
function seekAnimations(ms) {
  document.getAnimations().forEach((animation) => {
    if (animation instanceof CSSTransition) return animation.finish();
    animation.pause();
    animation.currentTime = ms;
  });
}

/** What is on the screen when the page's animations have run for so many ms. */
async function look(page, ms = 0) {
  await page.evaluate(seekAnimations, ms);
  return readPicture(await page.screenshot());
}

module.exports = { look, readPicture, seekAnimations, BLUE };
