const { PNG } = require('pngjs');

/** The bar's default colour. */
const BLUE = [0x2f, 0x7b, 0xf5];

const isNear = (one, other) => one.every((value, index) => Math.abs(value - other[index]) <= 6);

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
