const { look } = require('./pixels');

const BAR = '<spinner-bar progress="1"></spinner-bar>';
const css = (rules) => `<style>body { margin: 0 } ${rules}</style>`;
const threeFrom = (top) => [top, top + 1, top + 2];

/** The rows of the screen in which a bar is drawn. */
const rowsAt = async (user, x = 640, colour) => (await look(user.page)).rowsOf(x, colour);

module.exports = { BAR, css, threeFrom, rowsAt };
